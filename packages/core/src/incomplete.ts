import type { Row } from "./table.ts";

export const INCOMPLETE_MARK = "*";
export const INCOMPLETE_NOTE = `${INCOMPLETE_MARK} Incomplete: it leaves out members that have no value or no weight.`;

/** The columns that count what a row's totals leave out. Those of the base concern only it and the percentage. */
const GAPS = ["missing", "undefinedWeights"];
const GAPS_OF_BASE = ["baseMissing"];
export const GAP_COLUMNS = [...GAPS, ...GAPS_OF_BASE];
/** These areas add up other spaces than those that a gap column counts, so no gap makes them incomplete. */
const APART_FROM_GAPS = ["grossArea", "outdoorArea", "repeatedArea"];

/** Whether a cell is a total that leaves members out. */
export function isIncomplete(row: Row, { name, type }: { name: string; type?: string }): boolean {
  if (type !== "total" && type !== "area" && type !== "percent") return false;
  if (APART_FROM_GAPS.includes(name)) return false;
  const gaps = name === "base" || type === "percent" ? GAP_COLUMNS : GAPS;
  return gaps.some((gap) => Number(row[gap]) > 0);
}
