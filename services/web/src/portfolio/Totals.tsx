import type { ReactNode } from "react";
import type { Rows } from "../api/types.ts";
import { formatArea, formatNumber, formatShare, sumOf, UNKNOWN } from "../format.ts";
import { Figures } from "../parts/Layout.tsx";

interface Props {
  models: Rows["portfolio"][];
  buildings: Rows["buildings"][];
  isFiltered: boolean;
}

/** The dashboard's headline figures. */
export function Totals({ models, buildings, isFiltered }: Props): ReactNode {
  const area = sumOf(buildings.map((row) => row.area));
  const shareOf = (part: number | null): string => (area ? formatShare((part ?? 0) / area) : UNKNOWN);
  const repeated = sumOf(models.map((row) => row.repeatedArea)) ?? 0;
  // Which of a file's repeated rooms are zoned is not known, so they are taken off first.
  const zonedArea = sumOf(
    models.map(({ zonedArea: zoned, repeatedArea }) =>
      zoned === null ? null : Math.max(0, zoned - (repeatedArea ?? 0)),
    ),
  );
  const portfolios = new Set(models.map((row) => row.portfolio)).size;
  const figures: [string, string][] = [
    ["Models", formatNumber(models.length)],
    [buildings.some(({ missing }) => missing > 0) ? "Floor area, where known" : "Floor area", formatArea(area)],
    ["Use known", shareOf(sumOf(buildings.map((row) => (row.area ?? 0) - row.unknownUse)))],
    ["In a zone", shareOf(zonedArea)],
    ["Models with errors", formatNumber(models.filter(({ errors }) => errors > 0).length)],
  ];
  return (
    <>
      {portfolios > 1 && (
        <p className="muted">
          These figures add up {portfolios} portfolios. A building that is in several counts in each.
        </p>
      )}
      {/* The zoned area is known for whole models only. */}
      <Figures figures={figures.filter(([label]) => !isFiltered || label !== "In a zone")} />
      {repeated > 0 && !isFiltered && (
        <p className="muted">
          That leaves out {formatArea(repeated)} of rooms that a second file of their building repeats.
        </p>
      )}
    </>
  );
}
