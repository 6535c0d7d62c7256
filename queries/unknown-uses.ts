import type { Question } from "./src/question.ts";
import { restsOn } from "./src/rests-on.ts";

export default {
  checks: () => [{ whyEmpty: () => "Every room has a use.", warnings: () => [] }, restsOn()],
} satisfies Question<"unknown-uses">;
