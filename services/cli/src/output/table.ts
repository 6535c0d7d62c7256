import { INCOMPLETE_MARK, INCOMPLETE_NOTE, isIncomplete, plural, type Column, type Row, type Table } from "@sheaf/core";
import { shownText, widthOf, wrap } from "./table-cells.ts";

/** The layout comes from the first rows, and the rest stream through it. */
const ROWS_MEASURED = 2_000;
const GUTTER = "  ";
const NARROWEST = 12;
const WIDEST = 400;

interface SizedColumn extends Column {
  width: number;
  longestWord: number;
  /** The column's cells are there to be copied, as a job's id is, so no word in them is ever broken. */
  isCopied?: boolean;
  isNumeric: boolean;
  /** Some cell is an incomplete total, so the column is one character wider for its mark. */
  hasMarks: boolean;
}

const totalWidth = (columns: SizedColumn[]): number =>
  columns.reduce((sum, { width }) => sum + width + GUTTER.length, -GUTTER.length);

function measure(columns: Column[], sample: Row[]): SizedColumn[] {
  return columns.map((column) => {
    const hasMarks = sample.some((row) => isIncomplete(row, column));
    const values = sample.map((row) => row[column.name] ?? null).filter((value) => value !== null);
    const isNumeric =
      values.length > 0
        ? values.every((value) => typeof value === "number")
        : shownText({ [column.name]: null }, column) !== "";
    const widest = Math.max(...sample.map((row) => widthOf(shownText(row, column))));
    const words = sample.flatMap((row) => shownText(row, column).split(" "));
    const longestWord = Math.min(
      40,
      words.reduce((max, word) => Math.max(max, widthOf(word)), 0),
    );
    return {
      ...column,
      longestWord,
      isCopied: column.name === "id",
      isNumeric,
      hasMarks,
      width: Math.min(WIDEST, Math.max(widthOf(column.name), widest + Number(hasMarks))),
    };
  });
}

/** Finds the step id columns without which some rows would look alike. */
function tellingIds(all: SizedColumn[], sample: Row[]): SizedColumn[] {
  const looksWith = (ids: SizedColumn[]): number => {
    const shown = all.filter((column) => column.type !== "id" || ids.includes(column));
    return new Set(sample.map((row) => shown.map((column) => shownText(row, column)).join("\t"))).size;
  };
  const telling: SizedColumn[] = [];
  for (const column of all.filter(({ name, type }) => type === "id" && /stepId$/i.test(name))) {
    if (looksWith([...telling, column]) > looksWith(telling)) telling.push(column);
  }
  return telling;
}

/** The usual value says nothing: it is empty, a weight of 1, a zone that is its own tenant, or says that the file states the row. */
function isUsualValue({ name }: Column, row: Row): boolean {
  const value = row[name];
  if (name === "tenant") return value === row.group || String(row.wholes) === "";
  if (Array.isArray(value)) return value.every((item) => item === "stated");
  return name === "weight" ? value === 1 : !value || value === "stated";
}

/** To fit, a table first drops its ids, then columns that say nothing or one thing, and then wraps its widest texts. */
function fit(
  all: SizedColumn[],
  sample: Row[],
  isWhole: boolean,
  width: number,
): { columns: SizedColumn[]; caption: string; dropped: string[] } {
  const isConstant = ({ name }: Column): boolean => isWhole && sample.every((row) => row[name] === sample[0]?.[name]);
  const isBlank = (column: Column): boolean =>
    isWhole && sample.every((row) => ["", "-", column.type === "gap" ? "0" : ""].includes(shownText(row, column)));
  const telling = tellingIds(all, sample);
  // The columns that follow the ids are about rare cases, and go with them unless a row is such a case.
  const firstId = all.findIndex(({ type }) => type === "id");
  const isUsual = (column: Column, index: number): boolean =>
    firstId >= 0 && index > firstId && !column.isChosen && sample.every((row) => isUsualValue(column, row)) && isWhole;
  const ids =
    totalWidth(all) > width
      ? all.filter((column, index) => (column.type === "id" && !telling.includes(column)) || isUsual(column, index))
      : [];
  let columns = all.filter((column) => !ids.includes(column));
  // The value of a second key is read together with that of the first.
  const across = columns.find(({ name }) => name === "across");
  const value = columns.findIndex(({ name }) => name === "value");
  if (across && value >= 0) columns = columns.filter((column) => column !== across).toSpliced(value + 1, 0, across);
  const drop = (test: (column: SizedColumn) => boolean): SizedColumn[] => {
    const gone = totalWidth(columns) > width ? columns.filter(test) : [];
    columns = columns.filter((column) => !gone.includes(column));
    return gone;
  };
  drop((column) => !column.isChosen && isBlank(column) && (column.type === "gap" || !column.isNumeric));
  // A question about a network repeats the object that was asked about in the column after the model.
  const subject = all.some(({ name }) => name === "device") ? all[2]?.name : undefined;
  const lifted = drop((column) => ["portfolio", "model", subject].includes(column.name) && isConstant(column));
  for (const mayBreakWords of [false, true]) {
    const canShrink = (column: SizedColumn): boolean =>
      !column.isNumeric &&
      column.width >
        Math.max(NARROWEST, column.name.length, mayBreakWords && !column.isCopied ? 0 : column.longestWord);
    while (totalWidth(columns) > width) {
      const [widest] = columns.filter(canShrink).sort((a, b) => b.width - a.width);
      if (!widest) break;
      widest.width--;
    }
  }
  // Rather than give up on a table, the areas after the ids go whatever they hold.
  const last = drop((column) => firstId >= 0 && all.indexOf(column) > firstId && column.type === "area");
  const caption = lifted.map((column) => `${column.name}: ${shownText(sample[0] ?? {}, column)}`).join("   ");
  return { columns, caption, dropped: [...ids, ...last].map(({ name }) => name) };
}

function rowLines(cells: string[], columns: SizedColumn[]): string {
  const wrapped = columns.map(({ width, isNumeric }, index) =>
    isNumeric ? [cells[index] ?? ""] : wrap(cells[index] ?? "", width),
  );
  const lines = Array.from({ length: Math.max(...wrapped.map(({ length }) => length)) }, (_, line) =>
    columns.map(({ width, isNumeric }, index) => {
      const text = wrapped[index]?.[line] ?? "";
      const padding = " ".repeat(Math.max(0, width - widthOf(text)));
      return isNumeric ? padding + text : text + padding;
    }),
  );
  return lines.map((line) => `${line.join(GUTTER).trimEnd()}\n`).join("");
}

/** Where not even wrapped columns fit, each row becomes a block of its own. */
function rowBlock(cells: string[], columns: SizedColumn[], width: number): string {
  const label: SizedColumn = {
    name: "",
    width: Math.max(...columns.map(({ name }) => widthOf(name))),
    longestWord: 0,
    isNumeric: false,
    hasMarks: false,
  };
  const value = { ...label, width: Math.max(NARROWEST, width - label.width - GUTTER.length) };
  return `${columns.map(({ name }, index) => rowLines([name, cells[index] ?? ""], [label, value])).join("")}\n`;
}

/** A result as text of at most `width` columns. What it has to leave out, it says in `notes`. */
export async function* tableText(
  { columns: all, rows }: Table,
  width: number,
  notes: string[],
): AsyncGenerator<string> {
  let layout: SizedColumn[] | undefined;
  let pending: Row[] = [];
  let hasMarks = false;
  function flush(isWhole: boolean): string {
    let head = "";
    if (!layout) {
      const { columns, caption, dropped } = fit(measure(all, pending), pending, isWhole, width);
      layout = columns;
      head = caption && `${wrap(caption, width).join("\n")}\n`;
      const names = columns.map(({ name }) => shownText({ name }, { name: "name" }));
      if (totalWidth(columns) <= width)
        head +=
          rowLines(names, columns) +
          rowLines(
            columns.map((column) => "─".repeat(column.width)),
            columns,
          );
      if (dropped.length > 0)
        notes.push(
          `(${plural(dropped.length, "more column")}, ${dropped.length > 1 ? "such as " : ""}${dropped[0]}, with --format csv or json)`,
        );
    }
    const sized = layout;
    const texts = pending.map((row) => {
      const cells = sized.map((column) => {
        const isMarked = isIncomplete(row, column);
        hasMarks ||= isMarked;
        return shownText(row, column) + (isMarked ? INCOMPLETE_MARK : column.hasMarks ? " " : "");
      });
      return totalWidth(sized) <= width ? rowLines(cells, sized) : rowBlock(cells, sized, width);
    });
    pending = [];
    return head + texts.join("");
  }
  for await (const row of rows) if (pending.push(row) >= ROWS_MEASURED) yield flush(false);
  if (pending.length > 0) yield flush(true);
  if (hasMarks) yield `${wrap(INCOMPLETE_NOTE, width).join("\n")}\n`;
}
