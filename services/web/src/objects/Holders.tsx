import type { ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { groupPath } from "../api/addresses.ts";
import { useAnswer } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { nameOf } from "../format.ts";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Card } from "../parts/Layout.tsx";
import { Await, Empty, Warnings } from "../parts/States.tsx";
import { howColumn } from "../systems/how.tsx";

const COLUMNS: TableColumn<Rows["groups-of"]>[] = [
  {
    name: "group",
    render: (row) => <Link href={groupPath(row, row)}>{nameOf(row.group, row.groupStepId)}</Link>,
  },
  { name: "description" },
  { name: "groupClass", title: "Class" },
  howColumn(),
  { name: "weight", type: "number" },
  { name: "route", type: "route" },
];

/** The groups that contain one object, each with a route. */
export function Holders({
  at,
  stepId,
  name,
  tools,
}: {
  at: ModelKey;
  stepId: number;
  name: string;
  tools?: ReactNode;
}): ReactNode {
  return (
    <Card title={`Groups that contain ${name}`} tools={tools} className="answer">
      <Await all={[useAnswer("groups-of", { portfolio: at.portfolio, model: at.model, object: `#${stepId}` })]}>
        {({ rows, warnings }) => {
          const ofObject = rows.filter(({ memberStepId }) => memberStepId === stepId);
          return (
            <>
              <Warnings warnings={warnings} except={["NO_MATCH"]} />
              {ofObject.length > 0 ? (
                <DataTable
                  label="Groups"
                  columns={COLUMNS.filter(
                    ({ name: column }) => column !== "description" || ofObject.some((row) => row.description),
                  )}
                  rows={ofObject}
                />
              ) : (
                <Empty title="It is in no group" />
              )}
            </>
          );
        }}
      </Await>
    </Card>
  );
}
