import type { ReactNode } from "react";
import { useAnswer, useUrlState } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Downloads } from "../parts/Download.tsx";
import { Card, Choice } from "../parts/Layout.tsx";
import { Await, Empty, Warnings } from "../parts/States.tsx";
import { letRankOf } from "../plans/schemes.ts";

type Line = Rows["affected-zones"];

const COLUMNS: TableColumn<Line>[] = [
  { name: "group", title: "Zone" },
  {
    name: "tenant",
    title: "Tenant today",
    render: ({ tenant, wholes }) => tenant ?? (wholes.length > 0 ? "vacant" : ""),
  },
  { name: "area", type: "area" },
  { name: "spaceNames", title: "Rooms", type: "list" },
];

const hasLeases = ({ group, tenant, wholes }: Line): boolean => wholes.length > 0 && group !== null && tenant !== group;

/** Lists the zones that have rooms which are cut off, in one whole. `shown` has the codes of the warnings above. */
export function CutOffZones({
  asked,
  all,
  shown,
}: {
  asked: Record<string, string>;
  all: Line[];
  shown: string[];
}): ReactNode {
  const [chosen, change] = useUrlState();
  const rankOf = (whole: string): number =>
    letRankOf(whole) + 2 * Number(all.some((row) => row.wholes.includes(whole) && hasLeases(row)));
  const wholes = [...new Set(all.flatMap((row) => row.wholes))].sort((a, b) => rankOf(b) - rankOf(a));
  const within = chosen.within ?? (chosen.zones === "all" ? "" : (wholes[0] ?? ""));
  const parameters = { ...asked, within };
  const options = [...new Set([...wholes, within, ""])].map((whole): [string, string] => [whole, whole || "All zones"]);
  const tools = (
    <>
      {options.length > 1 && (
        <Choice
          label="Within"
          value={within}
          options={options}
          onChange={(value) => change({ within: value, zones: value ? null : "all" }, { replace: true })}
        />
      )}
      <Downloads path="/api/queries/affected-zones" parameters={parameters} />
    </>
  );
  const title = `${rankOf(within) > 0 ? "Tenants" : "Zones"} that are cut off${within && `, in ${within}`}`;
  return (
    <Card title={title} tools={tools} className="answer">
      <Await all={[useAnswer("affected-zones", parameters)]}>
        {({ rows, warnings }) => (
          <>
            <Warnings warnings={warnings.filter(({ code }) => code !== "NO_MATCH" && !shown.includes(code))} />
            {rows.length > 0 ? (
              <DataTable
                label="Zones that are cut off"
                columns={COLUMNS.filter(({ name }) => name !== "tenant" || rows.some(hasLeases))}
                rows={rows}
              />
            ) : (
              <Empty title="No such zone is known to hold these rooms" />
            )}
          </>
        )}
      </Await>
    </Card>
  );
}
