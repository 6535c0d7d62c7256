import type { GridRow } from "@sheaf/tables";
import type { Header } from "./sheet-header.ts";

/** 2026-07-01, 1.7.2026, 7/1/26, 1-Jul-26 or July 1, 2026, perhaps with a time. */
const DATE =
  /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/]\d\d?[-/]\d\d(\d\d)?|\d\d?\. ?\d\d?\. ?(19|20)\d\d|[0-3]\d\.[01]\d\.\d\d|\d\d?[-. ]+\p{L}{3,9}[-. ]+\d\d(\d\d)?|\p{L}{3,9}\.? \d\d?, \d{4})([ T]\d\d?:.*)?$/u;

/** The headings of the further columns that mostly hold dates. Whoever wrote them may expect them to apply. */
export function findDateColumns(header: Header, rows: GridRow[]): string[] {
  const leads = new Map<number, number>();
  for (const { cells } of rows) {
    for (const [place, { text, isDate }] of cells) {
      if (place !== header.zone && place !== header.member && place !== header.share)
        leads.set(place, (leads.get(place) ?? 0) + (isDate || DATE.test(text) ? 1 : -1));
    }
  }
  return [...leads]
    .filter(([, lead]) => lead >= 0)
    .map(([place]) => header.row.cells.get(place)?.text ?? `number ${place + 1}`);
}
