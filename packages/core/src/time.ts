/** Gives a time as revisions store it. One without an offset is in UTC, and a date is the start or the end of that day. */
export function parseTime(text: string, isEnd: boolean): string | undefined {
  const [, day = "", clock, offset] =
    /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+ -]\d\d(?::?\d\d)?)?)?$/i.exec(text) ?? [];
  // A plus sign in an address arrives as a blank.
  const zone = (offset ?? "Z")
    .toUpperCase()
    .replace(" ", "+")
    .replace(/^([+-]\d\d):?(\d\d)?$/, (_, hours: string, minutes: string = "00") => `${hours}:${minutes}`);
  const time = new Date(`${day}T${clock ?? (isEnd ? "23:59:59.999" : "00:00")}${zone}`);
  // JavaScript takes 30 February for a day in March.
  const isRealDay = !Number.isNaN(time.getTime()) && new Date(day).toISOString().startsWith(day);
  return isRealDay ? time.toISOString() : undefined;
}

const DAY_MILLISECONDS = 86_400_000;

/** Gives a day as 2026-07-01. Returns undefined where the calendar has no such day. */
export function dayOf(year: number, month: number, day: number): string | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const isReal = year >= 1000 && year <= 9999 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return isReal ? date.toISOString().slice(0, 10) : undefined;
}

/** Reads a day in the two forms that mean the same everywhere: 2026-07-01, and 1.7.2026. */
export function parseDay(text: string): string | undefined {
  const { year, month, day } =
    (
      /^(?<year>\d{4})[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)$/.exec(text) ??
      /^(?<day>\d\d?)\. ?(?<month>\d\d?)\. ?(?<year>\d{4})$/.exec(text)
    )?.groups ?? {};
  return dayOf(Number(year), Number(month), Number(day));
}

/** Gives the day on this machine's clock. */
export function today(): string {
  const now = new Date();
  return dayOf(now.getFullYear(), now.getMonth() + 1, now.getDate()) ?? "";
}

export const addDays = (day: string, days: number): string =>
  new Date(Date.parse(day) + days * DAY_MILLISECONDS).toISOString().slice(0, 10);

/** Counts the days of a period. Both its first and its last count. */
export const countDays = (from: string, to: string): number =>
  (Date.parse(to) - Date.parse(from)) / DAY_MILLISECONDS + 1;
