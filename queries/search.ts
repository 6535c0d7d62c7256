import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { rowsCut } from "./src/row-checks.ts";

export default {
  checks: () => [restsOn(), rowsCut()],
} satisfies Question<"search">;
