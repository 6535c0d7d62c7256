import type { Readable } from "node:stream";
import {
  listSome,
  parseDay,
  roundToDecimals,
  SheafError,
  today,
  type ModelKey,
  type Row,
  type Table,
  type Warning,
} from "@sheaf/core";
import {
  findRevision,
  listRevisions,
  readBuildingNames,
  readModelState,
  readRevisionInScope,
  type StoredRevision,
} from "@sheaf/graph";
import {
  BALANCE_COLUMNS,
  balanceRows,
  CHARGE_COLUMNS,
  chargeRows,
  renamingsBetween,
  type Charge,
  type Period,
  type StatementRow,
} from "@sheaf/leasing";
import { questionOf, type Asked } from "@sheaf/queries";
import type { Services } from "../connection/services.ts";
import { makeFile } from "../files/temporary-file.ts";
import { checkedEncoding } from "../importing/encoding.ts";
import { askForAll, revisionKey } from "../questions/query.ts";
import { runInReader } from "../reader/run-in-reader.ts";
import type { SheetSource } from "./lease-tasks.ts";

export interface ChargeRequest {
  within: string;
  from: string;
  to: string;
  /** The paths of the sheets, or their bytes. */
  costs: SheetSource["content"];
  payments?: SheetSource["content"];
  encoding?: string;
  /** The revision whose areas count; the current one unless given. */
  revision?: number;
}

const MAX_TRIES = 3;

function periodOf(request: ChargeRequest): Period {
  const [from = "", to = ""] = (["from", "to"] as const).map((name) => {
    const day = parseDay(request[name].trim());
    if (day) return day;
    throw new SheafError("BAD_USAGE", `${name} is "${request[name]}". Give a date, such as 2026-01-01.`);
  });
  if (to < from) throw new SheafError("BAD_USAGE", "to is before from. Swap them.");
  return { from, to };
}

type Statement = { rows: StatementRow[]; warnings: Warning[] };

/** A cost of 0 has the statement refuse whatever it would refuse any cost for. Returns undefined if the model has changed. */
async function currentStatement(
  services: Services,
  key: ModelKey,
  within: string,
  revision: StoredRevision,
): Promise<Statement | undefined> {
  const answer = await askForAll(services, "tenant-statement", { ...key, within, cost: 0 });
  return answer.revisions.includes(revisionKey(revision)) ? answer : undefined;
}

/** An earlier revision's rows go through the checks of the same question. */
async function pastStatement(
  services: Services,
  key: ModelKey,
  within: string,
  revision: StoredRevision,
): Promise<Statement> {
  const { files, limits, graph } = services;
  const rows = await files.withFile(revision.snapshot, (snapshot) =>
    runInReader(services, "pastStatement", { snapshot, key, within, revision: revision.number, limits }),
  );
  const scope = await readRevisionInScope(graph, key, revision.number);
  const warnings: Warning[] = [];
  for (const check of questionOf("tenant-statement").checks({ parameters: { cost: 0 } } as unknown as Asked)) {
    for (const row of rows) check.see?.(row);
    warnings.push(...check.warnings({ scope, earlier: [] }));
  }
  return { rows, warnings };
}

function checkUnweighted(rows: StatementRow[]): void {
  const weighted = rows.filter(({ weight }) => Math.abs(weight - 1) > 1e-9);
  if (weighted.length === 0) return;
  const names = listSome(weighted.map(({ group, weight }) => `${group} (${roundToDecimals(100 * weight, 2)}%)`));
  throw new SheafError(
    "REFUSED",
    `Nothing was charged, since a unit has a factor of its own in the whole: ${names}. Leases divide the year here, so empty that share in the share sheet.`,
  );
}

/** Lists the revisions that were current on some day of the period, each snapshot once. */
function currentDuring(revisions: StoredRevision[], { from, to }: Period): StoredRevision[] {
  const during = revisions.filter(
    ({ importedAt }, index) => importedAt.slice(0, 10) <= to && (revisions[index + 1]?.importedAt ?? "9") >= from,
  );
  return [...new Map(during.map((revision) => [revision.snapshot, revision])).values()];
}

async function tryToCharge(services: Services, key: ModelKey, request: ChargeRequest): Promise<Charge | undefined> {
  const { graph, files, limits } = services;
  const period = periodOf(request);
  const encoding = checkedEncoding(request.encoding);
  const revision = await findRevision(graph, key, request.revision);
  const { current, leases } = await readModelState(graph, key);
  if (!current || (request.revision ?? current.number) !== revision.number) return undefined;
  const statement = await (current.number === revision.number ? currentStatement : pastStatement)(
    services,
    key,
    request.within,
    revision,
  );
  if (!statement) return undefined;
  checkUnweighted(statement.rows);

  const revisions = (await listRevisions(graph, key)).map((listed) => listed.revision);
  const others = currentDuring(revisions, period).filter(({ snapshot }) => snapshot !== revision.snapshot);
  const division = await files.withFiles(
    [revision, ...others].map(({ snapshot }) => ({ sha256: snapshot })),
    ([snapshot = "", ...paths]) =>
      runInReader(services, "division", {
        snapshot,
        others: others.map(({ number }, index) => ({
          revision: number,
          path: paths[index] ?? "",
          renamings: renamingsBetween(revisions, revision.number, number),
        })),
        withinId: statement.rows[0]?.withinId ?? null,
        areas: statement.rows.map(({ groupStepId, total }) => [groupStepId, total ?? 0]),
        leases,
        renamings: renamingsBetween(revisions, current.number, revision.number),
        period,
        costs: { content: request.costs, encoding },
        payments: request.payments === undefined ? undefined : { content: request.payments, encoding },
        limits,
      }),
  );
  return {
    ...key,
    ...division,
    building: listSome(await readBuildingNames(graph, current.id), 3) || key.model,
    revision: revision.number,
    importedOn: revision.importedAt.slice(0, 10),
    madeOn: today(),
    period,
    warnings: [...statement.warnings, ...division.warnings],
  };
}

/** Divides a period's costs among a whole's units and their tenants. Nothing is stored. */
export async function makeCharge(services: Services, key: ModelKey, request: ChargeRequest): Promise<Charge> {
  for (let tries = 1; tries <= MAX_TRIES; tries++) {
    const charge = await tryToCharge(services, key, request);
    if (charge) return charge;
  }
  throw new SheafError("QUERY_FAILED", "The model kept changing. Ask again when its imports are done.");
}

export function chargeTable(charge: Charge, { summary = false } = {}): Table & { rows: Row[]; warnings: Warning[] } {
  const { warnings } = charge;
  return summary
    ? { columns: BALANCE_COLUMNS, rows: balanceRows(charge), warnings }
    : { columns: CHARGE_COLUMNS, rows: chargeRows(charge), warnings };
}

/** Writes the workbook, and a page for each tenant. */
export async function chargeToFolder(
  services: Services,
  charge: Charge,
  folder: string,
): Promise<{ files: string[]; warnings: Warning[] }> {
  const { files, earlier } = await runInReader(services, "chargeFolder", { charge, folder });
  const message = `${folder} also has the pages of an earlier charge, which are no part of this one: ${listSome(earlier)}. Do not send those.`;
  return { files, warnings: earlier.length > 0 ? [{ code: "EARLIER_PAGES", message }] : [] };
}

/** Gives the same files as one zip archive. Read it to the end or destroy it. */
export async function chargeArchive(services: Services, charge: Charge): Promise<Readable> {
  return (await makeFile((output) => runInReader(services, "chargeArchive", { charge, output }))).content;
}
