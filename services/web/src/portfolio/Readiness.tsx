import type { ReactNode } from "react";
import { Link } from "wouter";
import { viewPath } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { UNKNOWN } from "../format.ts";
import type { TableColumn } from "../parts/DataTable.tsx";
import { Downloads } from "../parts/Download.tsx";
import { Card } from "../parts/Layout.tsx";
import { PagedTable } from "../parts/PagedTable.tsx";
import {} from "../parts/States.tsx";
import type { Scope } from "./Filter.tsx";

type Line = Rows["readiness"];
type Percentage = "areaKnown" | "areaInDoubt" | "useKnown" | "inSystem" | "located" | "traceable";

const BADGES: Record<string, string> = { low: "error", medium: "warning" };

/** Rounds to whole percent, but never to "none" or "all" where that is not so. */
function percentText(percent: number | null): string {
  if (percent === null) return UNKNOWN;
  return `${percent > 0 && percent < 100 - 1e-9 ? Math.min(99, Math.max(1, Math.round(percent))) : Math.round(percent)}%`;
}

const percentage = (name: Percentage, description: string): TableColumn<Line> => ({
  name,
  type: "percent",
  description,
  render: (row) => percentText(row[name]),
});

const COLUMNS: TableColumn<Line>[] = [
  {
    name: "model",
    title: "Model, and what to fix first",
    render: (row) => (
      <span className="advice">
        <Link href={viewPath("findings", row)}>{row.model}</Link> <span className="muted">{row.advice}</span>
      </span>
    ),
  },
  { name: "trust", render: ({ trust }) => <span className={`badge ${BADGES[trust] ?? ""}`}>{trust}</span> },
  percentage("areaKnown", "Rooms that have an area"),
  percentage("areaInDoubt", "Area that a finding puts in doubt"),
  percentage("useKnown", "Area that has a use"),
  percentage("inSystem", "Terminals and devices that are in a system"),
  percentage("located", "Terminals and devices that are in a known room"),
  percentage("traceable", "Valves, dampers and breakers that can be traced"),
];

/** Says how far each model can be trusted, the worst first. */
export function Readiness({ scope }: { scope: Scope }): ReactNode {
  return (
    <Card title="Readiness" className="capped" tools={<Downloads path="/api/queries/readiness" parameters={scope} />}>
      <PagedTable label="Readiness" query="readiness" parameters={scope} columns={COLUMNS} />
    </Card>
  );
}
