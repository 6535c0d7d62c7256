import type { ReactNode } from "react";
import type { DashboardTotals } from "../api/types.ts";
import { formatArea, formatNumber, formatShare, UNKNOWN } from "../format.ts";
import { Figures } from "../parts/Layout.tsx";
import { Warnings } from "../parts/States.tsx";

const MAX_OPEN_WARNINGS = 2;

/** Many warnings would push the figures off the screen, so they are folded under one line. A twin doubles a whole total. */
function Doubts({ warnings }: Pick<DashboardTotals, "warnings">): ReactNode {
  const twins = warnings.filter(({ code }) => code === "SAME_BUILDING");
  const others = warnings.filter(({ code }) => !["SAME_BUILDING", "NO_MODEL", "MODEL_HAS_ERRORS"].includes(code));
  if (others.length <= MAX_OPEN_WARNINGS) return <Warnings warnings={[...twins, ...others]} />;
  return (
    <>
      <Warnings warnings={twins} />
      <details className="notice warning">
        <summary>{others.length} warnings concern these figures. Readiness, below, ranks the models.</summary>
        <Warnings warnings={others} />
      </details>
    </>
  );
}

/** The dashboard's headline figures. */
export function Totals({ totals, isFiltered }: { totals: DashboardTotals; isFiltered: boolean }): ReactNode {
  const { area, portfolios, repeatedArea } = totals;
  const shareOf = (part: number): string => (area ? formatShare(part / area) : UNKNOWN);
  const figures: [string, string][] = [
    ["Models", formatNumber(totals.models)],
    [totals.roomsWithoutArea > 0 ? "Floor area, where known" : "Floor area", formatArea(area)],
    ["Use known", shareOf(totals.areaWithUse)],
    ["In a zone", shareOf(totals.zonedArea)],
    ["Models with errors", formatNumber(totals.modelsWithErrors)],
  ];
  return (
    <>
      <Doubts warnings={totals.warnings} />
      {portfolios > 1 && (
        <p className="muted">
          These figures add up {portfolios} portfolios. A building that is in several counts in each.
        </p>
      )}
      {/* The zoned area is known for whole models only. */}
      <Figures figures={figures.filter(([label]) => !isFiltered || label !== "In a zone")} />
      {repeatedArea > 0 && !isFiltered && (
        <p className="muted">
          That leaves out {formatArea(repeatedArea)} of rooms that a second file of their building repeats.
        </p>
      )}
    </>
  );
}
