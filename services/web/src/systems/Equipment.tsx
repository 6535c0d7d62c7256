import { groupBy, type ModelKey, type Row } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { objectPath } from "../api/addresses.ts";
import { IfMayWrite } from "../api/caller.tsx";
import { useAnswer, useUrlState } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { nameOf, plural, valueText } from "../format.ts";
import type { TableColumn } from "../parts/DataTable.tsx";
import { Downloads } from "../parts/Download.tsx";
import { Card, Choice } from "../parts/Layout.tsx";
import { Await, Empty, SHOWN_ABOVE, Warnings } from "../parts/States.tsx";
import { MarkedPlans } from "../plans/MarkedPlans.tsx";
import { AddToSystem } from "./AddToSystem.tsx";
import { ColumnChooser } from "./ColumnChooser.tsx";
import { ElementList } from "./ElementList.tsx";
import { howColumn, placeColumn } from "./how.tsx";

const COLUMNS: TableColumn<Row>[] = [
  { name: "member", title: "Element" },
  { name: "typeName", title: "Type" },
  { name: "space", title: "Room" },
  placeColumn("spaceHow"),
  { name: "storey" },
  howColumn(),
];
const CLASSES: [string, string][] = [
  ["IfcElement", "All elements"],
  ["IfcFlowTerminal", "Terminals"],
  ["IfcFlowController", "Valves, dampers and switches"],
  ["IfcFlowMovingDevice", "Pumps and fans"],
  ["IfcEnergyConversionDevice", "Boilers, coils and units"],
];

function EquipmentPlans({ at, rows }: { at: ModelKey; rows: Rows["objects"][] }): ReactNode {
  const located = rows.filter(({ spaceModel }) => spaceModel !== null);
  return (
    <>
      {[...groupBy(located, ({ spaceModel }) => spaceModel as string)].map(([model, same]) => (
        <MarkedPlans
          key={model}
          at={{ ...at, model }}
          word="served"
          legend="A dot is an element of the system."
          marks={same.map(({ member, memberId: globalId, memberStepId: stepId, spaceStepId }) => ({
            ...at,
            stepId,
            globalId,
            name: nameOf(member, stepId),
            spaceStepId,
          }))}
        />
      ))}
      {located.length < rows.length && (
        <p className="footnote">
          {plural(rows.length - located.length, "element")} of {rows.length} in no known room, and so on no plan. Pipes,
          ducts and cables are not located.
        </p>
      )}
    </>
  );
}

/** A system's asset list: a table with the columns that the user chooses, the plans, and the ways to correct it. */
export function Equipment({ at, group }: { at: ModelKey; group: Rows["groups"] }): ReactNode {
  const [{ show = "", of: memberClass = "IfcElement" }, change] = useUrlState();
  // The address parts its keys by line breaks, since a key may have a comma.
  const keys = show.split("\n").filter(Boolean);
  const cell = `#${group.groupStepId}`;
  const asked = { ...at, group: cell, memberClass, show: keys.join(",") };
  const system = { name: nameOf(group.group, group.groupStepId), cell };
  const answer = useAnswer("objects", asked);
  const chosen = keys
    .filter((key) => !COLUMNS.some(({ name }) => name === key))
    .map((key): TableColumn<Row> => ({ name: key, title: key, render: (row) => valueText(row[key]) }));
  const tools = (
    <>
      <Choice label="Show" value={memberClass} options={CLASSES} onChange={(value) => change({ of: value })} />
      <Downloads path="/api/queries/objects" parameters={asked} />
    </>
  );
  return (
    <>
      <Card title={`Equipment of ${system.name}`} tools={tools} className="answer">
        <p>
          {group.description && `${group.description}. `}This system is{" "}
          {group.how === "property"
            ? "named only in properties"
            : group.how === "sheet"
              ? "named only in the share sheet"
              : "stated in the file"}
          .{" "}
          {group.boardStepId !== null && (
            <>
              Its board is{" "}
              <Link href={objectPath(at, group.boardStepId, group.boardId)}>
                {nameOf(group.board, group.boardStepId)}
              </Link>
              .
            </>
          )}
        </p>
        <ColumnChooser at={at} keys={keys} onChange={(next) => change({ show: next.join("\n") })} />
        <Await all={[answer]}>
          {({ rows, warnings }) => (
            <>
              <Warnings warnings={warnings} except={["NO_MATCH", ...SHOWN_ABOVE]} />
              {rows.length === 0 && <Empty title="It has no such elements" />}
              <ElementList
                label="Equipment"
                at={at}
                system={system}
                changes={["remove"]}
                columns={[...COLUMNS, ...chosen]}
                rows={rows}
              />
              <EquipmentPlans at={at} rows={rows} />
            </>
          )}
        </Await>
      </Card>
      <IfMayWrite>
        <AddToSystem
          at={at}
          system={system}
          members={new Set(answer.data?.rows.map(({ memberStepId }) => memberStepId))}
        />
      </IfMayWrite>
    </>
  );
}
