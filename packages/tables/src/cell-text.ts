import { printable, type Column } from "@sheaf/core";
import { toJson } from "./json.ts";

/** Writes a value as the text of one cell. */
export function cellText(value: unknown, { type }: Column): string {
  if (value === null || value === undefined) return "";
  if (Array.isArray(value))
    return value.map((item) => cellText(item, { name: "" })).join(type === "route" ? " > " : "; ");
  return typeof value === "object" ? toJson(value) : (value as string | number | boolean).toString();
}

/** Writes a value for a file. Line breaks and tabs stay, and all other control characters become visible escapes. */
export function fileText(value: unknown, column: Column): string {
  return cellText(value, column)
    .replace(/\r\n/g, "\n")
    .replace(/[^\n\t]+/g, printable);
}
