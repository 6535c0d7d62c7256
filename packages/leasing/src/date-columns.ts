import type { Cell, GridRow } from "@sheaf/tables";
import type { Header } from "./sheet-header.ts";

const MONTH = String.raw`(jan|feb|m[aä]r|apr|ma[iy]|ju[nl]|aug|sep|o[ck]t|nov|de[cz])\p{L}{0,6}\.?`;
const YEAR = String.raw`(19|20)?\d\d`;
/** These patterns match 2026-07-01, 7/1/26, 1.7.2026, 01.07.26, 1-Jul-26 and July 1, 2026. */
const DATE_FORMS = [
  String.raw`(19|20)\d\d[-/.]\d\d?[-/.]\d\d?`,
  String.raw`\d\d?[-/]\d\d?[-/]${YEAR}`,
  String.raw`\d\d?\. ?\d\d?\. ?(19|20)\d\d`,
  String.raw`[0-3]\d\.[01]\d\.\d\d`,
  String.raw`\d\d?[-. ]+${MONTH}[- ]+${YEAR}`,
  String.raw`${MONTH} \d\d?, ${YEAR}`,
];
const DATE = new RegExp(String.raw`^(${DATE_FORMS.join("|")})([ T]\d\d?:.*)?$`, "iu");

export const looksLikeDate = ({ text, isDate }: Cell): boolean => isDate === true || DATE.test(text);

/** The headings of the further columns that mostly hold dates. Whoever wrote them may expect them to apply. */
export function findDateColumns(header: Header, rows: GridRow[]): string[] {
  const leads = new Map<number, number>();
  for (const { cells } of rows) {
    for (const [column, cell] of cells) {
      if (![header.zone, header.system, header.member, header.share].includes(column))
        leads.set(column, (leads.get(column) ?? 0) + (looksLikeDate(cell) ? 1 : -1));
    }
  }
  return [...leads]
    .filter(([, lead]) => lead >= 0)
    .map(([column]) => header.row.cells.get(column)?.text ?? `number ${column + 1}`);
}
