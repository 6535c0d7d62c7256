import { foldCellText } from "@sheaf/core";
import { stepIdOfRow, WORKSHEETS, type FindingLog, type WorksheetName } from "@sheaf/model";
import type { Cell, Grid, GridRow } from "@sheaf/tables";
import { readUnit, type SpeltUnit } from "./units.ts";

/** COBie's word for no value. */
const UNSET = /^n[/.]a\.?$/i;
/** A line of prose below the table, such as "Source: the handover of 2012". */
const REMARK = /^\*|: |\S+ \S+ \S+ \S+/;
/** The header may stand below a title. */
const MAX_TITLE_ROWS = 20;

/** Later versions of COBie, and some exporters, head these columns otherwise. */
const OTHER_HEADINGS: Record<string, string> = {
  externalidentifier: "extidentifier",
  externalobject: "extobject",
  levelname: "floorname",
  floor: "floorname",
  type: "typename",
  spaces: "space",
  spacename: "space",
  spacenames: "space",
  componentname: "componentnames",
  netfloorarea: "netarea",
  grossfloorarea: "grossarea",
};

/** Gives the unit at a heading's end, as in "NetArea (sq ft)" or "Net area m2". */
function unitInHeading(heading: string): SpeltUnit | undefined {
  const [, inBrackets, afterArea] = /[([](.*)[)\]]$|area[ _]+(?![([])(.+)$/i.exec(heading) ?? [];
  return readUnit(inBrackets ?? afterArea);
}

const withoutRemark = (heading: string): string =>
  heading.replace(/[([].*[)\]]/, "").replace(/(?<=area)[ _].*/i, (rest) => (readUnit(rest) ? "" : rest));

/** Headings are compared by their letters and digits alone, and without a remark. */
function headingKey(heading: string): string {
  const key = foldCellText(withoutRemark(heading)).replace(/[^\p{L}\d]/gu, "");
  return OTHER_HEADINGS[key] ?? key;
}

/** Besides its own name, a worksheet may have one such as "Spaces", "COBie.Space", "Space list" or "Space (2)". */
export function worksheetMeant(name: string): WorksheetName | undefined {
  const folded = foldCellText(name)
    .replace(/cobie|list$|[^\p{L}]/gu, "")
    .replace(/^levels?$/, "floor");
  return WORKSHEETS.find((known) =>
    [known, `${known}s`, known.replace(/y$/, "ies")].some((one) => one.toLowerCase() === folded),
  );
}

export class Row {
  constructor(
    readonly worksheet: Worksheet,
    private readonly source: GridRow,
  ) {}

  get number(): number {
    return this.source.number;
  }

  get stepId(): number {
    return stepIdOfRow(this.worksheet.name, this.number);
  }

  get name(): string | undefined {
    return this.text("Name");
  }

  cell(heading: string): Cell | undefined {
    const cell = this.source.cells.get(this.worksheet.columnOf(heading));
    return cell && !UNSET.test(cell.text) ? cell : undefined;
  }

  /** An error of a formula is no text. */
  text(heading: string): string | undefined {
    const cell = this.cell(heading);
    return cell && (!cell.fault || cell.isDate) ? cell.text.normalize() : undefined;
  }

  toString(): string {
    return `${this.worksheet.name}, row ${this.number}${this.name ? ` ("${this.name.slice(0, 80)}")` : ""}`;
  }
}

/** One worksheet's rows below its header. One that the workbook lacks has none. */
export class Worksheet {
  readonly rows: Row[] = [];
  readonly headings: string[] = [];
  private readonly columns = new Map<string, number>();
  private readonly units = new Map<number, SpeltUnit | undefined>();
  private readonly asked = new Map<string, number>();

  constructor(
    readonly name: WorksheetName,
    grid: Grid | undefined,
    findings: FindingLog,
  ) {
    const all = grid?.rows ?? [];
    const isHeader = ({ cells }: GridRow): boolean =>
      [...cells.values()].some(({ text }) => headingKey(text) === "name");
    const start = all.slice(0, MAX_TITLE_ROWS).findIndex(isHeader);
    const header = all[start];
    if (!header) {
      if (all.length > 1)
        findings.add(
          "MALFORMED_RECORD",
          null,
          `The worksheet ${name} has no column headed Name, and is left out. Put its header back.`,
        );
      return;
    }
    for (const [column, { text }] of header.cells) {
      if (this.columns.has(headingKey(text))) continue;
      this.columns.set(headingKey(text), column);
      this.units.set(column, unitInHeading(text));
      this.headings.push(text);
    }
    const repeatsHeader = ({ cells }: GridRow): boolean =>
      [...header.cells].every(([column, { text }]) => cells.get(column)?.text === text);
    const isRemark = ({ cells }: GridRow): boolean =>
      cells.size === 1 && header.cells.size > 1 && [...cells.values()].some(({ text }) => REMARK.test(text));
    const isBlank = ({ cells }: GridRow): boolean => [...cells.values()].every(({ text }) => UNSET.test(text));
    for (const row of all.slice(start + 1))
      if (!repeatsHeader(row) && !isRemark(row) && !isBlank(row)) this.rows.push(new Row(this, row));
  }

  get isPresent(): boolean {
    return this.columns.size > 0;
  }

  /** Gives -1 for a column that the worksheet lacks. */
  columnOf(heading: string): number {
    const column = this.asked.get(heading) ?? this.columns.get(headingKey(heading)) ?? -1;
    this.asked.set(heading, column);
    return column;
  }

  /** Gives the unit that a column's heading names. */
  unitOf(heading: string): SpeltUnit | undefined {
    return this.units.get(this.columnOf(heading));
  }

  cellsOf(...headings: string[]): Cell[] {
    return this.rows.flatMap((row) => headings.flatMap((heading) => row.cell(heading) ?? []));
  }
}

export type Workbook = Record<WorksheetName, Worksheet>;
