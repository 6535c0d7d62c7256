import { groupBy, type ModelKey } from "@sheaf/core";
import { useState, type ReactNode } from "react";
import { useAnswer } from "../api/hooks.ts";
import type { Answer, Rows } from "../api/types.ts";
import { formatNumber, nameOf } from "../format.ts";
import { DataTable } from "../parts/DataTable.tsx";
import { Card, Choice, Figures } from "../parts/Layout.tsx";
import { Await, Downloads, Empty, Warnings } from "../parts/States.tsx";
import { MarkedPlans } from "../plans/MarkedPlans.tsx";
import { howColumn } from "../systems/how.tsx";
import { CutOffWays } from "./CutOffWays.tsx";
import { mediumColumn } from "./media.tsx";

interface Props {
  at: ModelKey;
  /** Any one of the object's rows in the query `properties`. */
  object: Rows["properties"];
  name: string;
}

const ZONE_COLUMNS = [
  { name: "group", title: "Zone" },
  { name: "area", type: "area" },
  { name: "spaceNames", title: "Rooms", type: "list" },
];
const TERMINAL_COLUMNS = [
  { name: "terminal" },
  { name: "space", title: "Room" },
  { name: "longName" },
  { name: "storey" },
  { name: "zones", type: "list" },
  mediumColumn("Medium"),
  { name: "through" },
  howColumn("source"),
];

/** Tenants are the zones directly in a whole. Where there are several wholes, the user chooses. */
function Zones({
  asked,
  all,
  shown,
}: {
  asked: Record<string, string>;
  all: Rows["affected-zones"][];
  shown: string[];
}): ReactNode {
  const wholes = [...new Set(all.flatMap((row) => row.wholes))];
  const [within, setWithin] = useState(wholes[0] ?? "");
  const parameters = { ...asked, within };
  const tools = (
    <>
      {wholes.length > 0 && (
        <Choice
          label="Within"
          value={within}
          options={[...wholes.map((whole): [string, string] => [whole, whole]), ["", "All zones"]]}
          onChange={setWithin}
        />
      )}
      <Downloads path="/api/queries/affected-zones" parameters={parameters} />
    </>
  );
  return (
    <Card title={within ? "Tenants that are cut off" : "Zones that are cut off"} tools={tools} className="answer">
      <Await all={[useAnswer("affected-zones", parameters)]}>
        {({ rows, warnings }) => (
          <>
            <Warnings warnings={warnings.filter(({ code }) => code !== "NO_MATCH" && !shown.includes(code))} />
            {rows.length > 0 ? (
              <DataTable isStacked label="Zones that are cut off" columns={ZONE_COLUMNS} rows={rows} />
            ) : (
              <Empty title="No zone is known to hold these rooms" />
            )}
          </>
        )}
      </Await>
    </Card>
  );
}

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
              ({ terminal, terminalModel, terminalStepId: stepId, spaceStepId, orSpaceStepIds }) => ({
                portfolio: at.portfolio,
                model: terminalModel ?? at.model,
                stepId,
                name: nameOf(terminal, stepId),
                spaceStepId,
                orSpaceStepIds,
              }),
            )}
            device={{
              ...at,
              name,
              stepId: object.memberStepId,
              spaceStepId: object.spaceModel === model ? object.spaceStepId : null,
            }}
          />
        ))}
      </Card>
      {located.length > 0 && <Zones asked={asked} all={zones} shown={warnings.map(({ code }) => code)} />}
      {rows.length > 0 && (
        <Card title="Terminals that are cut off" tools={<Downloads path="/api/queries/affected" parameters={asked} />}>
          <DataTable isStacked label="Terminals" columns={TERMINAL_COLUMNS} rows={rows} />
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
