import type { Row } from "@sheaf/core";
import type { Arguments } from "@sheaf/graph";
import type { QueryName, QuestionFor } from "./question.ts";
import { QUESTIONS } from "./questions.generated.ts";
import { restsOn } from "./rests-on.ts";

type AnyQuestion = QuestionFor<Arguments, Row>;

/** A query with no file of warnings has no number that a finding can change. It still says what is wrong with its models. */
const PLAIN_QUESTION: AnyQuestion = { checks: () => [restsOn()] };

export function questionOf(name: string): AnyQuestion {
  return (QUESTIONS[name as QueryName] as AnyQuestion | undefined) ?? PLAIN_QUESTION;
}
