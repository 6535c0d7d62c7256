import type { Row, Warning } from "@sheaf/core";
import type { Arguments, Companion, InScope } from "@sheaf/graph";

/** Sees a result's rows go by, and then says what a user must know before acting on it. It may refuse by throwing. */
export interface AnswerCheck {
  see(row: Row): void;
  companions?: Companion[];
  /** What an empty answer means, where all that the question names exists. */
  whyEmpty?(): string | undefined;
  /** `scope` is the models that the answer may rest on, and `earlier` the warnings so far. */
  warnings(answer: { scope: InScope[]; earlier: Warning[] }): Warning[];
}

/** A question as it was asked. `units` are those of its measure, if it names one. */
export interface Asked {
  parameters: Arguments;
  units: string[] | undefined;
  /** Given where no model has the key `by`: a sentence with those near it. */
  nearestKeys: string | undefined;
}

export type NewCheck = (asked: Asked) => AnswerCheck;
