import type { BoundCondition, Row, Warning } from "@sheaf/core";
import type { Arguments, InScope, RunCypher } from "@sheaf/graph";
import type { Snapshot } from "@sheaf/model";
import type { Queries } from "./queries.generated.ts";

export type QueryName = keyof Queries;
export type RowOf<Name extends QueryName> = Queries[Name]["row"];

type BoundValue<Key, Given> = Key extends "where"
  ? BoundCondition[]
  : Key extends "show"
    ? string[]
    : Given extends number
      ? number | bigint
      : string;

/** Parameters as Neo4j gets them: one that was left out is null, and a whole number is a bigint. */
type Bound<Given> = {
  [Key in keyof Given]-?: BoundValue<Key, NonNullable<Given[Key]>> | (undefined extends Given[Key] ? null : never);
};

/** A question as it was asked. */
export interface Asked<Parameters = Arguments> {
  parameters: Parameters;
  /** The units of its measure, if it names one. */
  units: string[] | undefined;
  /** A sentence with the keys near to `by`, where no model has that key. */
  nearestKeys: string | undefined;
  /** Asks another query of the same revisions, with the same parameters but for `changes`. The list is filled before `warnings` is called. */
  alsoAsk: <Name extends QueryName>(name: Name, changes?: Arguments) => RowOf<Name>[];
  /** Reads a revision's snapshot by its hash. Gives undefined where there is none, or the store has lost it. */
  readSnapshot: (hash: string | null) => Promise<Snapshot | undefined>;
}

/** Sees an answer's rows go by, and then says what a user must know before acting on it. */
export interface AnswerCheck<Seen = Row> {
  see?: (row: Seen) => void;
  /** Says what an empty answer means, where all that the question names exists. */
  whyEmpty?: () => string | undefined;
  /** `scope` has the models that the answer may rest on, and `earlier` the warnings so far. Throw to refuse the answer. */
  warnings: (answer: { scope: InScope[]; earlier: Warning[] }) => Warning[];
}

export interface QuestionFor<Parameters, Seen> {
  /** Makes the checks for one answer. Their warnings come in this order. */
  checks: (asked: Asked<Parameters>) => AnswerCheck<Seen>[];
  /** Makes the rows, for a question whose Cypher does not give them whole. */
  rows?: (run: RunCypher, cypher: string, asked: Asked<Parameters>) => AsyncIterable<Seen>;
}

/** What NAME.ts exports, beside NAME.cypher. Its parameters and rows have the types of that file's header. */
export type Question<Name extends QueryName> = QuestionFor<Bound<Queries[Name]["parameters"]>, RowOf<Name>>;
