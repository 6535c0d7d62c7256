import { basisOfBreakdown } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { unknownKey } from "./src/row-checks.ts";

export default {
  checks: (asked) => [restsOn(basisOfBreakdown(asked)), unknownKey(asked)],
} satisfies Question<"breakdown">;
