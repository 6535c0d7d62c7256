import { plural, roundToDecimals, type ModelKey, type Warning } from "@sheaf/core";
import type { FloorPlan } from "@sheaf/model";

/** One space in a tenant's part of a statement. */
export interface StatementRoom {
  stepId: number;
  name: string;
  longName: string;
  storey: string;
  area: number | null;
  share: number | null;
  weightedArea: number | null;
}

export interface StatementTotals {
  exclusive: number | null;
  common: number | null;
  total: number | null;
  percent: number | null;
  cost: number | null;
}

export interface StatementTenant extends StatementTotals {
  name: string;
  /** The tenant's own factor in the whole. */
  weight: number;
  rooms: StatementRoom[];
}

/** All that a statement says, in whichever form it is written. */
export interface Statement extends ModelKey {
  building: string;
  revision: number;
  /** Both dates are written like 2020-02-03. */
  importedOn: string;
  madeOn: string;
  within: string;
  cost: number | null;
  tenants: StatementTenant[];
  warnings: Warning[];
  /** The storeys' plans, from the ground up. */
  plans: FloorPlan[];
}

export const STATEMENT_NOTE =
  "Exclusive area is that of the rooms held in full; common area is the share of the others. This is arithmetic on the model's areas, by no measuring standard. Figures are rounded for display; the parts of a cost add up to the cent.";

/** A column of a statement's tables. A `share` runs to 1, and a `percent` to 100. */
export interface StatementColumn<Item> {
  title: string;
  type: "text" | "area" | "share" | "percent" | "money" | "integer";
  of: (item: Item) => string | number | null | undefined;
}

export type SummaryLine = StatementTotals & { name: string; weight?: number };

export function summaryColumns({ tenants, cost }: Statement): StatementColumn<SummaryLine>[] {
  const columns: (StatementColumn<SummaryLine> | false)[] = [
    { title: "Tenant", type: "text", of: (line) => line.name },
    { title: "Exclusive (m²)", type: "area", of: (line) => line.exclusive },
    { title: "Common (m²)", type: "area", of: (line) => line.common },
    { title: "Total (m²)", type: "area", of: (line) => line.total },
    tenants.some(({ weight }) => weight !== 1) && { title: "Counts at", type: "share", of: (line) => line.weight },
    { title: "Part", type: "percent", of: (line) => line.percent },
    cost !== null && { title: "Cost", type: "money", of: (line) => line.cost },
  ];
  return columns.filter((column) => column !== false);
}

export const ROOM_COLUMNS: StatementColumn<Partial<StatementRoom>>[] = [
  { title: "Room", type: "text", of: (room) => room.name },
  { title: "Use", type: "text", of: (room) => room.longName },
  { title: "Storey", type: "text", of: (room) => room.storey },
  { title: "Area (m²)", type: "area", of: (room) => room.area },
  { title: "Share", type: "share", of: (room) => room.share },
  { title: "Weighted (m²)", type: "area", of: (room) => room.weightedArea },
];

/** Areas count by their tenant's factor, so that a room which two tenants held in turn counts once. */
export function totalLine({ tenants, cost }: Statement): SummaryLine {
  const sumOf = (key: keyof StatementTotals): number | null =>
    tenants.some((tenant) => tenant[key] !== null)
      ? tenants.reduce((sum, tenant) => sum + (tenant[key] ?? 0) * (key === "percent" ? 1 : tenant.weight), 0)
      : null;
  return {
    name: tenants.every(({ weight }) => weight === 1) ? "Total" : "Total, as counted",
    exclusive: sumOf("exclusive"),
    common: sumOf("common"),
    total: sumOf("total"),
    percent: sumOf("percent"),
    cost,
  };
}

export const totalOfRooms = ({ total }: StatementTenant): Partial<StatementRoom> => ({
  name: "Total",
  weightedArea: total,
});

/** The line under each page's title. */
export function originOf({ within, portfolio, model, revision, importedOn, madeOn }: Statement): string {
  return `${within} · ${portfolio}/${model}, revision ${revision} of ${importedOn} · statement of ${madeOn}`;
}

/** The formatter is made at its first use, since that takes 30 ms, which every command would pay. */
let formatter: Intl.NumberFormat | undefined;

function withTwoDecimals(value: number): string {
  formatter ??= new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  return formatter.format(roundToDecimals(value, 2));
}

/** Says what total a tenant's part refers to, so that its page can be checked by itself. */
export function basisOf({ tenants, cost }: Statement): string {
  const whole = tenants.reduce((sum, { total, weight }) => sum + (total ?? 0) * weight, 0);
  const ofCost = cost === null ? "" : `, and so of the cost of ${withTwoDecimals(cost)}`;
  return `The part is of the ${withTwoDecimals(whole)} m² that all tenants count together${ofCost}.`;
}

/** What a tenant's page says of the warnings, which may name other tenants. */
export function warningNoteOf({ warnings }: Statement): string | undefined {
  if (warnings.length === 0) return undefined;
  return `Read this with the ${plural(warnings.length, "warning")} on the statement's first page.`;
}

/** An unknown figure is a dash, and one that does not apply is empty. */
export function cellText(value: string | number | null | undefined, type: StatementColumn<never>["type"]): string {
  if (typeof value !== "number") return value === null ? "–" : (value ?? "");
  if (type === "integer") return String(value);
  if (type === "share") return `${withTwoDecimals(100 * value)}%`;
  return withTwoDecimals(value) + (type === "percent" ? "%" : "");
}
