import { roundToDecimals } from "@sheaf/core";

const fixed = new Intl.NumberFormat("en", { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const loose = new Intl.NumberFormat("en", { maximumFractionDigits: 4 });
const tiny = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });

export const UNKNOWN = "–";

/** Rounds for reading. A value that is not 0 never shows as 0, and an unknown one never shows as a number. */
export function formatNumber(value: number | null | undefined, type?: string): string {
  if (value === null || value === undefined) return UNKNOWN;
  if (type === "id") return String(value);
  if (value !== 0 && Math.abs(value) < 0.005) return tiny.format(value);
  if (type !== "area" && type !== "money" && type !== "percent") return loose.format(roundToDecimals(value, 4));
  return fixed.format(roundToDecimals(value, 2)) + (type === "percent" ? "%" : "");
}

export const formatArea = (value: number | null | undefined): string =>
  typeof value === "number" ? `${formatNumber(value, "area")} m²` : UNKNOWN;

export function formatShare(value: number | null): string {
  if (value === null) return "undefined";
  return `${Math.abs(value) < 0.001 ? tiny.format(value * 100) : loose.format(roundToDecimals(value * 100, 2))}%`;
}

export const plural = (count: number, noun: string): string =>
  `${loose.format(count)} ${noun}${count === 1 ? "" : "s"}`;

/** Turns a column's name into a heading: `directMembers` becomes "Direct members". */
export const titleOf = (name: string): string =>
  name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`).replace(/^./, (letter) => letter.toUpperCase());
export const nameOf = (name: string | null, stepId: number): string => name || `#${stepId}`;

/** Adds up the known values. Returns null if none is known. */
export function sumOf(values: (number | null)[]): number | null {
  return values.reduce((sum, value) => (value === null ? sum : (sum ?? 0) + value), null);
}

export const formatTime = (moment: string): string =>
  new Date(moment).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

/** Formats any property's value. A number keeps six digits, however small it is. */
export function valueText(value: unknown): string {
  if (Array.isArray(value)) return value.map(valueText).join("; ");
  if (typeof value === "number")
    return value.toLocaleString("en", { maximumSignificantDigits: Math.abs(value) < 1e6 ? 6 : 15 });
  return (value as string | boolean | null | undefined)?.toString() ?? "";
}
