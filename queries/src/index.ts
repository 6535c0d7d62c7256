export type { Queries } from "./queries.generated.ts";
export { questionOf } from "./question-of.ts";
export type { AnswerCheck, Asked, QueryName, RowOf } from "./question.ts";
export { pendingFactsWarnings } from "./pending-facts.ts";
