import { printable, roundToDecimals, type Column, type Row } from "@sheaf/core";
import { cellText } from "@sheaf/library";
import stringWidth from "string-width";

const NUMBERS = ["total", "area", "percent", "number", "money"];

export const widthOf = (text: string): number => (/^[ -~]*$/.test(text) ? text.length : stringWidth(text));

/** Rounds for reading. A value that is not 0 never shows as 0. */
export function roundNumber(value: number, type?: Column["type"]): string {
  if (type === "share") return `${roundNumber(value * 100)}%`;
  const isFixed = type === "area" || type === "percent" || type === "money";
  if (value !== 0 && Math.abs(value) < (isFixed ? 0.005 : 0.01)) return String(Number(value.toPrecision(3)));
  if (isFixed) return roundToDecimals(value, 2).toFixed(2);
  return String(roundToDecimals(value, type === "total" && Math.abs(value) >= 10 ? 2 : 4));
}

export function shownText(row: Row, column: Column): string {
  const value = row[column.name];
  if (typeof value === "number") return roundNumber(value, column.type);
  // An empty cell among totals would look like 0.
  if (value === null && column.type && NUMBERS.includes(column.type)) return "-";
  // A breakdown has a row for the objects that lack its key.
  if (value === null && column.name === "value" && "total" in row) return "(none)";
  return printable(cellText(value, column));
}

export function cutToWidth(text: string, width: number): string {
  const signs = [...text].slice(0, width);
  while (widthOf(signs.join("")) > width) signs.pop();
  return signs.join("");
}

/** Breaks text into lines of at most `width`, at spaces where it can. */
export function wrap(text: string, width: number): string[] {
  if (widthOf(text) <= width) return [text];
  const lines = [""];
  for (const word of text.split(" ")) {
    const joined = lines.at(-1) ? `${lines.at(-1)} ${word}` : word;
    if (widthOf(joined) <= width) {
      lines[lines.length - 1] = joined;
      continue;
    }
    if (lines.at(-1)) lines.push("");
    for (const sign of word) {
      if (widthOf(lines.at(-1) + sign) > width) lines.push(sign);
      else lines[lines.length - 1] += sign;
    }
  }
  return lines;
}
