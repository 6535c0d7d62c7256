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
