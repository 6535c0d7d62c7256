import { INCOMPLETE_MARK, INCOMPLETE_NOTE } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { useJson, useUrlState, viewPath } from "../api/hooks.ts";
import type { Occupancy, Rows } from "../api/types.ts";
import { formatArea, formatNumber, formatShare, nameOf } from "../format.ts";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Downloads } from "../parts/Download.tsx";
import { Card, Figures } from "../parts/Layout.tsx";
import { Failed, Warnings } from "../parts/States.tsx";
import type { Scope } from "./Filter.tsx";

type Column = TableColumn<Rows["occupancy"]>;

const UNIT: Column[] = [
  {
    name: "group",
    title: "Unit",
    render: (row) => (
      <Link href={viewPath("leases", row, { unit: row.groupId })}>{nameOf(row.group, row.groupStepId)}</Link>
    ),
  },
  { name: "model" },
  { name: "area", type: "area" },
];
const NEXT: Column[] = [{ name: "nextTenant" }, { name: "nextLeaseStarts", title: "From" }];

function List({
  title,
  count,
  columns,
  rows,
}: {
  title: string;
  count: number;
  columns: Column[];
  rows: Rows["occupancy"][];
}): ReactNode {
  if (count === 0) return null;
  return (
    <>
      <h3>{title + (count > rows.length ? `: the first ${rows.length} of ${count}` : "")}</h3>
      <DataTable label={title} columns={columns} rows={rows} />
    </>
  );
}

/** What is vacant today, and the leases that end soon. Where no model has leases, there is no card. */
export function Vacancy({ scope }: { scope: Scope }): ReactNode {
  const [{ within: chosen }] = useUrlState();
  const { data, error, refetch } = useJson<Occupancy>("/api/dashboard/occupancy", { ...scope, within: chosen });
  if (error) return <Failed error={error} retry={refetch} />;
  if (!data || data.units === 0) return null;
  const { within, area, vacantArea, vacantUnits, endingLeases } = data;
  const mark = data.hasGaps ? INCOMPLETE_MARK : "";
  const downloads = <Downloads path="/api/queries/occupancy" parameters={{ portfolio: scope.portfolio, within }} />;
  return (
    <Card title={`Vacancy within ${within}`} tools={!scope.where && downloads}>
      <Warnings warnings={data.warnings} />
      <Figures
        figures={[
          ["Vacant today", formatArea(vacantArea) + mark],
          ["Of the units' area", formatShare(area > 0 ? vacantArea / area : null) + mark],
          ["Vacant units", `${formatNumber(vacantUnits)} of ${formatNumber(data.units)}`],
          ["Leases ending in half a year", formatNumber(endingLeases)],
        ]}
      />
      <List
        title="Leases that end soon"
        count={endingLeases}
        columns={[...UNIT, { name: "tenant" }, { name: "leaseEnds" }, ...NEXT]}
        rows={data.ending}
      />
      <List title="Vacant units" count={vacantUnits} columns={[...UNIT, ...NEXT]} rows={data.vacant} />
      <p className="footnote">
        A unit that has no lease at all counts as let, to itself. {data.hasGaps && INCOMPLETE_NOTE}
      </p>
    </Card>
  );
}
