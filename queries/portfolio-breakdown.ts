import { basisOfBreakdown } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { repeatsLeftOut, sameBuilding, unknownKey } from "./src/row-checks.ts";

export default {
  checks: (asked) => [restsOn(basisOfBreakdown(asked)), unknownKey(asked), sameBuilding(), repeatsLeftOut(asked)],
} satisfies Question<"portfolio-breakdown">;
