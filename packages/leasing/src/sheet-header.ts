import { foldName, SheafError } from "@sheaf/core";
import type { Grid, GridRow, Grids } from "@sheaf/tables";

/** Each column's usual heading, then those that serve where it is absent. */
const HEADINGS = {
  zone: [/^zones?:?$/, /^tenants?:?$/],
  member: [/^members?:?$/, /^(room|space)s?:?$/],
  where: [/^where:?$/],
  share: [/^shares?\W*((in|as) )?(%|percent(age)?)?\W*$|^%$/, /^(factor|percent(age)?)s?\W*((in|as) %)?\W*$/],
};
type ColumnName = keyof typeof HEADINGS;

/** A share sheet's header row, and the indexes of its columns. */
export interface Header {
  row: GridRow;
  zone: number;
  /** This index is -1 if the sheet has only rules. */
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
const isAnyHeader = (row: GridRow): boolean =>
  columnsNamed(row, "zone").length > 0 && (columnsNamed(row, "member").length > 0 || hasUsual(row, "where"));

/** Whether a later row only repeats the header, as on each printed page. */
export function repeatsHeader(header: Header, { cells }: GridRow): boolean {
  return [header.zone, header.member, header.where].every(
    (column) => foldName(cells.get(column)?.text ?? "") === foldName(header.row.cells.get(column)?.text ?? ""),
  );
}

function noHeader([first]: Grid[]): SheafError {
  const texts = [...(first?.rows[0]?.cells.values() ?? [])].map(({ text }) => text);
  const found = texts.length === 0 ? "It is empty" : `Its first row is "${texts.join(", ").slice(0, 80)}"`;
  return new SheafError(
    "BAD_SHEET",
    `The share sheet has no header row with the columns zone, member and share. ${found}. \`sheaf shares MODEL\` writes one to start from.`,
  );
}

function headerOf(row: GridRow): Header {
  const [zone = 0, member = -1, where = -1, share] = (["zone", "member", "where", "share"] as const).map((name) => {
    const [column, again] = columnsNamed(row, name);
    if (again === undefined) return column;
    throw new SheafError(
      "BAD_SHEET",
      `Row ${row.number} of the share sheet has two columns named ${name}. Rename one.`,
    );
  });
  // Under another heading, the shares would be skipped and every room would count in full.
  if (share === undefined && row.cells.size > [zone, member, where].filter((column) => column >= 0).length) {
    throw new SheafError(
      "BAD_SHEET",
      `Row ${row.number} of the share sheet has no column named share. Name it so, or add an empty one.`,
    );
  }
  const saysPercent = /%|percent/i.test(row.cells.get(share ?? -1)?.text.normalize("NFKC") ?? "");
  return { row, zone, member, where, share, saysPercent };
}

/** The one grid that is a share sheet. The usual headings outrank the others, so that a rent roll may lie beside it. */
export function findHeader({ grids }: Grids): { grid: Grid; header: Header } {
  const read: Grid[] = [];
  for (const next of grids) {
    const grid = next();
    read.push(grid);
    if (grid.separator && grid.rows.some(isUsualHeader)) break;
  }
  const isHeader = read.some(({ rows }) => rows.some(isUsualHeader)) ? isUsualHeader : isAnyHeader;
  const [grid, another] = read.filter(({ rows }) => rows.some(isHeader));
  if (!grid) throw noHeader(read);
  if (another && !grid.separator) {
    throw new SheafError(
      "BAD_SHEET",
      `The worksheets "${grid.name}" and "${another.name}" both look like share sheets. Hide or delete all but one.`,
    );
  }
  if (grid.fault) throw new SheafError("BAD_SHEET", `The share sheet cannot be read. ${grid.fault}`);
  return { grid, header: headerOf(grid.rows.find(isHeader) as GridRow) };
}
