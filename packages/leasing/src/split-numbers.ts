import { foldCellText, groupBy } from "@sheaf/core";
import type { Grid, GridRow } from "@sheaf/tables";
import { roundingTolerance } from "./allocation.ts";
import type { Header } from "./sheet-header.ts";

/**
 * The rows in which a decimal comma has split the share, as it does in a file with commas between cells: 0,6 would read
 * as 0, and 60,5 as 60.
 */
export function findSplitNumbers({ separator }: Grid, header: Header, rows: GridRow[]): Set<GridRow> {
  const split = new Set<GridRow>();
  const column = header.share;
  if (separator !== "," || column === undefined) return split;
  const shareOf = ({ cells }: GridRow): string => cells.get(column)?.text ?? "";
  const nextOf = ({ cells }: GridRow): string => cells.get(column + 1)?.text ?? "";
  const maySplit = (row: GridRow): boolean => /^[+-]?\d+$/.test(shareOf(row)) && /^\d+\s*%?$/.test(nextOf(row));

  const lastHeading = Math.max(...header.row.cells.keys());
  for (const row of rows.filter(maySplit)) {
    const spillsOver = !header.row.cells.has(column + 1) || row.cells.has(lastHeading + 1);
    if (Number(shareOf(row)) === 0 || nextOf(row).endsWith("%") || spillsOver) split.add(row);
  }

  // The next column may as well hold whole numbers of its own, so only the sums tell.
  const isWhole = (percents: number[]): boolean =>
    Math.abs(percents.reduce((sum, percent) => sum + percent, 0) / 100 - 1) <= roundingTolerance(percents.length);
  const stated = header.saysPercent ? rows.filter((row) => /^\d+(\.\d+)?\s*%?$/.test(shareOf(row))) : [];
  for (const same of groupBy(stated, ({ cells }) =>
    foldCellText((cells.get(header.member) ?? cells.get(header.where))?.text ?? ""),
  ).values()) {
    const asRead = same.map((row) => parseFloat(shareOf(row)));
    const joined = same.map((row) => parseFloat(maySplit(row) ? `${shareOf(row)}.${nextOf(row)}` : shareOf(row)));
    if (!isWhole(asRead) && isWhole(joined)) for (const row of same.filter(maySplit)) split.add(row);
  }
  return split;
}
