import { inChunks, warningText } from "@sheaf/core";
import { cellValue } from "@sheaf/tables";
import ExcelJS from "exceljs";
import { planPicture } from "./plan-picture.ts";
import { PLAN_LEGEND, SmallPlans, type TenantPlan } from "./small-plans.ts";
import {
  basisOf,
  cellText,
  originOf,
  ROOM_COLUMNS,
  STATEMENT_NOTE,
  summaryColumns,
  totalLine,
  totalOfRooms,
  warningNoteOf,
  type Statement,
  type StatementColumn,
  type StatementTenant,
} from "./statement.ts";

/** Each picture takes some milliseconds and kilobytes, so the tenants after this many get none. */
const MAX_PICTURES = 1_000;
export const NUMBER_FORMATS = {
  text: "@",
  integer: "0",
  area: "#,##0.00",
  share: "0.00%",
  percent: "0.00%",
  money: "#,##0.00",
};
const COLUMN_WIDTHS = [25, 25, 16, 12, 11, 14, 14];
/** About as many characters as fit across a page. */
const LINE_LENGTH = 105;
/** The columns at which plans start, side by side, and their width in pixels. */
const PICTURE_COLUMNS = [0, 1, 2, 4];
const PICTURE_WIDTH = 165;
/** The height of a table's row, in points. */
const LINE_HEIGHT = 13;
const THIN = { style: "thin" } as const;
const QUIET = { size: 9, color: { argb: "FF555555" } };

const textCell = (text: string): ExcelJS.CellValue => cellValue(text, { name: "" });

/** One worksheet that prints a page wide. */
class Page {
  private readonly sheet: ExcelJS.Worksheet;

  constructor(
    private readonly workbook: ExcelJS.Workbook,
    name: string,
    private readonly columnCount: number,
  ) {
    const margins = { left: 0.55, right: 0.55, top: 0.55, bottom: 0.55, header: 0.3, footer: 0.3 };
    this.sheet = workbook.addWorksheet(name, {
      views: [{ showGridLines: false }],
      pageSetup: { paperSize: 9 as ExcelJS.PaperSize, fitToPage: true, fitToWidth: 1, fitToHeight: 0, margins },
    });
    this.sheet.columns = COLUMN_WIDTHS.slice(0, columnCount).map((width) => ({ width }));
  }

  /** A paragraph across the page. A merged cell does not grow by itself, so its height is estimated. */
  line(text: string, font: Partial<ExcelJS.Font> = {}): void {
    const size = font.size ?? 10;
    const row = this.sheet.addRow([textCell(text)]);
    this.sheet.mergeCells(row.number, 1, row.number, this.columnCount);
    row.font = { name: "Calibri", size, ...font };
    row.alignment = { wrapText: true, vertical: "top" };
    row.height = Math.min(400, Math.max(1, Math.ceil((text.length * size) / 10 / LINE_LENGTH)) * size * 1.4);
  }

  table<Item>(columns: StatementColumn<Item>[], items: Item[], total?: Item): void {
    const add = (values: ExcelJS.CellValue[], border?: Partial<ExcelJS.Borders>): void => {
      const row = this.sheet.addRow(values);
      if (values.every((value, index) => typeof value !== "string" || value.length <= (COLUMN_WIDTHS[index] ?? 0)))
        row.height = LINE_HEIGHT;
      columns.forEach(({ type }, index) => {
        const alignment = { horizontal: type === "text" ? "left" : "right", vertical: "top", wrapText: true } as const;
        const font = { name: "Calibri", size: 10, bold: border !== undefined };
        row.getCell(index + 1).style = { numFmt: NUMBER_FORMATS[type], alignment, border, font };
      });
    };
    const valuesOf = (item: Item): ExcelJS.CellValue[] =>
      columns.map(({ of, type }) => {
        const value = of(item);
        return typeof value === "number" ? value / (type === "percent" ? 100 : 1) : textCell(cellText(value, type));
      });
    this.sheet.addRow([]).height = LINE_HEIGHT / 2;
    add(
      columns.map(({ title }) => title),
      { bottom: THIN },
    );
    for (const item of items) add(valuesOf(item));
    if (total) add(valuesOf(total), { top: THIN });
    this.sheet.addRow([]).height = LINE_HEIGHT / 2;
  }

  plans(plans: TenantPlan[]): void {
    for (const plansInRow of inChunks(plans, PICTURE_COLUMNS.length)) {
      const captions = this.sheet.addRow([]);
      const row = this.sheet.addRow([""]);
      const heights = plansInRow.map(({ plan }) => (PICTURE_WIDTH * plan.height) / plan.width);
      row.height = 0.75 * Math.max(...heights) + 4;
      plansInRow.forEach((tenantPlan, index) => {
        const column = PICTURE_COLUMNS[index] ?? 0;
        Object.assign(captions.getCell(column + 1), {
          value: textCell(tenantPlan.plan.name),
          font: { name: "Calibri", ...QUIET },
        });
        const image = this.workbook.addImage({ base64: planPicture(tenantPlan).toString("base64"), extension: "png" });
        const size = { width: PICTURE_WIDTH, height: heights[index] ?? 0 };
        this.sheet.addImage(image, { tl: { col: column, row: row.number - 1 }, ext: size });
      });
    }
    if (plans.length > 0) this.line(PLAN_LEGEND, QUIET);
  }
}

/**
 * Excel allows 31 characters in a worksheet's name, forbids some signs, and allows no name twice, so each name starts
 * with a number.
 */
function worksheetName({ name }: StatementTenant, index: number): string {
  const plain = `${index + 1} ${name}`
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff\\/?*[\]:']/gu, " ")
    .replace(/_(?=x[\da-f]{4}_)/gi, " ");
  return plain
    .slice(0, 31)
    .replace(/\p{Cs}$/u, "")
    .trim();
}

/** A statement as a workbook: a worksheet for the summary, and one for each tenant. */
export async function statementWorkbook(statement: Statement): Promise<Buffer> {
  const workbook = new ExcelJS.Workbook();
  workbook.creator = workbook.lastModifiedBy = "Sheaf";
  const columns = summaryColumns(statement);
  const columnCount = Math.max(columns.length, ROOM_COLUMNS.length);
  const title = { size: 16, bold: true };
  const warned = { color: { argb: "FF9A3412" } };

  const summary = new Page(workbook, "Summary", columnCount);
  summary.line(`Statement for ${statement.building}`, title);
  summary.line(originOf(statement), QUIET);
  summary.table(columns, statement.tenants, totalLine(statement));
  for (const warning of statement.warnings) summary.line(warningText(warning), warned);
  summary.line(STATEMENT_NOTE, QUIET);

  const plans = new SmallPlans(statement.plans);
  const basis = basisOf(statement);
  const warningNote = warningNoteOf(statement);
  let pictures = 0;
  statement.tenants.forEach((tenant, index) => {
    const page = new Page(workbook, worksheetName(tenant, index), columnCount);
    page.line(tenant.name, title);
    page.line(statement.building);
    page.line(originOf(statement), QUIET);
    page.table(columns, [tenant]);
    page.line(basis, QUIET);
    if (warningNote) page.line(warningNote, warned);
    const tenantPlans = plans.of(tenant);
    if ((pictures += tenantPlans.length) <= MAX_PICTURES) page.plans(tenantPlans);
    else page.line("This workbook has too many tenants for more plans. The statement as HTML has them all.", QUIET);
    page.table(ROOM_COLUMNS, tenant.rooms, totalOfRooms(tenant));
  });
  return Buffer.from(await workbook.xlsx.writeBuffer());
}
