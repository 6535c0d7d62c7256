import type { Row } from "@sheaf/core";
import type { Arguments, Query, RunCypher } from "@sheaf/graph";
import { questionOf, type AnswerCheck, type Asked, type QueryName, type RowOf } from "@sheaf/queries";
import { catalogue } from "./catalogue.ts";
import { ResultBuffer } from "./result-buffer.ts";

export interface ReadAnswer {
  rows: ResultBuffer;
  /** The question's checks, which have seen every row. */
  checks: AnswerCheck[];
  /** How many rows there would be without a limit, where the query says so. */
  matches: number | undefined;
}

/** Runs a query, and those that its checks need too. */
export async function readAnswer(run: RunCypher, query: Query, asked: Omit<Asked, "alsoAsk">): Promise<ReadAnswer> {
  const further: { name: QueryName; changes?: Arguments; rows: Row[] }[] = [];
  function alsoAsk<Name extends QueryName>(name: Name, changes?: Arguments): RowOf<Name>[] {
    const rows: RowOf<Name>[] = [];
    further.push({ name, changes, rows });
    return rows;
  }
  function rowsOf({ name, cypher }: Query, changes?: Arguments): AsyncIterable<Row> {
    const runChanged: RunCypher = (text) => run(text, changes);
    return questionOf(name).rows?.(runChanged, cypher, { ...asked, alsoAsk }) ?? runChanged(cypher);
  }
  const checks = questionOf(query.name).checks({ ...asked, alsoAsk });
  const answer: ReadAnswer = { rows: new ResultBuffer(), checks, matches: undefined };
  try {
    for await (const row of rowsOf(query)) {
      for (const check of checks) check.see?.(row);
      answer.matches = row.matches as number | undefined;
      await answer.rows.add(row);
    }
    for (const { name, changes, rows } of further)
      for await (const row of rowsOf(catalogue.get(name), changes)) rows.push(row);
    return answer;
  } catch (error) {
    await answer.rows.close();
    throw error;
  }
}
