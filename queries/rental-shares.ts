import { AREAS_OF_GROUPS, AREAS_OF_MODEL, WEIGHTS } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";

export default {
  checks: ({ parameters: { within } }) => [restsOn(WEIGHTS, within === null ? AREAS_OF_MODEL : AREAS_OF_GROUPS)],
} satisfies Question<"rental-shares">;
