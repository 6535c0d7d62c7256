import { AREAS_OF_GROUPS, WEIGHTS } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";

export default {
  checks: () => [restsOn(WEIGHTS, AREAS_OF_GROUPS)],
} satisfies Question<"members">;
