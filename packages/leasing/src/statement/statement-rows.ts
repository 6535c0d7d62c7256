// Completes the query `tenant-statement`: its Cypher adds up the areas, and here the cost is divided and the rooms are worded.
import { groupBy, modelId, roundToDecimals, type ModelKey } from "@sheaf/core";
import type { AllocationStatus } from "../allocation.ts";
import { divideCents } from "../divide-cents.ts";

/** Tells the zones apart that `within` means. A GlobalId does not, since real files repeat them. */
type WholeKey = { portfolio: string; model: string; withinStepId: number };

/** A row of queries/tenant-statement.cypher. */
export type TenantAreas = WholeKey & {
  group: string | null;
  exclusive: number | null;
  common: number | null;
  total: number | null;
  percent: number | null;
  missing: number;
  undefinedWeights: number;
  groupId: string | null;
  groupClass: string;
  groupStepId: number;
  covered: number;
  withinId: string | null;
  weight: number;
  costToDivide: number | null;
};

interface Room {
  name: string | null;
  longName: string | null;
  globalId: string | null;
  stepId: number;
}

interface SharedRoom extends Room {
  area: number | null;
  allocated: number;
  /** False for a space that only bears the weight of one that covers it. */
  isCounted: boolean;
  /** Null where a cycle leaves one of its shares undefined. */
  status: AllocationStatus | null;
}

/** A row of queries/shared/rooms-in-doubt.cypher. */
export type RoomsInDoubt = WholeKey & {
  shared: SharedRoom[];
  unallocated: (Room & { otherZone: string | null })[];
  negative: Room[];
};

type RoomLists = Record<"problems" | "underAllocated" | "unallocated", string[]>;
type RoomCounts = Record<"problemCount" | "underAllocatedCount" | "unallocatedCount", number>;

export type StatementRow = Omit<TenantAreas, "withinStepId" | "costToDivide"> &
  RoomLists &
  RoomCounts & { cost: number | null };

/** Every row of a whole repeats its lists, so they are cut where all rows together would have more entries than this. */
const MAX_LISTED = 100_000;

const keyOf = (whole: ModelKey & { withinStepId: number }): string => `${modelId(whole)} ${whole.withinStepId}`;

function roomName({ name, longName, globalId, stepId }: Room): string {
  return (name ?? globalId ?? `#${stepId}`) + (longName ? ` (${longName})` : "");
}

function problemOf(room: SharedRoom): string | undefined {
  if (room.isCounted && room.area === null) return `${roomName(room)} has no area`;
  if (room.status === null) return `${roomName(room)} has an undefined weight`;
  if (room.status !== "over") return undefined;
  const percent = roundToDecimals(100 * room.allocated, 2);
  return `${roomName(room)} is over-allocated at ${Number.isInteger(percent) ? percent.toFixed(1) : percent}%`;
}

function listRooms({ shared, unallocated, negative }: RoomsInDoubt): RoomLists {
  return {
    problems: [
      ...shared.flatMap((room) => problemOf(room) ?? []),
      ...negative.map((one) => `${roomName(one)} has a negative share`),
    ],
    underAllocated: shared
      .filter(({ isCounted, status }) => isCounted && (status === "under" || status === "none"))
      .map(roomName),
    unallocated: unallocated.map(
      (room) => roomName(room) + (room.otherZone === null ? "" : ` in the zone "${room.otherZone}"`),
    ),
  };
}

function cutLists({ problems, underAllocated, unallocated }: RoomLists, rows: number): RoomLists {
  const entries = rows * (problems.length + underAllocated.length + unallocated.length);
  const length = entries > MAX_LISTED ? 1 + Math.floor(MAX_LISTED / (4 * rows)) : MAX_LISTED;
  return {
    problems: problems.slice(0, length),
    underAllocated: underAllocated.slice(0, length),
    unallocated: unallocated.slice(0, length),
  };
}

/** Gives each tenant's part of the cost. Returns undefined if there is no cost, or the tenants have no area to divide it by. */
function divideCost(tenants: TenantAreas[]): number[] | undefined {
  const cost = tenants[0]?.costToDivide ?? null;
  if (cost === null || tenants.some(({ percent }) => percent === null)) return undefined;
  const parts = tenants.map(({ weight, total }) => weight * (total ?? 0));
  return divideCents(Math.round(cost * 100), parts).map((cents) => cents / 100);
}

function rowsOfWhole(tenants: TenantAreas[], whole: RoomsInDoubt, isOnlyWhole: boolean): StatementRow[] {
  const lists = listRooms(whole);
  const shownLists = cutLists(lists, tenants.length);
  const costs = isOnlyWhole && lists.problems.length === 0 ? divideCost(tenants) : undefined;
  // The columns stand in the order of the query's header.
  return tenants.map((tenant, index) => {
    const { portfolio, model, group, exclusive, common, total, percent, missing, undefinedWeights } = tenant;
    const { groupId, groupClass, groupStepId, covered, withinId, weight } = tenant;
    return {
      ...{ portfolio, model, group, exclusive, common, total, percent },
      cost: costs?.[index] ?? null,
      ...{ missing, undefinedWeights, ...shownLists, groupId, groupClass, groupStepId, covered, withinId, weight },
      problemCount: lists.problems.length,
      underAllocatedCount: lists.underAllocated.length,
      unallocatedCount: lists.unallocated.length,
    };
  });
}

/** A cost belongs to one whole, and is divided only where no room stands against that. `StatementCheck` then says why not. */
export function statementRows(tenants: TenantAreas[], wholes: RoomsInDoubt[]): StatementRow[] {
  const wholesByKey = new Map(wholes.map((whole) => [keyOf(whole), whole]));
  return [...groupBy(tenants, keyOf)].flatMap(([key, tenantsOfWhole]) => {
    const whole = wholesByKey.get(key);
    // A whole lacks its rooms only where its model changed between the two queries, and then both run again.
    return whole ? rowsOfWhole(tenantsOfWhole, whole, wholes.length === 1) : [];
  });
}
