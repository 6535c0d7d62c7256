import { limitExceeded, type Limits } from "@sheaf/core";
import type { FindingLog } from "@sheaf/model";
import { readGrids, type Cell, type GridRow } from "@sheaf/tables";
import { findDateColumns } from "./date-columns.ts";
import { findMark } from "./download-mark.ts";
import type { RowFault } from "./row-error.ts";
import { hasDroppableZeros } from "./share-names.ts";
import { parseShare, type Share } from "./share.ts";
import { findHeader, repeatsHeader, type Header } from "./sheet-header.ts";
import { findSplitNumbers } from "./split-numbers.ts";

export interface SheetRow {
  number: number;
  /** The zone is empty if the row excludes its spaces. */
  zone: string;
  /** The member is empty in a rule, and in a row that only declares its zone. */
  member: string;
  /** The rule that picks the row's spaces. It is empty if the row has none. */
  where: string;
  /** Whether a spreadsheet may have taken the member for a number, and so dropped zeros from it. */
  mayLackZeros: boolean;
  /** The share is undefined in a bad row, which assigns nothing. */
  share: Share | undefined;
}

/** A row that has a system, and neither a zone nor the share exclude. */
export type SystemRow = Omit<SheetRow, "zone"> & { system: string };

/**
 * A share sheet as read, before it is matched with a model. Its faults are collected, so that the user gets all bad
 * rows in one message.
 */
export interface Sheet {
  rows: SheetRow[];
  faults: RowFault[];
  systemRows: SystemRow[];
  systemFaults: RowFault[];
  /** The mark of the download that it was made from, if it has one. */
  mark?: string;
}

const EMPTY: Cell = { text: "" };

/** Finds a cell under no heading that reads as a share, in a row that has no other share. */
function findStrayShare(header: Header, { cells }: GridRow): Cell | undefined {
  if (cells.has(header.share ?? -1)) return undefined;
  return [...cells].find(([column, cell]) => {
    if (header.row.cells.has(column)) return false;
    // Beside a column of shares, or before the names, a whole number is rather a count or a row's number.
    const isLoose = header.share === undefined && column > (header.zone >= 0 ? header.zone : header.system);
    return typeof parseShare(cell, isLoose) !== "object" && (isLoose || !/^\d+$/.test(cell.text));
  })?.[1];
}

/** Beside a member, text that is no rule is a note. */
function ruleOf(header: Header, { cells }: GridRow): string {
  const text = cells.get(header.where)?.text ?? "";
  return cells.has(header.member) && !text.includes("=") ? "" : text;
}

type Kind = "zone" | "system";

function kindOf(header: Header, { cells }: GridRow, share: ReturnType<typeof parseShare>): Kind {
  if (cells.has(header.zone) || share === "exclude") return "zone";
  return cells.has(header.system) || header.zone < 0 ? "system" : "zone";
}

function faultsOf(header: Header, row: GridRow, kind: Kind, share: ReturnType<typeof parseShare>): string[] {
  const group = row.cells.get(header[kind]);
  const member = row.cells.get(header.member);
  const where = ruleOf(header, row);
  if (!group && share !== "exclude") {
    return share === "plain"
      ? []
      : [`it has a share and no ${kind}; name the ${kind} in each of its rows, or delete the row`];
  }
  const stray = (member ?? where) && findStrayShare(header, row);
  const members = kind === "zone" ? "a space or a zone" : "an element or a system";
  return [
    group?.fault && `the ${kind} ${group.fault}`,
    group &&
      share === "exclude" &&
      "exclude takes a space out of the floor area, and needs no zone; empty the zone, or write none",
    kind === "system" &&
      (share === "by area" || share === "by storey area") &&
      `only a room is divided ${share}; leave the share empty, or write none`,
    member?.fault && `the member ${member.fault}`,
    member && where && "it has both a member and a rule; keep one of them",
    typeof share === "object" && share.fault,
    !member && !where && share !== "plain" && `it has a share and no member; name ${members}, or delete the row`,
    stray &&
      `"${stray.text}" looks like a share, and stands under no heading; head its column share, or something else`,
  ].filter((fault) => typeof fault === "string" && fault !== "") as string[];
}

/** Reads a share sheet from CSV or a workbook, as spreadsheets really save them. */
export async function readSheet(
  bytes: Buffer,
  { limits, encoding, findings }: { limits: Limits; encoding?: string; findings: FindingLog },
): Promise<Sheet> {
  if (bytes.length > limits.sheetBytes) throw limitExceeded(limits, "sheetBytes");
  const grids = await readGrids(bytes, limits.sheetBytes, encoding);
  if (grids.guess) {
    const advice = "If names read wrongly, name its code page with --encoding, or save it as CSV UTF-8.";
    findings.add("TEXT_REPAIRED", null, `The share sheet has ${grids.guess}. ${advice}`);
  }
  const { grid, header, skipped } = findHeader(grids);
  for (const name of skipped) {
    const message = `The share sheet's worksheet "${name}" has systems, and only "${grid.name}" is read. Move its rows there, under a column named system.`;
    findings.add("SHEET_COLUMN_IGNORED", null, message);
  }
  const rows = grid.rows.filter((row) => row.number > header.row.number && !repeatsHeader(header, row));
  for (const heading of findDateColumns(header, rows)) {
    findings.add(
      "SHEET_COLUMN_IGNORED",
      null,
      `The share sheet's column "${heading}" holds dates, which are not applied: every row counts in full. Keep only the rows that apply now, and put the dates into the leases.`,
    );
  }

  const splitNumbers = findSplitNumbers(grid, header, rows);
  const keepsZeros = rows.some(({ cells }) => {
    const { text, isText } = cells.get(header.member) ?? EMPTY;
    return !isText && hasDroppableZeros(text);
  });
  const sheet: Sheet = { rows: [], faults: [], systemRows: [], systemFaults: [], mark: findMark(header.row, rows) };
  for (const row of rows) {
    const { number, cells } = row;
    const member = cells.get(header.member) ?? EMPTY;
    const column = header.share ?? -1;
    const share = parseShare(cells.get(column) ?? EMPTY, header.saysPercent);
    const kind = kindOf(header, row, share);
    const group = cells.get(header[kind]);
    const faults = splitNumbers.has(row)
      ? [`a decimal comma has split its share; write ${cells.get(column)?.text}.${cells.get(column + 1)?.text}`]
      : faultsOf(header, row, kind, share);
    sheet[kind === "zone" ? "faults" : "systemFaults"].push(...faults.map((fault) => ({ number, fault })));
    const isBad = typeof share === "object" || faults.length > 0;
    if (group ? group.fault : isBad || share !== "exclude") continue;
    // A bad row still names its zone or system, which other rows may use as a member.
    const read = {
      number,
      member: member.fault ? "" : member.text,
      where: ruleOf(header, row),
      mayLackZeros: member.number !== undefined || (!member.isText && !keepsZeros),
      share: isBad ? undefined : share,
    };
    if (kind === "zone") sheet.rows.push({ ...read, zone: group?.text ?? "" });
    else sheet.systemRows.push({ ...read, system: group?.text ?? "" });
  }
  return sheet;
}
