import type { ReactNode } from "react";
import { useAnswer, useUrlState } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { formatArea, formatNumber, plural } from "../format.ts";
import { Bars, Legend } from "../parts/Bars.tsx";
import { Downloads } from "../parts/Download.tsx";
import { Card } from "../parts/Layout.tsx";
import { Folded, PagedTable } from "../parts/PagedTable.tsx";
import { colourOf, GREY } from "../parts/palette.tsx";
import { Await } from "../parts/States.tsx";
import type { Scope } from "./Filter.tsx";
import { addressOfRow, RoomsBehind } from "./RoomsBehind.tsx";

type Building = Rows["buildings"];

const MAX_BARS = 16;
const PARTS = [
  { column: "usable", label: "Usable", colour: colourOf(2) },
  { column: "circulation", label: "Circulation", colour: colourOf(4) },
  { column: "plant", label: "Plant", colour: colourOf(1) },
  { column: "unknownUse", label: "No use", colour: GREY },
] as const;

const COLUMNS = [
  { name: "building" },
  { name: "portfolio" },
  { name: "efficiency", type: "percent" },
  ...["area", "usable", "circulation", "plant", "outdoor", "unknownUse"].map((name) => ({ name, type: "area" })),
];

function Ranking({ rows }: { rows: Building[] }): ReactNode {
  const [, change] = useUrlState();
  const isMixed = new Set(rows.map(({ portfolio }) => portfolio)).size > 1;
  const bars = rows.map((row) => {
    const indoors = PARTS.reduce((sum, { column }) => sum + row[column], 0) || 1;
    return {
      label: row.building + (isMixed ? ` (${row.portfolio})` : ""),
      value: row.efficiency === null ? "unknown" : formatNumber(row.efficiency, "percent"),
      parts: PARTS.map(({ column, label, colour }) => ({
        size: row[column] / indoors,
        colour,
        title: `${label}: ${formatArea(row[column])}`,
      })),
      onChoose: () => change({ building: addressOfRow(row.portfolio, row.building), value: null }),
    };
  });
  return <Bars label="Efficiency" bars={bars} />;
}

/** Ranks the buildings by how much of their indoor area is usable. */
export function Efficiency({ scope }: { scope: Scope }): ReactNode {
  const [{ building: chosen }] = useUrlState();
  const ranked = { ...scope, sort: "-efficiency" };
  return (
    <>
      <Card title="Efficiency" tools={<Downloads path="/api/queries/buildings" parameters={ranked} />}>
        <Await all={[useAnswer("buildings", { ...ranked, limit: MAX_BARS })]}>
          {({ rows, count }) => (
            <>
              <Ranking rows={rows.filter(({ area }) => area)} />
              <Legend entries={[...PARTS]} />
              <p className="footnote">
                Usable area, of usable, circulation and plant together. It is unknown where over a fifth of the area has
                no use.
                {scope.where && " Only the rooms that fit the filter count."}
              </p>
              <Folded summary={`All ${plural(count, "building")}, as a table`}>
                <PagedTable label="Buildings" query="buildings" parameters={ranked} columns={COLUMNS} />
              </Folded>
            </>
          )}
        </Await>
      </Card>
      {chosen && <RoomsBehind key={chosen} where={scope.where} by="building" address={chosen} />}
    </>
  );
}
