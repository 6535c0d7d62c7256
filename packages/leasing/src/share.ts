import { foldCellText } from "@sheaf/core";
import type { Cell } from "@sheaf/tables";

/** What a row gives to its zone: one of the sheet's words, or a factor as a number. */
export type Share = "plain" | "none" | "by area" | "by storey area" | "exclude" | number;

/** What a share cell says, or what is wrong with it. */
export function parseShare(cell: Cell, headerSaysPercent: boolean): Share | { fault: string } {
  if (cell.fault) return { fault: `the share ${cell.fault}` };
  const word = foldCellText(cell.text).replace(/[−–]/g, "-");
  if (word === "") return "plain";
  if (word === "none" || word === "exclude") return word;
  if (/^by[ _-]?area$/.test(word)) return "by area";
  if (/^by[ _-]?store?y[ _-]?area$/.test(word)) return "by storey area";
  if (cell.isPercentage && cell.number !== undefined) return cell.number;
  const [, above, below] = /^(\d+) ?\/ ?([1-9]\d*)$/.exec(word) ?? [];
  if (above && !headerSaysPercent && Number(above) <= Number(below)) return Number(above) / Number(below);
  const [, digits, exponent = "0", sign] =
    /^([+-]?(?:\d+[.,]?\d*|[.,]\d+))(?:e([+-]?\d{1,2}))? ?(%)?$/.exec(cell.number?.toString() ?? word) ?? [];
  if (!digits)
    return {
      fault: `the share "${cell.text}" is none that Sheaf knows; write 0.6, 60%, by area, by storey area, none or exclude, or leave it empty`,
    };
  // Moving the decimal point, unlike dividing, adds no stray digit.
  const value = Number(`${digits.replace(",", ".")}e${Number(exponent) - (sign || headerSaysPercent ? 2 : 0)}`);
  if (sign || headerSaysPercent || Math.abs(value) <= 1) return value;
  const asFactor = Number((value * 100).toPrecision(12));
  return {
    fault: `the share ${cell.text} could be a percentage or a factor; write ${value}% for the one, or ${asFactor}% for the other`,
  };
}
