import { basisOfBreakdown } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { unknownKey } from "./src/row-checks.ts";
import { useGuessed } from "./src/use-guessed.ts";
import { withUnit } from "./src/with-unit.ts";

export default {
  checks: (asked) => [restsOn(basisOfBreakdown(asked)), unknownKey(asked), useGuessed(asked)],
  rows: withUnit,
} satisfies Question<"breakdown">;
