// Reads the numbers of one column as people type them, and as spreadsheets save them in any locale.
import type { Cell } from "./grid.ts";

type Mark = "." | ",";

/** Digits in groups of three may be parted by the other mark, a blank or an apostrophe. Leading zeros make a code. */
const FORMS: Record<Mark, RegExp> = {
  ".": /^[+-]?(0|[1-9]\d*|[1-9]\d{0,2}([, '’]\d{3})+)(\.\d+)?$/,
  ",": /^[+-]?(0|[1-9]\d*|[1-9]\d{0,2}([. '’]\d{3})+)(,\d+)?$/,
};
const MAX_DIGITS = 15;

const bare = (text: string): string =>
  text
    .normalize("NFKC")
    .replace(/\s/g, " ")
    .replace("−", "-")
    .replace(/^([+-]?)\p{Sc} ?| ?\p{Sc}$/u, "$1");

function readWith(text: string, mark: Mark): number | undefined {
  // Without its sign, an exponent may be part of a code, such as 1E5.
  if (/^[+-]?\d([.,]\d+)?E[+-]\d\d$/i.test(text)) return Number(text.replace(",", "."));
  if (!FORMS[mark].test(text) || text.replace(/\D/g, "").length > MAX_DIGITS) return undefined;
  return Number(
    text
      .split(mark)
      .map((part) => part.replace(/[^\d-]/g, ""))
      .join("."),
  );
}

/**
 * Returns a function that gives a cell's number, or undefined for text. `1,234` is a thousand to some and one to others. It is
 * read as the column's other cells show, or else as a file with commas between its cells means it. Failing that it is text.
 */
export function numberReaderFor(column: Cell[], separator: string | undefined): (cell: Cell) => number | undefined {
  const texts = column.filter(({ number }) => number === undefined).map(({ text }) => bare(text));
  const isOnly = (mark: Mark, other: Mark): boolean =>
    texts.some((text) => readWith(text, mark) !== undefined && readWith(text, other) === undefined);
  const hasPoints = isOnly(".", ",");
  const hasCommas = isOnly(",", ".");
  const usual = separator === "," ? "." : undefined;
  const mark = hasPoints === hasCommas ? usual : hasPoints ? "." : ",";
  return ({ text, number }) => {
    if (number !== undefined) return /^0\d/.test(text) ? undefined : Number(number.toPrecision(MAX_DIGITS));
    const withPoint = readWith(bare(text), ".");
    const withComma = readWith(bare(text), ",");
    if (withPoint === undefined || withComma === undefined || withPoint === withComma) return withPoint ?? withComma;
    return mark && (mark === "." ? withPoint : withComma);
  };
}
