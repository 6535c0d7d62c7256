import { groupBy, INCOMPLETE_MARK } from "@sheaf/core";
import type { ReactNode } from "react";
import { useAnswer, useUrlState } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { formatArea, plural, valueText } from "../format.ts";
import { Bars, Legend } from "../parts/Bars.tsx";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Card, Choice } from "../parts/Layout.tsx";
import { colourOf, GREY } from "../parts/palette.tsx";
import { useSpaceKeys } from "../parts/space-keys.ts";
import { Await, Downloads, Empty, Warnings } from "../parts/States.tsx";
import type { Scope } from "./Filter.tsx";
import { RoomsBehind } from "./RoomsBehind.tsx";
import { stacksOf } from "./stacks.ts";

const NO_STACK = "-";
const MAX_BARS = 16;

type Line = Rows["portfolio-breakdown"];

/** How a row is named in the address. */
const idOf = ({ portfolio, value }: Line): string => JSON.stringify([portfolio, value]);

/** Tells whether the percentages of some portfolio add up to more than rounding explains. */
function countsRoomsAgain(lines: Line[]): boolean {
  return [...groupBy(lines, ({ portfolio }) => portfolio).values()].some(
    (own) => own.reduce((sum, { percent }) => sum + (percent ?? 0), 0) > 100.001,
  );
}

/** The rooms' area by the values of any key, down to the rooms behind each. */
export function AreaByKey({ scope }: { scope: Scope }): ReactNode {
  const [{ by = "use", stack = "building", value: chosen }, change] = useUrlState();
  const keys = ["building", ...useSpaceKeys({ portfolio: scope.portfolio })];
  const across = stack === NO_STACK || stack === by ? undefined : stack;
  const answer = useAnswer("portfolio-breakdown", { ...scope, by });
  const divided = useAnswer("portfolio-breakdown", { ...scope, by, across });
  const stacks = across && divided.data && stacksOf(divided.data.rows, across);
  const rows = answer.data?.rows.toSorted((a, b) => (b.total ?? 0) - (a.total ?? 0)) ?? [];
  const isMixed = new Set(rows.map((row) => row.portfolio)).size > 1;
  const labelOf = (line: Line): string =>
    (line.value === null ? `No ${by}` : valueText(line.value)) + (isMixed ? ` (${line.portfolio})` : "");
  const choose = (line: Line): void => change({ value: idOf(line), building: null });
  const selected = rows.find((line) => idOf(line) === chosen);
  const bars = rows.slice(0, MAX_BARS).map((line) => ({
    label: labelOf(line),
    value: formatArea(line.total) + (line.missing > 0 ? INCOMPLETE_MARK : ""),
    parts: stacks
      ? stacks.partsOf(line)
      : [
          {
            size: line.total ?? 0,
            colour: line.value === null ? GREY : colourOf(0),
            title: `in ${plural(line.models, "model")}`,
          },
        ],
    onChoose: () => choose(line),
  }));
  const columns: TableColumn<Line>[] = [
    {
      name: "value",
      title: by,
      render: (line) => (
        <button className="link" onClick={() => choose(line)}>
          {labelOf(line)}
        </button>
      ),
    },
    { name: "total", title: "Area (m²)", type: "area" },
    { name: "percent", title: isMixed ? "Of its portfolio" : "Percent", type: "percent" },
    { name: "counted", title: "Rooms", type: "integer" },
    { name: "missing", title: "Without an area", type: "gap" },
    { name: "models", type: "integer" },
  ];
  const tools = (
    <>
      <Choice
        label="By"
        value={by}
        options={[...new Set([...keys, by])].map((key) => [key, key])}
        onChange={(key) => change({ by: key, value: null })}
      />
      <Choice
        label="Stacked by"
        value={stack}
        options={[...new Set([...keys, stack, NO_STACK])].map((key) => [key, key === NO_STACK ? "nothing" : key])}
        onChange={(key) => change({ stack: key })}
      />
      <Downloads path="/api/queries/portfolio-breakdown" parameters={{ ...scope, by, across }} />
    </>
  );
  return (
    <>
      <Card title="Floor area" tools={tools}>
        <Await all={[answer, divided]}>
          {(_, { warnings }) =>
            rows.length === 0 ? (
              scope.where ? (
                <>
                  <Warnings warnings={warnings} />
                  <Empty title="No room fits the filter" />
                </>
              ) : (
                <Empty title="No model has rooms">Export the models with their spaces.</Empty>
              )
            ) : (
              <>
                <Warnings
                  warnings={warnings.filter(({ code }) => code === "UNKNOWN_KEY" || code === "FACTS_PENDING")}
                />
                <Bars label="Floor area" bars={bars} />
                {stacks && <Legend entries={stacks.legend} />}
                {warnings
                  .filter(({ code }) => code === "USE_GUESSED")
                  .map(({ message }) => (
                    <p key={message} className="footnote">
                      {message}
                    </p>
                  ))}
                {countsRoomsAgain(rows) && (
                  <p className="footnote">
                    A room counts under each of its values, as under a heading and its own code, so the bars add up to
                    more than the floor area.
                  </p>
                )}
                <details>
                  <summary>All {plural(rows.length, "value")}, as a table</summary>
                  <DataTable label="Floor area" columns={columns} rows={rows} />
                </details>
                <p className="footnote">
                  Left out are outlines, parts of rooms, rooms that a second file of a building repeats, and spaces that
                  are excluded or marked as outdoors. A roof or a yard that its model does not mark counts as a room.
                  Choose a name to see its rooms.
                </p>
              </>
            )
          }
        </Await>
      </Card>
      {selected && (
        <RoomsBehind
          key={chosen}
          title={labelOf(selected)}
          asked={{
            ...scope,
            portfolio: selected.portfolio ?? undefined,
            by,
            value: (selected.value as string | null)?.toString(),
            show: across === "building" ? undefined : across,
          }}
        />
      )}
    </>
  );
}
