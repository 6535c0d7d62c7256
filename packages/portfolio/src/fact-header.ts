import { foldCellText, SheafError } from "@sheaf/core";
import type { Grid, GridRow, Grids } from "@sheaf/tables";

const PICKS = ["building", "model", "where"] as const;
/** The sheet to start from has these two for orientation. They are no keys. */
export const NOTE_COLUMNS = ["(area in m²)", "(rooms)"];
/** Neo4j never frees the name of a property. */
const MAX_KEYS = 500;
const MAX_KEY_LENGTH = 200;

/** The keys that Sheaf reads from every file or works out, and the columns of the query `buildings`. */
const OWN_KEYS = new Set(
  `portfolio revision stepId globalId fullGlobalId ifcClass name longName description objectType predefinedType tag storey typeName
  typeClass classification materials area areaSource floorKind isGross flowDirection source useSource useWord count models modelNames
  usable circulation plant outdoor unknownUse efficiency missing rooms`
    .toLowerCase()
    .split(/\s+/),
);
const isOwnKey = (folded: string): boolean => OWN_KEYS.has(folded) || /^(classification(path)?|load)\./.test(folded);

export interface FactHeader {
  row: GridRow;
  /** An index is -1 where the sheet lacks that column. */
  picks: Record<(typeof PICKS)[number], number>;
  /** The keys, by the indexes of their columns. */
  keys: Map<number, string>;
}

const pickOf = (text: string): (typeof PICKS)[number] | undefined =>
  PICKS.find((pick) => pick === foldCellText(text).replace(/s?:?$/, ""));

/** A title such as "Buildings" is no header. */
const isHeader = ({ cells }: GridRow): boolean =>
  cells.size > 1 && [...cells.values()].some(({ text }) => pickOf(text));

export const refuseSheet = (why: string): SheafError => new SheafError("BAD_SHEET", why);

function keyOf(text: string, number: number): string {
  const key = text.normalize().replace(/\s+/g, " ");
  const folded = foldCellText(key);
  const fault = (why: string): SheafError =>
    refuseSheet(`Row ${number} of the fact sheet has the column "${key.slice(0, 80)}", ${why}.`);
  if (isOwnKey(folded))
    throw fault(`which is a key of Sheaf's own. Rename it, such as to "building ${key}" or "owner's ${key}"`);
  if (key.length > MAX_KEY_LENGTH || /\p{Cc}/u.test(key))
    throw fault(`which is over ${MAX_KEY_LENGTH} characters long or has a control character. Rename it`);
  return folded === "use" ? "use" : /^use ?group$/.test(folded) ? "useGroup" : key;
}

function headerOf(row: GridRow): FactHeader {
  const header: FactHeader = { row, picks: { building: -1, model: -1, where: -1 }, keys: new Map() };
  const seen = new Set<string>();
  for (const [column, { text }] of row.cells) {
    if (NOTE_COLUMNS.some((note) => foldCellText(note) === foldCellText(text))) continue;
    const pick = pickOf(text);
    const name = pick ?? keyOf(text, row.number);
    if (seen.has(foldCellText(name)))
      throw refuseSheet(`Row ${row.number} of the fact sheet has two columns named "${name}". Rename one.`);
    seen.add(foldCellText(name));
    if (pick) header.picks[pick] = column;
    else header.keys.set(column, name);
  }
  if (header.keys.size > MAX_KEYS)
    throw refuseSheet(
      `The fact sheet has over ${MAX_KEYS} keys. Its buildings belong in rows, and its keys in columns.`,
    );
  if (seen.has("member") && (seen.has("zone") || seen.has("system")))
    throw refuseSheet(
      "This looks like a share sheet, which belongs to one model. Set it with `sheaf shares MODEL --set FILE`.",
    );
  return header;
}

/** Finds the one grid that is a fact sheet. Of the ways to split a CSV file, that with the most headings is right. */
export function findFactHeader({ grids }: Grids): { grid: Grid; header: FactHeader } {
  const all = grids.map((read) => read());
  const found = all.flatMap((grid) => {
    const row = grid.rows.find(isHeader);
    return row ? { grid, row } : [];
  });
  const [first, another] = found.sort((a, b) => (a.grid.separator ? b.row.cells.size - a.row.cells.size : 0));
  if (!first) {
    const texts = [...(all[0]?.rows[0]?.cells.values() ?? [])].map(({ text }) => text);
    const seen = texts.length === 0 ? "It is empty" : `Its first row is "${texts.join(", ").slice(0, 80)}"`;
    throw refuseSheet(
      `The fact sheet has no header row with a column building, model or where, and a key beside it. ${seen}. \`sheaf facts --output FILE\` writes one to start from.`,
    );
  }
  const { grid, row } = first;
  if (another && !grid.separator)
    throw refuseSheet(
      `The worksheets "${grid.name}" and "${another.grid.name}" both look like fact sheets. Save each as a file of its own.`,
    );
  if (grid.fault) throw refuseSheet(`The fact sheet cannot be read. ${grid.fault}`);
  return { grid, header: headerOf(row) };
}
