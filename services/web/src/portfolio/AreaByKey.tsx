import { groupBy, INCOMPLETE_MARK } from "@sheaf/core";
import type { ReactNode } from "react";
import { useAnswer, useUrlState } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { formatArea, plural, valueText } from "../format.ts";
import { Bars } from "../parts/Bars.tsx";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Card, Choice } from "../parts/Layout.tsx";
import { colourOf } from "../parts/palette.tsx";
import { useSpaceKeys } from "../parts/space-keys.ts";
import { Await, Downloads, Empty, Warnings } from "../parts/States.tsx";

const MAX_BARS = 12;
const MAX_OBJECTS = 5_000;

type Line = Rows["portfolio-breakdown"];

/** How a row is named in the address. */
const idOf = ({ portfolio, value }: Line): string => JSON.stringify([portfolio, value]);

/** Tells whether the percentages of some portfolio add up to more than rounding explains. */
function countsRoomsAgain(lines: Line[]): boolean {
  return [...groupBy(lines, ({ portfolio }) => portfolio).values()].some(
    (own) => own.reduce((sum, { percent }) => sum + (percent ?? 0), 0) > 100.001,
  );
}

function Rooms({ line, by, title }: { line: Line; by: string; title: string }): ReactNode {
  const { portfolio, value } = line;
  const asked = { portfolio, by, memberClass: "IfcSpace", value: (value as string | null) ?? undefined };
  const columns = [
    { name: "member", title: "Room" },
    { name: "longName" },
    { name: "storey" },
    { name: "model" },
    { name: "area", type: "area" },
  ];
  // The query takes a value in any letter case, and cannot ask for the lack of one.
  const isBehind = (row: Rows["objects"]): boolean => {
    const values = [row.value].flat().filter((item) => item !== null && item !== "");
    return (
      (row.floorKind ?? "room") === "room" &&
      !row.isRepeat &&
      (value === null ? values.length === 0 : values.includes(value))
    );
  };
  return (
    <Card title={`Rooms: ${title}`}>
      <Await all={[useAnswer("objects", { ...asked, limit: MAX_OBJECTS })]}>
        {({ rows, count }) => (
          <>
            {count > rows.length && (
              <p className="notice warning">
                Only the first {plural(rows.length, "space")} were looked at. The query objects lists all.
              </p>
            )}
            <DataTable label="Rooms" columns={columns} rows={rows.filter(isBehind)} />
          </>
        )}
      </Await>
    </Card>
  );
}

/** The rooms' area by the values of any key, down to the rooms behind each. */
export function AreaByKey({ portfolio }: { portfolio: string | undefined }): ReactNode {
  const [{ by = "longName", value: chosen }, change] = useUrlState();
  const keys = useSpaceKeys({ portfolio });
  const answer = useAnswer("portfolio-breakdown", { portfolio, by });
  const rows = answer.data?.rows.toSorted((a, b) => (b.total ?? 0) - (a.total ?? 0)) ?? [];
  const isMixed = new Set(rows.map((row) => row.portfolio)).size > 1;
  const labelOf = (line: Line): string =>
    (line.value === null ? `No ${by}` : valueText(line.value)) + (isMixed ? ` (${line.portfolio})` : "");
  const choose = (line: Line): void => change({ value: idOf(line) });
  const selected = rows.find((line) => idOf(line) === chosen);
  const bars = rows.slice(0, MAX_BARS).map((line) => ({
    label: labelOf(line),
    value: formatArea(line.total) + (line.missing > 0 ? INCOMPLETE_MARK : ""),
    parts: [
      {
        size: line.total ?? 0,
        colour: colourOf(0),
        title: `in ${plural(line.models, "model")}`,
        isLight: line.value === null,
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
      <Downloads path="/api/queries/portfolio-breakdown" parameters={{ portfolio, by }} />
    </>
  );
  return (
    <>
      <Card title="Floor area" tools={tools}>
        <Await all={[answer]}>
          {({ warnings }) =>
            rows.length === 0 ? (
              <Empty title="No model has rooms">Export the models with their spaces.</Empty>
            ) : (
              <>
                <Warnings warnings={warnings.filter(({ code }) => code === "UNKNOWN_KEY")} />
                <Bars label="Floor area" bars={bars} />
                {countsRoomsAgain(rows) && (
                  <p className="footnote">
                    A room counts under each of its values, as under a heading and its own code, so the bars add up to
                    more than the floor area.
                  </p>
                )}
                <details open={rows.length <= MAX_BARS}>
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
      {selected && <Rooms line={selected} by={by} title={labelOf(selected)} />}
    </>
  );
}
