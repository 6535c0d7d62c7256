import { basisOfBreakdown, NAMESAKES } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { elementsApart, membersElsewhere, repeatsLeftOut, sameBuilding, unknownKey } from "./src/row-checks.ts";
import { useGuessed } from "./src/use-guessed.ts";
import { withUnit } from "./src/with-unit.ts";

export default {
  checks: (asked) => [
    restsOn(basisOfBreakdown(asked), NAMESAKES),
    unknownKey(asked),
    useGuessed(asked),
    membersElsewhere(),
    sameBuilding(),
    repeatsLeftOut(asked),
    elementsApart(),
  ],
  rows: withUnit,
} satisfies Question<"portfolio-breakdown">;
