// The parts of letting that run in a reader's process, because a large building would hold up the event loop.
import type { Limits, ModelKey, Row } from "@sheaf/core";
import { readSnapshot } from "@sheaf/ingest";
import {
  editLetting,
  startingSheet,
  writeStatement,
  type EditedLetting,
  type LettingEdits,
  type Statement,
} from "@sheaf/leasing";

export async function startingSheetTask({ snapshotPath }: { snapshotPath: string }): Promise<Row[]> {
  return startingSheet(await readSnapshot(snapshotPath)).rows;
}

interface LettingInput {
  snapshotPath: string;
  edits: LettingEdits;
  key: ModelKey;
  limits: Limits;
}

/** Gives the edited share sheet as CSV, and what it would let. */
export async function lettingTask({
  snapshotPath,
  edits,
  ...options
}: LettingInput): Promise<Omit<EditedLetting, "csv"> & { csv: string }> {
  const edited = await editLetting(await readSnapshot(snapshotPath), edits, options);
  return { ...edited, csv: edited.csv.toString() };
}

export function statementTask(input: { statement: Statement; format: "xlsx" | "html"; output: string }): Promise<void> {
  return writeStatement(input.statement, input.format, input.output);
}
