// Reads the dates of a sheet as people type them, and as spreadsheets save them in any locale.
import { dayOf, foldCellText, parseDay } from "@sheaf/core";
import type { Cell } from "./grid.ts";

/** The first letters of each month, in English and German. */
const MONTHS = [
  "jan|jän",
  "feb",
  "mar|mär|mrz",
  "apr",
  "may|mai",
  "jun",
  "jul",
  "aug",
  "sep",
  "oct|okt",
  "nov",
  "dec|dez",
];
const MONTH_NAME = String.raw`(?<month>\p{L}{3,9})\.?`;
const NAMED_FORMS = [
  new RegExp(String.raw`^(?<day>\d\d?)(?:st|nd|rd|th)?[-. ]+${MONTH_NAME}[-, ]+(?<year>\d\d|\d{4})$`, "u"),
  new RegExp(String.raw`^${MONTH_NAME} (?<day>\d\d?)(?:st|nd|rd|th)?,? (?<year>\d{4})$`, "u"),
];
/** In 01/09/2026, the day comes first for some and the month for others. */
const EITHER_ORDER = /^(\d\d?)(?:\/(\d\d?)\/(\d\d|\d{4})|-(\d\d?)-(\d{4}))$/;

/** Spreadsheets take the years from 00 to 29 for this century. Leases run longer than that. */
const fullYear = (year: string): number => (year.length > 2 ? 0 : Number(year) < 70 ? 2000 : 1900) + Number(year);

const withoutTime = (text: string): string =>
  foldCellText(text)
    .replace(/[‐-―]/g, "-")
    .replace(/[ t]\d\d?:\d\d.*$/, "");

function readOneWay(text: string): string | undefined {
  const named = NAMED_FORMS.map((form) => form.exec(text)?.groups).find(Boolean);
  if (named) {
    const month = MONTHS.findIndex((starts) => starts.split("|").some((start) => named.month?.startsWith(start)));
    return dayOf(fullYear(named.year ?? ""), month + 1, Number(named.day));
  }
  return parseDay(
    text
      .replace(/^((?:19|20)\d\d)(\d\d)(\d\d)$/, "$1-$2-$3")
      .replace(/(?<=^\d\d?\.\d\d?\.)\d\d$/, (year) => String(fullYear(year))),
  );
}

function readBothWays(text: string): { dayFirst?: string; monthFirst?: string } {
  const [first, second, year] = EITHER_ORDER.exec(text)?.slice(1).filter(Boolean) ?? [];
  if (year === undefined) return {};
  return {
    dayFirst: dayOf(fullYear(year), Number(second), Number(first)),
    monthFirst: dayOf(fullYear(year), Number(first), Number(second)),
  };
}

/**
 * Returns a function that gives a cell's day, such as 2026-07-01, or why it has none. A date that can be read two ways is read as
 * the sheet's others show, such as 30/06/2026. Where none shows it, or they disagree, it is a fault.
 */
export function dayReaderFor(cells: Cell[]): (cell: Cell) => string | { fault: string } {
  const readings = cells.filter(({ day }) => !day).map(({ text }) => readBothWays(withoutTime(text)));
  const hasDayFirst = readings.some(({ dayFirst, monthFirst }) => dayFirst && !monthFirst);
  const hasMonthFirst = readings.some(({ dayFirst, monthFirst }) => monthFirst && !dayFirst);
  return (cell) => {
    // A year that is typed into a column of dates becomes a day in 1905.
    if (cell.day && cell.day >= "1920") return cell.day;
    if (cell.fault && !cell.isDate) return { fault: cell.fault };
    const text = cell.day ? "" : withoutTime(cell.text);
    const { dayFirst, monthFirst } = readBothWays(text);
    if (dayFirst && monthFirst && dayFirst !== monthFirst) {
      if (hasDayFirst !== hasMonthFirst) return hasDayFirst ? dayFirst : monthFirst;
      return { fault: `${cell.text} can be read two ways; write ${dayFirst} or ${monthFirst}` };
    }
    return (
      dayFirst ?? monthFirst ?? readOneWay(text) ?? { fault: `"${cell.text}" is no date; write one such as 2026-07-01` }
    );
  };
}
