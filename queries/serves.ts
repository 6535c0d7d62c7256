import { listSome } from "@sheaf/core";
import { ROOMS, SYSTEMS } from "./src/basis.ts";
import type { AnswerCheck, Question, RowOf } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { WHERE_ROOMS_ARE } from "./src/room-warnings.ts";
import { MAX_NAMED } from "./src/warning-text.ts";

/** A system's list lacks the rooms of the terminals that have none. */
function checkUnlocated(): AnswerCheck<RowOf<"serves">> {
  const systems = new Set<string>();
  return {
    see({ group, groupClass, unlocated }) {
      if (unlocated > 0) systems.add(`${group ?? groupClass} (${unlocated})`);
    },
    warnings() {
      const message = `No room is known for some terminals of ${listSome([...systems], MAX_NAMED)}, so rooms may be missing here. ${WHERE_ROOMS_ARE}`;
      return systems.size > 0 ? [{ code: "TERMINALS_WITHOUT_ROOM", message }] : [];
    },
  };
}

export default {
  checks: () => [checkUnlocated(), restsOn(SYSTEMS, ROOMS)],
} satisfies Question<"serves">;
