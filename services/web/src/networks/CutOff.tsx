import { groupBy, type ModelKey } from "@sheaf/core";
import { type ReactNode } from "react";
import { useAnswer } from "../api/hooks.ts";
import type { Answer, Rows } from "../api/types.ts";
import { formatNumber, nameOf } from "../format.ts";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Downloads } from "../parts/Download.tsx";
import { Card, Figures } from "../parts/Layout.tsx";
import { Await, Empty, Warnings } from "../parts/States.tsx";
import { MarkedPlans } from "../plans/MarkedPlans.tsx";
import { howColumn, placeText } from "../systems/how.tsx";
import { CutOffWays } from "./CutOffWays.tsx";
import { CutOffZones } from "./CutOffZones.tsx";
import { mediumColumn } from "./media.tsx";

interface Props {
  at: ModelKey;
  /** Any one of the object's rows in the query `properties`. */
  object: Rows["properties"];
  name: string;
}

const TERMINAL_COLUMNS: TableColumn<Rows["affected"]>[] = [
  { name: "terminal" },
  { name: "space", title: "Room" },
  {
    name: "how",
    title: "Place",
    render: ({ how, orSpaces }) => (orSpaces.length > 0 ? `or ${orSpaces.join(" or ")}` : placeText(how)),
  },
  { name: "longName" },
  { name: "storey" },
  { name: "zones", type: "list" },
  mediumColumn("Medium"),
  { name: "through" },
  howColumn("source"),
];

function Result({
  at,
  object,
  name,
  asked,
  answer,
  zones,
}: Props & {
  asked: Record<string, string>;
  answer: Answer<Rows["affected"]>;
  zones: Rows["affected-zones"][];
}): ReactNode {
  const { rows, warnings } = answer;
  const located = rows.filter(({ spaceModel }) => spaceModel !== null);
  const rooms = new Set(located.map(({ spaceModel, spaceStepId }) => `${spaceStepId} ${spaceModel}`));
  const isDoubtful = warnings.some(({ code }) => code === "CANNOT_TRACE" || code === "TERMINALS_WITHOUT_BOARD");
  const count = (known: number, isAll: boolean): string =>
    isAll ? formatNumber(known) : known > 0 ? `at least ${formatNumber(known)}` : "not known";
  return (
    <>
      <Card title="What does this cut off?" className="answer">
        <Warnings warnings={warnings} except={["NO_MATCH"]} />
        {rows.length === 0 ? (
          <Empty title={isDoubtful ? "The model cannot tell" : "No terminal depends on it"} />
        ) : (
          <Figures
            figures={[
              ["Terminals", count(rows.length, !isDoubtful)],
              ["Rooms", count(rooms.size, !isDoubtful && located.length === rows.length)],
            ]}
          />
        )}
        <CutOffWays at={at} rows={rows} />
        {[...groupBy(located, ({ spaceModel }) => spaceModel as string)].map(([model, terminals]) => (
          <MarkedPlans
            key={model}
            at={{ ...at, model }}
            word="cut off"
            legend="A dot is a terminal that is cut off."
            marks={terminals.map(
              ({ terminal, terminalModel, terminalStepId: stepId, terminalId, spaceStepId, orSpaceStepIds }) => ({
                portfolio: at.portfolio,
                model: terminalModel ?? at.model,
                stepId,
                globalId: terminalId,
                name: nameOf(terminal, stepId),
                spaceStepId,
                orSpaceStepIds,
              }),
            )}
            device={{
              ...at,
              name,
              stepId: object.memberStepId,
              globalId: object.memberId,
              spaceStepId: object.spaceModel === model ? object.spaceStepId : null,
            }}
          />
        ))}
      </Card>
      {located.length > 0 && <CutOffZones asked={asked} all={zones} shown={warnings.map(({ code }) => code)} />}
      {rows.length > 0 && (
        <Card title="Terminals that are cut off" tools={<Downloads path="/api/queries/affected" parameters={asked} />}>
          <DataTable label="Terminals" columns={TERMINAL_COLUMNS} rows={rows} />
        </Card>
      )}
    </>
  );
}

/** Shows the terminals, rooms and tenants that depend on a device. */
export function CutOff(props: Props): ReactNode {
  const asked = { ...props.at, object: `#${props.object.memberStepId}` };
  return (
    <Await all={[useAnswer("affected", asked), useAnswer("affected-zones", asked)]}>
      {(answer, zones) => <Result {...props} asked={asked} answer={answer} zones={zones.rows} />}
    </Await>
  );
}
