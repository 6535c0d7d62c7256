import { INCOMPLETE_MARK } from "@sheaf/core";
import type { ReactNode } from "react";
import { useJson, useUrlState } from "../api/hooks.ts";
import type { AreaBars, Rows } from "../api/types.ts";
import { formatArea, plural, valueText } from "../format.ts";
import { Advice } from "../parts/Advice.tsx";
import { Bars, Legend } from "../parts/Bars.tsx";
import type { TableColumn } from "../parts/DataTable.tsx";
import { Downloads } from "../parts/Download.tsx";
import { Card, Choice } from "../parts/Layout.tsx";
import { Folded, PagedTable } from "../parts/PagedTable.tsx";
import { colourOf, GREY } from "../parts/palette.tsx";
import { useSpaceKeys } from "../parts/space-keys.ts";
import { Await, Empty, Warnings } from "../parts/States.tsx";
import { withoutCommands } from "../parts/without-commands.ts";
import type { Scope } from "./Filter.tsx";
import { addressOfRow, RoomsBehind } from "./RoomsBehind.tsx";
import { legendOf, partsOf } from "./stacks.ts";

const NO_STACK = "-";
/** With more, each building's part of a bar would be too thin to see. */
const MAX_STACKED_MODELS = 50;
const TABLE_COLUMNS = "portfolio,value,total,percent,counted,missing,baseMissing,models";

interface Props {
  scope: Scope;
  by: string;
  across: string | undefined;
  chart: AreaBars;
}

function Chart({ scope, by, across, chart }: Props): ReactNode {
  const [, change] = useUrlState();
  const isMixed = chart.portfolios > 1;
  type Line = { portfolio: string | null; value?: unknown };
  const labelOf = ({ portfolio, value }: Line): string =>
    (value === null ? `No ${by}` : valueText(value)) + (isMixed ? ` (${portfolio})` : "");
  const choose = ({ portfolio, value }: Line): void =>
    change({ value: addressOfRow(portfolio, value), building: null });
  const legend = legendOf(chart, across ?? "");
  const bars = chart.bars.map((bar) => ({
    label: labelOf(bar),
    value: formatArea(bar.total) + (bar.missing > 0 ? INCOMPLETE_MARK : ""),
    parts: across
      ? partsOf(legend, bar.parts)
      : [
          {
            size: bar.total ?? 0,
            colour: bar.value === null ? GREY : colourOf(0),
            title: `in ${plural(bar.models, "model")}`,
          },
        ],
    onChoose: () => choose(bar),
  }));
  const columns: TableColumn<Rows["portfolio-breakdown"]>[] = [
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
  const guessed = chart.warnings.find(({ code }) => code === "USE_GUESSED");
  return (
    <>
      <Bars label="Floor area" bars={bars} />
      {across && <Legend entries={legend} />}
      {guessed && (
        <p className="footnote">
          {withoutCommands(guessed.message)} <Advice code={guessed.code} />
        </p>
      )}
      {chart.countsRoomsAgain && (
        <p className="footnote">
          A room counts under each of its values, as under a heading and its own code, so the bars add up to more than
          the floor area.
        </p>
      )}
      <Folded summary={`All ${plural(chart.values, "value")}, as a table`}>
        <PagedTable
          label="Floor area"
          query="portfolio-breakdown"
          parameters={{ ...scope, by, sort: "-total", columns: TABLE_COLUMNS }}
          columns={columns}
        />
      </Folded>
      <p className="footnote">
        Left out are outlines, parts of rooms, rooms that a second file of a building repeats, and spaces that are
        excluded or marked as outdoors. A roof or a yard that its model does not mark counts as a room. Choose a name to
        see its rooms.
      </p>
    </>
  );
}

/** The rooms' area by the values of any key, down to the rooms behind each. */
export function AreaByKey({ scope, models }: { scope: Scope; models: number }): ReactNode {
  const usualStack = models > MAX_STACKED_MODELS ? NO_STACK : "building";
  const [{ by = "use", stack = usualStack, value: chosen }, change] = useUrlState();
  const keys = ["building", ...useSpaceKeys({ portfolio: scope.portfolio })];
  const across = stack === NO_STACK || stack === by ? undefined : stack;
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
        <Await all={[useJson<AreaBars>("/api/dashboard/area", { ...scope, by, across })]}>
          {(chart) => (
            <>
              <Warnings
                warnings={chart.warnings.filter(({ code }) => code === "UNKNOWN_KEY" || code === "FACTS_PENDING")}
              />
              {chart.bars.length > 0 ? (
                <Chart scope={scope} by={by} across={across} chart={chart} />
              ) : scope.where ? (
                <Empty title="No room fits the filter" />
              ) : (
                <Empty title="No model has rooms">Export the models with their spaces.</Empty>
              )}
            </>
          )}
        </Await>
      </Card>
      {chosen && <RoomsBehind key={chosen} where={scope.where} by={by} address={chosen} />}
    </>
  );
}
