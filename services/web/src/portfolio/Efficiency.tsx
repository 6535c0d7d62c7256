import type { ReactNode } from "react";
import { useUrlState } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { formatArea, formatNumber, plural } from "../format.ts";
import { Bars, Legend } from "../parts/Bars.tsx";
import { DataTable } from "../parts/DataTable.tsx";
import { Card } from "../parts/Layout.tsx";
import { colourOf, GREY } from "../parts/palette.tsx";
import { Downloads } from "../parts/States.tsx";
import type { Scope } from "./Filter.tsx";
import { RoomsBehind } from "./RoomsBehind.tsx";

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
  { name: "efficiency", type: "percent" },
  ...["area", "usable", "circulation", "plant", "outdoor", "unknownUse"].map((name) => ({ name, type: "area" })),
];

const idOf = ({ portfolio, building }: Building): string => JSON.stringify([portfolio, building]);

/** Ranks the buildings by how much of their indoor area is usable. */
export function Efficiency({ scope, buildings }: { scope: Scope; buildings: Building[] }): ReactNode {
  const [{ building: chosen }, change] = useUrlState();
  const ranked = buildings.filter(({ area }) => area).sort((a, b) => (b.efficiency ?? -1) - (a.efficiency ?? -1));
  const isMixed = new Set(ranked.map(({ portfolio }) => portfolio)).size > 1;
  const labelOf = (row: Building): string => row.building + (isMixed ? ` (${row.portfolio})` : "");
  const selected = ranked.find((row) => idOf(row) === chosen);
  const bars = ranked.slice(0, MAX_BARS).map((row) => {
    const indoors = PARTS.reduce((sum, { column }) => sum + row[column], 0) || 1;
    return {
      label: labelOf(row),
      value: row.efficiency === null ? "unknown" : formatNumber(row.efficiency, "percent"),
      parts: PARTS.map(({ column, label, colour }) => ({
        size: row[column] / indoors,
        colour,
        title: `${label}: ${formatArea(row[column])}`,
      })),
      onChoose: () => change({ building: idOf(row), value: null }),
    };
  });
  if (ranked.length === 0) return null;
  return (
    <>
      <Card title="Efficiency" tools={<Downloads path="/api/queries/buildings" parameters={scope} />}>
        <Bars label="Efficiency" bars={bars} />
        <Legend entries={[...PARTS]} />
        <p className="footnote">
          Usable area, of usable, circulation and plant together. It is unknown where over a fifth of the area has no
          use.
          {scope.where && " Only the rooms that fit the filter count."}
        </p>
        <details>
          <summary>All {plural(ranked.length, "building")}, as a table</summary>
          <DataTable
            label="Buildings"
            columns={COLUMNS}
            rows={ranked.map((row) => ({ ...row, building: labelOf(row) }))}
          />
        </details>
      </Card>
      {selected && (
        <RoomsBehind
          key={chosen}
          title={labelOf(selected)}
          asked={{ ...scope, portfolio: selected.portfolio ?? undefined, by: "building", value: selected.building }}
        />
      )}
    </>
  );
}
