import type { Warning } from "@sheaf/core";
import { AREAS_OF_MODEL, WEIGHTS } from "./src/basis.ts";
import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";

const SCHEMES_MIXED: Warning = {
  code: "SCHEMES_MIXED",
  message:
    "Without `within`, shares in all zones are added up, so schemes such as tenants and fire compartments are mixed.",
};

export default {
  checks: ({ parameters: { within } }) => [
    restsOn(WEIGHTS, AREAS_OF_MODEL),
    { warnings: () => (within === null ? [SCHEMES_MIXED] : []) },
  ],
} satisfies Question<"allocation">;
