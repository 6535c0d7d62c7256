import { listSome, plural, printable, SheafError } from "@sheaf/core";
import { listRevisions, type StoredRevision } from "@sheaf/graph";
import { markOf, revisionOfMark } from "@sheaf/leasing";
import type { ImportAttempt } from "./import-attempt.ts";
import type { Written } from "./write-draft.ts";

const MAX_LISTED = 30;

async function checkUpToDate(
  { services, job, draft }: ImportAttempt,
  current: StoredRevision,
  { facts, snapshot }: Written,
): Promise<void> {
  const { graph, files, readers, limits } = services;
  const number = facts.sheetMark === undefined ? Infinity : revisionOfMark(facts.sheetMark);
  if (number >= current.number) return;
  const revisions = (await listRevisions(graph, draft.key)).map(({ revision }) => revision);
  const base = revisions.find((revision) => markOf(revision) === facts.sheetMark);
  // The sheet may be another model's, as for a copy.
  if (!base) return;
  const lost = await files.withFiles(
    [base.snapshot, current.snapshot, snapshot].map((sha256) => ({ sha256 })),
    (paths) => readers.call("lostChanges", paths, limits, job.signal),
  );
  if (lost.length === 0) return;
  const later = revisions.slice(number).map((one) => `${one.number}${one.actor ? ` (by ${one.actor})` : ""}`);
  const lines = [
    ...lost.slice(0, MAX_LISTED),
    ...(lost.length > MAX_LISTED ? [`and ${lost.length - MAX_LISTED} more`] : []),
  ];
  throw new SheafError(
    "REFUSED",
    `This sheet was downloaded at revision ${number}, and would undo ${plural(lost.length, "change")} of ${later.length > 1 ? "revisions" : "revision"} ${listSome(later)}, so nothing was changed. Download it again and repeat your edits. With --force it is taken as it is.\n${lines.map(printable).join("\n")}`,
  );
}

async function checkNotEmpty({ services, job }: ImportAttempt, current: StoredRevision): Promise<void> {
  const { files, readers, limits } = services;
  if (!(await files.has(current.snapshot))) return;
  const loss = await files.withFile(current.snapshot, (path) => readers.call("sheetLoss", path, limits, job.signal));
  if (loss === undefined) return;
  throw new SheafError(
    "BAD_SHEET",
    `This sheet has no rows, so nothing was changed. To end the letting, remove the sheet instead. Then: ${loss}`,
  );
}

/** Refuses a new share sheet that would undo what its sender may not know of, unless it is forced. */
export async function checkNewSheet(attempt: ImportAttempt, written: Written): Promise<void> {
  const { job, state, decision } = attempt;
  const { current } = state;
  const isSent = decision.sheetIsNew && job.data.basedOn === undefined && !job.data.force;
  if (!current || !isSent || decision.sheet?.sha256 === current.sheetSha256) return;
  if (written.facts.hasEmptySheet) await checkNotEmpty(attempt, current);
  await checkUpToDate(attempt, current, written);
}
