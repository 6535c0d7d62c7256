import { foldName, limitExceeded, SheafError, type Limits } from "@sheaf/core";
import { readGrids, type Cell, type Grid } from "@sheaf/tables";
import { parseShare, type Share } from "./share.ts";

export interface SheetRow {
  number: number;
  zone: Cell;
  /** Empty where the row only declares its zone. */
  member: Cell;
  share: Share;
}

export interface RowFault {
  number: number;
  fault: string;
}

/** A share sheet before it has met a model. Its faults wait, so that the user gets all bad rows in one message. */
export interface Sheet {
  rows: SheetRow[];
  faults: RowFault[];
}

const EMPTY: Cell = { text: "" };
const HEADINGS = {
  zone: /^zones?:?$/,
  member: /^members?:?$/,
  share: /^shares?\W*((in|as) )?(%|percent(age)?)?\W*$|^%$/,
};
const placesOf = (cells: Cell[], heading: RegExp): number[] =>
  cells.flatMap(({ text }, place) => (heading.test(foldName(text)) ? place : []));
const isHeader = ({ cells }: Grid["rows"][number]): boolean =>
  placesOf(cells, HEADINGS.zone).length > 0 && placesOf(cells, HEADINGS.member).length > 0;

function findGrid(grids: Grid[]): Grid {
  const [grid, another] = grids.filter(({ rows }) => rows.some(isHeader));
  if (!grid) {
    const first = grids[0]?.rows
      .find(({ cells }) => cells.some(({ text }) => text))
      ?.cells.map(({ text }) => text)
      .join(", ");
    const found = first === undefined ? "It is empty" : `Its first row is "${first.slice(0, 80)}"`;
    throw new SheafError(
      "BAD_SHEET",
      `The share sheet has no header row with the columns zone, member and share. ${found}. \`sheaf shares MODEL\` writes one to start from.`,
    );
  }
  if (another && !grid.separator) {
    throw new SheafError(
      "BAD_SHEET",
      `The worksheets "${grid.name}" and "${another.name}" both look like share sheets. Hide or delete all but one.`,
    );
  }
  if (grid.fault) throw new SheafError("BAD_SHEET", `The share sheet cannot be read. ${grid.fault}`);
  return grid;
}

function findColumns({ number, cells }: Grid["rows"][number]): number[] {
  return Object.entries(HEADINGS).map(([name, heading]) => {
    const [place, again] = placesOf(cells, heading);
    if (again !== undefined)
      throw new SheafError("BAD_SHEET", `Row ${number} of the share sheet has two columns named ${name}. Rename one.`);
    // Under another heading, the shares would be skipped and every room would count in full.
    if (place === undefined && cells.filter(({ text }) => text).length > 2) {
      throw new SheafError(
        "BAD_SHEET",
        `Row ${number} of the share sheet has no column named share. Name it so, or add an empty one.`,
      );
    }
    return place ?? -1;
  });
}

/** In a file with commas between cells, a share typed 0,6 falls into two cells, and would read as 0. */
function isSplitNumber(grid: Grid, header: Cell[], cells: Cell[], place: number): boolean {
  const share = cells[place]?.text ?? "";
  const next = cells[place + 1]?.text ?? "";
  if (grid.separator !== "," || !/^[+-]?\d+$/.test(share) || !/^\d+\s*%?$/.test(next)) return false;
  return Number(share) === 0 || next.endsWith("%") || !header[place + 1]?.text || cells.length > header.length;
}

/** Reads a share sheet from CSV or XLSX, as spreadsheets really save them. */
export async function readSheet(bytes: Buffer, limits: Limits): Promise<Sheet> {
  if (bytes.length > limits.sheetBytes) throw limitExceeded(limits, "sheetBytes");
  const grid = findGrid(await readGrids(bytes, limits.sheetBytes));
  const header = grid.rows.find(isHeader) as Grid["rows"][number];
  const [zonePlace = -1, memberPlace = -1, sharePlace = -1] = findColumns(header);
  const headerSaysPercent = /%|percent/i.test(header.cells[sharePlace]?.text.normalize("NFKC") ?? "");
  const sheet: Sheet = { rows: [], faults: [] };
  for (const row of grid.rows) {
    const { number, cells } = row;
    const zone = cells[zonePlace] ?? EMPTY;
    const member = cells[memberPlace] ?? EMPTY;
    const shareCell = cells[sharePlace] ?? EMPTY;
    if (number <= header.number || zone.text === "" || isHeader(row)) continue;
    const share = parseShare(shareCell, headerSaysPercent);
    const faults = [
      zone.fault && `the zone ${zone.fault}`,
      member.fault && `the member ${member.fault}`,
      typeof share === "object" && share.fault,
      member.text === "" &&
        share !== "plain" &&
        "it has a share and no member; name a space or a zone, or delete the row",
      isSplitNumber(grid, header.cells, cells, sharePlace) &&
        `a decimal comma has split its share; write ${shareCell.text}.${cells[sharePlace + 1]?.text}`,
    ].filter((fault) => typeof fault === "string");
    sheet.faults.push(...faults.map((fault) => ({ number, fault })));
    // A bad row still names its zone, which other rows may use as a member.
    if (!zone.fault)
      sheet.rows.push({
        number,
        zone,
        member: member.fault ? EMPTY : member,
        share: typeof share === "object" ? "none" : share,
      });
  }
  return sheet;
}
