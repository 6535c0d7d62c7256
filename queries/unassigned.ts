import { AREA_UNIT, MEMBERSHIPS } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";

export default {
  checks: () => [restsOn(MEMBERSHIPS, AREA_UNIT)],
} satisfies Question<"unassigned">;
