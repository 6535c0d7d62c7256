// The parts of leases and charges that run in a reader's process, because a large or bad sheet would hold up the event loop.
import { readFile } from "node:fs/promises";
import type { Limits, ModelKey, Warning } from "@sheaf/core";
import { readSnapshot } from "@sheaf/ingest";
import {
  AreaChanges,
  divideCosts,
  followUnits,
  goneUnitFindings,
  leasesByUnit,
  parseLeases,
  readCosts,
  readLeases,
  readPayments,
  statementOfSnapshot,
  unitName,
  UnitNames,
  unitsOf,
  writeChargeArchive,
  writeChargeFolder,
  type Charge,
  type Division,
  type Period,
  type Renaming,
  type StatementRow,
  type Unit,
} from "@sheaf/leasing";

/** A sheet, by its path or as its bytes. */
export interface SheetSource {
  content: string | Uint8Array;
  encoding?: string;
}

const bytesOf = async ({ content, encoding }: SheetSource): Promise<{ bytes: Buffer; encoding?: string }> => ({
  bytes: typeof content === "string" ? await readFile(content) : Buffer.from(content),
  encoding,
});

export async function unitsTask(snapshot: string): Promise<Unit[]> {
  return unitsOf(await readSnapshot(snapshot));
}

export async function leasesTask({
  sheet,
  units,
  limits,
}: {
  sheet: SheetSource;
  units: Unit[];
  limits: Limits;
}): ReturnType<typeof readLeases> {
  return readLeases(await bytesOf(sheet), units, limits);
}

export async function pastStatementTask(input: {
  snapshot: string;
  key: ModelKey;
  within: string;
  revision: number;
  limits: Limits;
}): Promise<StatementRow[]> {
  return statementOfSnapshot(await readSnapshot(input.snapshot), input);
}

interface DivisionInput {
  /** The paths of the snapshots: of the revision that is charged, and of the others of the period. */
  snapshot: string;
  others: { revision: number; path: string; renamings: Renaming[] }[];
  withinId: string | null;
  /** The weighted area of each unit, by its step id. */
  areas: [number, number][];
  leases: string | null;
  /** These lead from the current revision, whose units the leases name, to the one that is charged. */
  renamings: Renaming[];
  period: Period;
  costs: SheetSource;
  payments: SheetSource | undefined;
  limits: Limits;
}

export async function divisionTask(input: DivisionInput): Promise<Division & { within: string; warnings: Warning[] }> {
  const { period, limits } = input;
  const snapshot = await readSnapshot(input.snapshot);
  const areas = new Map(input.areas);
  const all = unitsOf(snapshot);
  const units = all.filter(({ stepId }) => areas.has(stepId));
  const holders = new Set(snapshot.steps.filter(({ member }) => member === units[0]?.stepId).map(({ group }) => group));
  const whole = snapshot.objects.find(
    ({ stepId, globalId = null }) => holders.has(stepId) && globalId === input.withinId,
  ) as Unit;
  const leased = followUnits(parseLeases(input.leases), all, input.renamings);
  const leasesOf = leasesByUnit(leased);
  const tenants = leased.flatMap(({ leases }) => leases.flatMap(({ tenant }) => tenant ?? []));
  const { costs, warnings: ofCosts } = await readCosts(await bytesOf(input.costs), new UnitNames(units), limits, {
    tenants,
    period,
  });
  const { payments = [], warnings: ofPayments = [] } = input.payments
    ? await readPayments(await bytesOf(input.payments), limits, period)
    : {};
  const division = divideCosts({
    units: units.map((unit) => ({
      stepId: unit.stepId,
      name: unitName(unit),
      area: areas.get(unit.stepId) ?? 0,
      leases: leasesOf.get(unit.stepId),
    })),
    formerTenants: leased.flatMap(({ stepId, leases }) =>
      stepId === null ? leases.flatMap(({ tenant }) => tenant ?? []) : [],
    ),
    period,
    costs,
    payments,
  });
  const changes = new AreaChanges(snapshot, whole);
  for (const { revision, path, renamings } of input.others) changes.see(revision, await readSnapshot(path), renamings);
  const gone = goneUnitFindings(leased).map(({ code, message }) => ({ code, message }));
  return {
    ...division,
    within: unitName(whole),
    warnings: [...gone, ...changes.warnings(), ...ofCosts, ...ofPayments],
  };
}

export function chargeFolderTask({
  charge,
  folder,
}: {
  charge: Charge;
  folder: string;
}): ReturnType<typeof writeChargeFolder> {
  return writeChargeFolder(charge, folder);
}

export function chargeArchiveTask({ charge, output }: { charge: Charge; output: string }): Promise<void> {
  return writeChargeArchive(charge, output);
}
