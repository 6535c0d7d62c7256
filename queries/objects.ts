import type { Warning } from "@sheaf/core";
import { AREA_UNIT, MEMBERSHIPS, SYSTEMS } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { rowsCut, unknownKey, warnIfAnyRow } from "./src/row-checks.ts";
import { useGuessed } from "./src/use-guessed.ts";

const SEVERAL_GROUPS: Warning = {
  code: "SEVERAL_GROUPS",
  message:
    "A model has several groups of this name, and these are the members of them all. `sheaf query groups` gives each one's description and GlobalId.",
};

export default {
  checks: (asked) => [
    restsOn(AREA_UNIT, SYSTEMS, asked.parameters.group === null ? {} : MEMBERSHIPS),
    unknownKey(asked, {
      areSome: (["value", "limit", "group", "where"] as const).some((name) => asked.parameters[name] !== null),
    }),
    warnIfAnyRow(({ groups }) => groups > 1, SEVERAL_GROUPS),
    useGuessed(asked),
    rowsCut(),
  ],
} satisfies Question<"objects">;
