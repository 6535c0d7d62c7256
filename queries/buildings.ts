import { AREAS_OF_MODEL, MEMBERSHIPS } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";
import { useGuessed } from "./src/use-guessed.ts";

export default {
  checks: (asked) => [restsOn(MEMBERSHIPS, AREAS_OF_MODEL), useGuessed(asked, { always: true })],
} satisfies Question<"buildings">;
