import type { ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { groupPath } from "../api/addresses.ts";
import { useAnswer } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { nameOf } from "../format.ts";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Downloads } from "../parts/Download.tsx";
import { Card } from "../parts/Layout.tsx";
import { Await } from "../parts/States.tsx";
import { howColumn } from "./how.tsx";

const COLUMNS: TableColumn<Rows["circuits"]>[] = [
  {
    name: "group",
    title: "Circuit",
    render: ({ portfolio, group, groupId, groupModel, groupStepId }) =>
      groupStepId === null ? (
        "In no circuit"
      ) : (
        <Link href={groupPath({ portfolio, model: groupModel ?? "" }, { group, groupId, groupStepId })}>
          {nameOf(group, groupStepId)}
        </Link>
      ),
  },
  { name: "description" },
  { name: "elements", type: "integer" },
  {
    name: "spaceNames",
    title: "Rooms",
    type: "list",
    render: ({ spaceNames, unlocated }) =>
      [...spaceNames, ...(unlocated > 0 ? [`${unlocated} in no known room`] : [])].join("; "),
  },
  howColumn(),
];

/** A board's circuits. A device that has none shows nothing. */
export function Circuits({ at, stepId }: { at: ModelKey; stepId: number }): ReactNode {
  const asked = { ...at, object: `#${stepId}` };
  return (
    <Await all={[useAnswer("circuits", asked)]}>
      {({ rows }) =>
        rows.some(({ groupStepId }) => groupStepId !== null) && (
          <Card
            title="Circuits"
            className="answer"
            tools={<Downloads path="/api/queries/circuits" parameters={asked} />}
          >
            <DataTable
              label="Circuits"
              columns={COLUMNS.filter(({ name }) => name !== "description" || rows.some((row) => row.description))}
              rows={rows}
            />
          </Card>
        )
      }
    </Await>
  );
}
