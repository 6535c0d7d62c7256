import { failedUploadWarnings, olderReaderWarnings } from "@sheaf/graph";
import type { AnswerCheck, Question } from "./src/question.ts";

/** A model without findings might have some from the upload that failed, or from a newer reader. */
const staleModels: AnswerCheck = {
  warnings({ scope }) {
    const asked = scope.filter(({ isAsked }) => isAsked);
    return [...failedUploadWarnings(asked), ...olderReaderWarnings(asked)];
  },
};

export default {
  checks: () => [staleModels],
} satisfies Question<"findings">;
