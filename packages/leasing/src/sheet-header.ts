import { foldName, SheafError } from "@sheaf/core";
import type { Grid, GridRow, Grids } from "@sheaf/tables";

/** Each column's usual heading, then those that serve where it is absent. */
const HEADINGS = {
  zone: [/^zones?:?$/, /^tenants?:?$/],
  member: [/^members?:?$/, /^(room|space)s?:?$/],
  where: [/^where:?$/],
  system: [/^systems?:?$/],
  share: [/^shares?\W*((in|as) )?(%|percent(age)?)?\W*$|^%$/, /^(factor|percent(age)?)s?\W*((in|as) %)?\W*$/],
};
type ColumnName = keyof typeof HEADINGS;

/** A share sheet's header row, and the indexes of its columns. */
export interface Header {
  row: GridRow;
  /** An index is -1 where the sheet lacks that column. */
  zone: number;
  system: number;
  member: number;
  where: number;
  share: number | undefined;
  saysPercent: boolean;
}

const columnsMatching = ({ cells }: GridRow, heading: RegExp): number[] =>
  [...cells].flatMap(([column, { text }]) => (heading.test(foldName(text)) ? column : []));

const hasUsual = (row: GridRow, name: ColumnName): boolean =>
  columnsMatching(row, HEADINGS[name][0] as RegExp).length > 0;

function columnsNamed(row: GridRow, name: ColumnName): number[] {
  return HEADINGS[name].map((heading) => columnsMatching(row, heading)).find((columns) => columns.length > 0) ?? [];
}

const isUsualHeader = (row: GridRow): boolean =>
  hasUsual(row, "zone") && (hasUsual(row, "member") || hasUsual(row, "where"));
const isZoneHeader = (row: GridRow): boolean =>
  columnsNamed(row, "zone").length > 0 && (columnsNamed(row, "member").length > 0 || hasUsual(row, "where"));
const isSystemHeader = (row: GridRow): boolean =>
  hasUsual(row, "system") && (hasUsual(row, "member") || hasUsual(row, "where"));

/** Whether a later row only repeats the header, as on each printed page. */
export function repeatsHeader(header: Header, { cells }: GridRow): boolean {
  return [header.zone, header.system, header.member, header.where].every(
    (column) => foldName(cells.get(column)?.text ?? "") === foldName(header.row.cells.get(column)?.text ?? ""),
  );
}

function noHeader([first]: Grid[]): SheafError {
  const texts = [...(first?.rows[0]?.cells.values() ?? [])].map(({ text }) => text);
  const found = texts.length === 0 ? "It is empty" : `Its first row is "${texts.join(", ").slice(0, 80)}"`;
  return new SheafError(
    "BAD_SHEET",
    `The share sheet has no header row with the columns zone, member and share, or system and member. ${found}. \`sheaf shares MODEL\` writes one to start from.`,
  );
}

function headerOf(row: GridRow): Header {
  const [zone = -1, system = -1, member = -1, where = -1, share] = (
    ["zone", "system", "member", "where", "share"] as const
  ).map((name) => {
    const [column, again] = columnsNamed(row, name);
    if (again === undefined) return column;
    throw new SheafError(
      "BAD_SHEET",
      `Row ${row.number} of the share sheet has two columns named ${name}. Rename one.`,
    );
  });
  // Under another heading, the shares would be skipped and every room would count in full.
  const hasFurtherColumns = row.cells.size > [zone, system, member, where].filter((column) => column >= 0).length;
  if (share === undefined && hasFurtherColumns) {
    throw new SheafError(
      "BAD_SHEET",
      `Row ${row.number} of the share sheet has no column named share. Name it so, or add an empty one.`,
    );
  }
  const saysPercent = /%|percent/i.test(row.cells.get(share ?? -1)?.text.normalize("NFKC") ?? "");
  return { row, zone, system, member, where, share, saysPercent };
}

/**
 * Finds the one grid that is a share sheet. The usual headings outrank the others, so that a rent roll may lie beside it.
 * `skipped` names the other worksheets that have systems.
 */
export function findHeader({ grids }: Grids): { grid: Grid; header: Header; skipped: string[] } {
  const read: Grid[] = [];
  for (const next of grids) {
    const grid = next();
    read.push(grid);
    if (grid.separator && grid.rows.some(isUsualHeader)) break;
  }
  const isHeader =
    [isUsualHeader, isZoneHeader].find((test) => read.some(({ rows }) => rows.some(test))) ?? isSystemHeader;
  const [grid, another] = read.filter(({ rows }) => rows.some(isHeader));
  if (!grid) throw noHeader(read);
  if (another && !grid.separator) {
    throw new SheafError(
      "BAD_SHEET",
      `The worksheets "${grid.name}" and "${another.name}" both look like share sheets. Hide or delete all but one.`,
    );
  }
  if (grid.fault) throw new SheafError("BAD_SHEET", `The share sheet cannot be read. ${grid.fault}`);
  const skipped = read.filter((other) => other !== grid && !other.separator && other.rows.some(isSystemHeader));
  return { grid, header: headerOf(grid.rows.find(isHeader) as GridRow), skipped: skipped.map(({ name }) => name) };
}
