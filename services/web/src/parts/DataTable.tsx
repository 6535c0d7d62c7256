import { byColumn, groupBy, INCOMPLETE_MARK, INCOMPLETE_NOTE, isIncomplete, type Row } from "@sheaf/core";
import { useMemo, useState, type ReactNode } from "react";
import { Link } from "wouter";
import { objectPath } from "../api/addresses.ts";
import { formatNumber, nameOf, plural, titleOf } from "../format.ts";

interface Column {
  name: string;
  type?: string;
  description?: string;
}

export interface TableColumn<Item> extends Column {
  title?: string;
  render?: (row: Item) => ReactNode;
  /** The server cannot sort by a column that only the page has. */
  isUnsorted?: boolean;
}

export interface Order {
  column: Column;
  sign: number;
}

const ROWS_AT_ONCE = 200;
const NUMERIC = ["integer", "gap", "number", "total", "area", "percent", "money"];

function textOf(value: unknown, { type }: Column): string {
  if (typeof value === "number" || (value === null && NUMERIC.includes(type ?? ""))) return formatNumber(value, type);
  return Array.isArray(value)
    ? value.join(type === "route" ? " → " : "; ")
    : ((value as string | boolean | null)?.toString() ?? "");
}

const headingOf = ({ title, name, type }: Column & { title?: string }): string =>
  title ?? titleOf(name) + (type === "area" ? " (m²)" : "");

/** Finds, for each column, the names that stand for more than one object of a model. */
function repeatedNames(rows: Row[], columns: Column[]): Map<string, Set<unknown>> {
  return new Map(
    columns.map(({ name }) => {
      const namesakes = [...groupBy(rows, (row) => `${String(row.model)} ${String(row[name])}`).values()];
      const repeated = namesakes.filter((same) =>
        same.some((row) => row[`${name}StepId`] !== same[0]?.[`${name}StepId`]),
      );
      return [name, new Set(repeated.map((same) => same[0]?.[name]))];
    }),
  );
}

/** A name leads to its object, wherever the row says which that is. A repeated name comes with its step id. */
function linkOf(row: Row, { name }: Column, repeated: Set<unknown> | undefined): ReactNode {
  // A room or a zone may be in another model of the building.
  const { portfolio, [`${name}Model`]: model = row.model, [`${name}StepId`]: stepId, [`${name}Id`]: globalId } = row;
  if (typeof stepId !== "number" || typeof portfolio !== "string" || typeof model !== "string") return undefined;
  return (
    <Link href={objectPath({ portfolio, model }, stepId, globalId as string | undefined)}>
      {nameOf(row[name] as string | null, stepId)}
      {Boolean(row[name]) && repeated?.has(row[name]) && ` #${stepId}`}
    </Link>
  );
}

/** On a narrow screen each row becomes a block, so that no figure is out of view. */
export function DataTable<Item extends Row>({
  label,
  columns,
  rows,
  onOrder,
}: {
  label: string;
  columns: TableColumn<Item>[];
  rows: Item[];
  /** Where this is given, the rows are one page of many, and the caller sorts them. */
  onOrder?: (order: Order) => void;
}): ReactNode {
  const [order, setOrder] = useState<Order>();
  const [shown, setShown] = useState(ROWS_AT_ONCE);
  const sorted = useMemo(
    () => (order && !onOrder ? rows.toSorted(byColumn(order.column.name, order.sign)) : rows),
    [rows, order, onOrder],
  );
  const visible = sorted.slice(0, shown);
  const repeated = repeatedNames(visible, columns);
  const classOf = ({ type = "" }: Column): string | undefined =>
    NUMERIC.includes(type) ? "numeric" : type === "id" ? "id" : undefined;
  const signOf = ({ name }: Column): number => (order?.column.name === name ? order.sign : 0);
  function sortBy(column: Column): void {
    const next = { column, sign: signOf(column) === 1 ? -1 : 1 };
    setOrder(next);
    onOrder?.(next);
  }

  return (
    <>
      <div className="scrolls" tabIndex={0} role="group" aria-label={label}>
        <table aria-label={label} className="stacked">
          <thead>
            <tr>
              {columns.map((column) => (
                <th
                  key={column.name}
                  scope="col"
                  className={classOf(column)}
                  aria-sort={(["descending", undefined, "ascending"] as const)[signOf(column) + 1]}
                >
                  {column.isUnsorted ? (
                    headingOf(column)
                  ) : (
                    <button title={column.description} onClick={() => sortBy(column)}>
                      {headingOf(column)}
                    </button>
                  )}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {visible.map((row, index) => (
              <tr key={index}>
                {columns.map((column) => (
                  <td key={column.name} data-heading={headingOf(column)} className={classOf(column)}>
                    {column.render?.(row) ??
                      linkOf(row, column, repeated.get(column.name)) ??
                      textOf(row[column.name], column)}
                    {isIncomplete(row, column) && <span className="gap">{INCOMPLETE_MARK}</span>}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {visible.some((row) => columns.some((column) => isIncomplete(row, column))) && (
        <p className="footnote">{INCOMPLETE_NOTE}</p>
      )}
      {rows.length > shown && (
        <p className="footnote tools">
          {shown} of {plural(rows.length, "row")} <button onClick={() => setShown(shown * 3)}>Show more</button>
        </p>
      )}
    </>
  );
}
