import { AREA_UNIT } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { rowsCut } from "./src/row-checks.ts";
import { useGuessed } from "./src/use-guessed.ts";

export default {
  checks: (asked) => [restsOn(AREA_UNIT), useGuessed(asked), rowsCut()],
} satisfies Question<"rooms">;
