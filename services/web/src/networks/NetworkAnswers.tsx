import type { ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { useAnswer } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { DataTable } from "../parts/DataTable.tsx";
import { Downloads } from "../parts/Download.tsx";
import { Card } from "../parts/Layout.tsx";
import { Await, Empty, Warnings } from "../parts/States.tsx";
import { Circuits } from "../systems/Circuits.tsx";
import { howColumn, placeColumn } from "../systems/how.tsx";
import { CutOff } from "./CutOff.tsx";
import { mediumColumn } from "./media.tsx";
import { Passages } from "./Passages.tsx";
import { SchematicDrawing } from "./SchematicDrawing.tsx";

const DEVICE = [
  { name: "device" },
  { name: "tag" },
  { name: "typeName", title: "Type" },
  { name: "space", title: "Room" },
  placeColumn("spaceHow"),
];
const LISTS = {
  "depends-on": {
    title: "What does this depend on?",
    columns: [
      ...DEVICE,
      { name: "terminals", title: "Terminals cut off here", type: "integer" },
      { name: "ofTerminals", title: "Of", type: "integer" },
      { name: "through" },
      howColumn("source"),
    ],
  },
  isolate: {
    title: "What must be shut if this leaks?",
    columns: [
      ...DEVICE,
      { name: "storey" },
      mediumColumn("Shuts off"),
      { name: "terminals", title: "Terminals that it cuts off", type: "integer" },
    ],
  },
};

function Devices({ query, asked }: { query: keyof typeof LISTS; asked: Record<string, string> }): ReactNode {
  const { title, columns } = LISTS[query];
  return (
    <Card title={title} tools={<Downloads path={`/api/queries/${query}`} parameters={asked} />}>
      <Await all={[useAnswer(query, asked)]}>
        {({ rows, warnings }) => (
          <>
            <Warnings warnings={warnings} except={["NO_MATCH"]} />
            {rows.length > 0 ? (
              <DataTable label={title} columns={columns} rows={rows} />
            ) : (
              <Empty title={warnings.find(({ code }) => code === "NO_MATCH")?.message ?? "None is known"} />
            )}
          </>
        )}
      </Await>
    </Card>
  );
}

/** The questions about networks that fit an object. `object` is one of its rows of `properties`. */
export function NetworkAnswers({
  at,
  object,
  name,
}: {
  at: ModelKey;
  object: Rows["properties"];
  name: string;
}): ReactNode {
  const stepId = object.memberStepId;
  const asked = { ...at, object: `#${stepId}` };
  return (
    <Await all={[useAnswer("traceability", asked)]}>
      {({ rows }) => {
        const trace = rows.find(({ memberStepId }) => memberStepId === stepId);
        if (!trace?.role) return null;
        const { role, terminals, isConnected, isDevice } = trace;
        const isSpaceOrGroup = role === "space" || role === "group";
        return (
          <>
            {(role === "space" || role === "passage") && <Passages at={at} stepId={stepId} isRoom={role === "space"} />}
            {isDevice && <Circuits at={at} stepId={stepId} />}
            {isDevice && <CutOff at={at} object={object} name={name} />}
            {(role === "terminal" || role === "space" || (isSpaceOrGroup && terminals > 0)) && (
              <Devices query="depends-on" asked={asked} />
            )}
            {isConnected && <SchematicDrawing at={at} stepId={stepId} />}
            {(isConnected || role === "passage") && <Devices query="isolate" asked={asked} />}
          </>
        );
      }}
    </Await>
  );
}
