// Reads a column of amounts as people type them, in whole cents.
import type { Cell } from "./grid.ts";
import { numberReaderFor } from "./read-numbers.ts";

const CURRENCY = /(?:[A-Z]{1,2})?\p{Sc}|(?<!\p{L})(?:[A-Z]{3}|[Ee]uros?|kr\.?|zł|Kč|Ft|Fr\.)(?!\p{L})/u;
const SAME_CURRENCY: Record<string, string> = {
  EUR: "€",
  Euro: "€",
  Euros: "€",
  euro: "€",
  euros: "€",
  USD: "$",
  GBP: "£",
};
/** Sums of such amounts stay exact. */
const MAX_CENTS = 1e14;

function currencyOf({ text }: Cell): string | undefined {
  const [found] = CURRENCY.exec(text.normalize("NFKC")) ?? [];
  return found && (SAME_CURRENCY[found] ?? found);
}

/** Takes the currency off, and writes a bookkeeper's (120.00), 120,00- and 120,- as a plain number. */
function plainOf(cell: Cell): Cell {
  const text = cell.text
    .normalize("NFKC")
    .replace(CURRENCY, "")
    .replace(/[−–]/g, "-")
    .trim()
    .replace(/([.,])--?$/, (_, mark: string) => `${mark}00`)
    .replace(/^\(\s*(.*?)\s*\)$|^(\d.*?)\s*-$/, "-$1$2")
    .replace(/^([+-])\s+/, "$1")
    .replace(/^(-?)(?=[.,]\d\d?$)/, (sign) => `${sign}0`);
  return { ...cell, text: cell.number === undefined ? text : "" };
}

/** Returns a function that gives a cell's cents, or why it has none. `1.234` is read as the column's other cells show, or not at all. */
export function centsReaderFor(column: Cell[]): (cell: Cell) => number | { fault: string } {
  const numberOf = numberReaderFor(column.map(plainOf), undefined);
  const usual = column.map(currencyOf).find(Boolean);
  return (cell) => {
    if (cell.fault) return { fault: cell.isDate ? "is a date; type the amount again" : cell.fault };
    if ((currencyOf(cell) ?? usual) !== usual)
      return { fault: `${cell.text} is in another currency than those in ${usual}; convert it` };
    const plain = plainOf(cell);
    const amount = cell.isPercentage ? undefined : numberOf(plain);
    if (amount === undefined && /^[+-]?\d{1,3}[.,]\d{3}$/.test(plain.text))
      return { fault: `${cell.text} can be read two ways; write ${plain.text.replace(/[.,]/, "")}, or two decimals` };
    if (amount === undefined || Math.abs(100 * amount) > MAX_CENTS)
      return { fault: `"${cell.text}" is no amount; write one such as 1250.50` };
    const cents = Math.round(100 * amount);
    const isWhole = Math.abs(100 * amount - cents) < 1e-4 + Math.abs(cents) * 1e-15;
    return isWhole ? cents + 0 : { fault: `${cell.text} has a part of a cent; round it to two decimals` };
  };
}
