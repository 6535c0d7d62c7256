import type { ModelKey, Row } from "@sheaf/core";
import type { ReactNode } from "react";
import { useAnswer, useUrlState } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { formatNumber, nameOf } from "../format.ts";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Downloads } from "../parts/Download.tsx";
import { Card, Choice, Figures } from "../parts/Layout.tsx";
import { Await, Empty, SHOWN_ABOVE, Warnings } from "../parts/States.tsx";
import { howColumn } from "../systems/how.tsx";

const COLUMNS: TableColumn<Rows["members"]>[] = [
  { name: "member" },
  { name: "longName" },
  { name: "memberClass", title: "Class" },
  howColumn(),
  { name: "weight", type: "number" },
  { name: "depth", type: "integer" },
  { name: "area", type: "area" },
  {
    name: "covered",
    title: "Note",
    render: ({ covered }) => (covered ? "gives way: the same floor as another member" : ""),
  },
];

export function GroupPanel({ at, group }: { at: ModelKey; group: Rows["groups"] }): ReactNode {
  const [{ measure = group.groupClass === "IfcZone" ? "area" : "count" }, change] = useUrlState();
  const asked = { ...at, group: group.groupId || group.group };
  const members = useAnswer("members", asked);
  const totals = useAnswer("rollup", { ...asked, measure });
  const measures = useAnswer("measures", at);
  const units = new Map([
    ["count", null],
    ["area", "m²"],
    ...(measures.data?.rows.map((row) => [row.measure, row.unit] as const) ?? []),
  ]);
  // GlobalIds and names may repeat; step ids do not.
  const isThis = ({ groupStepId }: { groupStepId: number }): boolean => groupStepId === group.groupStepId;
  const tools = (
    <>
      <Choice
        label="Add up"
        value={measure}
        options={[...units.keys()].map((name) => [name, name])}
        onChange={(value) => change({ measure: value })}
      />
      <Downloads path="/api/queries/members" parameters={asked} />
    </>
  );
  return (
    <Card title={`${nameOf(group.group, group.groupStepId)} (${group.groupClass})`} tools={tools}>
      {!group.isSystem && group.description && <p>{group.description}</p>}
      <Await all={[members, totals]}>
        {({ rows }, sums) => {
          const { total, counted, missing, undefinedWeights } = sums.rows.find(isThis) ?? {};
          if (!rows.some(isThis)) return <Empty title="This group has no members" />;
          return (
            <>
              <Warnings warnings={sums.warnings} except={SHOWN_ABOVE} />
              <Figures
                figures={[
                  [
                    missing ? "Weighted total, incomplete" : "Weighted total",
                    `${formatNumber(total, measure === "area" ? "area" : "total")} ${(total !== null && units.get(measure)) || ""}`,
                  ],
                  ["Members counted", formatNumber(counted)],
                  ["Without a value", formatNumber(missing)],
                  ["Undefined weights", formatNumber(undefinedWeights)],
                ]}
              />
              <DataTable
                label="Members"
                columns={COLUMNS.filter(
                  ({ name }) =>
                    !["longName", "area", "covered"].includes(name) || rows.some((row) => (row as Row)[name]),
                )}
                rows={rows.filter(isThis)}
              />
            </>
          );
        }}
      </Await>
    </Card>
  );
}
