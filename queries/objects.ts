import { AREA_UNIT, MEMBERSHIPS, SYSTEMS } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { rowsCut, unknownKey } from "./src/row-checks.ts";

export default {
  checks: (asked) => [
    restsOn(AREA_UNIT, SYSTEMS, asked.parameters.group === null ? {} : MEMBERSHIPS),
    unknownKey(asked, {
      areSome: (["value", "limit", "group", "where"] as const).some((name) => asked.parameters[name] !== null),
    }),
    rowsCut(),
  ],
} satisfies Question<"objects">;
