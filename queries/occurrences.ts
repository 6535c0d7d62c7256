import { ROOMS, SYSTEMS } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";

export default {
  checks: () => [restsOn(ROOMS, SYSTEMS)],
} satisfies Question<"occurrences">;
