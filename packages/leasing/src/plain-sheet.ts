// What the sheets of leases, costs and payments have in common: a few named columns, and one refusal for all bad rows.
import { foldCellText, limitExceeded, SheafError, type Limits, type Warning } from "@sheaf/core";
import { readGrids, type Cell, type Grid, type GridRow } from "@sheaf/tables";
import { refuseRows, type RowFault } from "./row-error.ts";

export interface SheetForm<Name extends string> {
  /** Such as "sheet of costs". */
  title: string;
  /** What each column may be headed, without any unit in brackets. The first two columns must be there. */
  headings: Record<Name, RegExp>;
}

export interface SheetBytes {
  bytes: Buffer;
  encoding?: string;
}

const headingOf = ({ text }: Cell): string =>
  foldCellText(text)
    .replace(/[([].*[)\]]$|(\bin )?(\p{Sc}|\b(eur|usd|gbp|chf)$)|[:*]$/gu, "")
    .replaceAll("_", " ")
    .trim();

const columnsHeaded = ({ cells }: GridRow, heading: RegExp): number[] =>
  [...cells].flatMap(([column, cell]) => (heading.test(headingOf(cell)) ? column : []));

export class PlainSheet<Name extends string> {
  readonly rows: GridRow[];
  readonly faults: RowFault[] = [];
  /** An index is -1 where the sheet lacks that column. */
  readonly columns = {} as Record<Name, number>;

  private constructor(
    private readonly form: SheetForm<Name>,
    readonly grid: Grid,
    readonly header: GridRow,
    readonly warnings: Warning[],
  ) {
    for (const [name, heading] of Object.entries(form.headings) as [Name, RegExp][]) {
      const [column = -1, again] = columnsHeaded(header, heading);
      if (again !== undefined) throw this.refuse(`has two columns for ${name} in row ${header.number}. Rename one`);
      this.columns[name] = column;
    }
    const repeatsHeader = ({ cells }: GridRow): boolean =>
      [...header.cells].every(
        ([column, { text }]) => foldCellText(cells.get(column)?.text ?? "") === foldCellText(text),
      );
    this.rows = grid.rows.filter((row) => row.number > header.number && !repeatsHeader(row));
  }

  /** Finds the one grid with such a header, so one workbook may hold all three sheets. */
  static async read<Name extends string>(
    form: SheetForm<Name>,
    { bytes, encoding }: SheetBytes,
    limits: Limits,
  ): Promise<PlainSheet<Name>> {
    if (bytes.length > limits.sheetBytes) throw limitExceeded(limits, "sheetBytes");
    const { grids, guess } = await readGrids(bytes, limits.sheetBytes, encoding);
    const refuse = (why: string): SheafError => new SheafError("BAD_SHEET", `The ${form.title} ${why}.`);
    const needed = Object.values<RegExp>(form.headings).slice(0, 2);
    const isHeader = (row: GridRow): boolean => needed.every((heading) => columnsHeaded(row, heading).length > 0);
    const all = grids.map((read) => read());
    const [grid, another] = all.filter(({ rows }) => rows.some(isHeader));
    if (!grid) {
      const texts = [...(all[0]?.rows[0]?.cells.values() ?? [])].map(({ text }) => text);
      const seen = texts.length === 0 ? "It is empty" : `Its first row is "${texts.join(", ").slice(0, 80)}"`;
      throw refuse(
        `has no header row with the columns ${Object.keys(form.headings).slice(0, 2).join(" and ")}. ${seen}`,
      );
    }
    if (another && !grid.separator)
      throw refuse(`has two such worksheets, "${grid.name}" and "${another.name}". Hide or delete all but one`);
    if (grid.fault) throw refuse(`cannot be read. ${grid.fault.replace(/\.$/, "")}`);
    const advice = "If names read wrongly, name its code page with --encoding, or save it as CSV UTF-8.";
    const warnings: Warning[] = guess
      ? [{ code: "TEXT_REPAIRED", message: `The ${form.title} has ${guess}. ${advice}` }]
      : [];
    return new PlainSheet(form, grid, grid.rows.find(isHeader) as GridRow, warnings);
  }

  cell({ cells }: GridRow, name: Name): Cell | undefined {
    return cells.get(this.columns[name]);
  }

  cellsOf(...names: Name[]): Cell[] {
    return this.rows.flatMap((row) => names.flatMap((name) => this.cell(row, name) ?? []));
  }

  /** Gives a row's cells under no heading that follow the sheet's first column. */
  strayCells({ cells }: GridRow): Cell[] {
    const first = Math.min(...this.header.cells.keys());
    return [...cells].flatMap(([column, cell]) => (column > first && !this.header.cells.has(column) ? cell : []));
  }

  /** Gives the columns that have a heading which Sheaf does not know. */
  furtherColumns(): { heading: string; cells: Cell[] }[] {
    return [...this.header.cells]
      .filter(([column]) => !Object.values(this.columns).includes(column))
      .map(([column, { text }]) => ({
        heading: text,
        cells: this.rows.flatMap(({ cells }) => cells.get(column) ?? []),
      }));
  }

  refuse(why: string): SheafError {
    return new SheafError("BAD_SHEET", `The ${this.form.title} ${why}.`);
  }

  /** Throws if any row is bad. `outcome` says what that means, such as "nothing was changed". */
  check(outcome: string): void {
    if (this.faults.length > 0) throw refuseRows(this.faults, this.form.title, outcome);
  }
}
