import { AREA_UNIT } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { rowsCut, unknownKey } from "./src/row-checks.ts";

export default {
  checks: (asked) => [
    restsOn(AREA_UNIT),
    unknownKey(asked, { areSome: asked.parameters.value !== null || asked.parameters.limit !== null }),
    rowsCut(),
  ],
} satisfies Question<"objects">;
