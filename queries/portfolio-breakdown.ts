import { basisOfBreakdown, NAMESAKES } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { elementsApart, membersElsewhere, repeatsLeftOut, sameBuilding, unknownKey } from "./src/row-checks.ts";

export default {
  checks: (asked) => [
    restsOn(basisOfBreakdown(asked), NAMESAKES),
    unknownKey(asked),
    membersElsewhere(),
    sameBuilding(),
    repeatsLeftOut(asked),
    elementsApart(),
  ],
} satisfies Question<"portfolio-breakdown">;
