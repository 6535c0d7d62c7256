import type { ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { groupPath } from "../api/addresses.ts";
import { IfMayWrite } from "../api/caller.tsx";
import { useAnswer } from "../api/hooks.ts";
import type { Rows } from "../api/types.ts";
import { nameOf } from "../format.ts";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Card } from "../parts/Layout.tsx";
import { Await, Empty, SHOWN_ABOVE, Warnings } from "../parts/States.tsx";
import { AssignForm } from "./AssignForm.tsx";
import { howColumn } from "./how.tsx";

const COLUMNS: TableColumn<Rows["systems-containing"]>[] = [
  {
    name: "group",
    title: "System",
    render: (row) => <Link href={groupPath(row, row)}>{nameOf(row.group, row.groupStepId)}</Link>,
  },
  { name: "description" },
  howColumn(),
  { name: "board" },
  { name: "route", type: "route", title: "By way of", render: ({ route }) => route.slice(1, -1).join(" → ") },
];

/** An element's systems, how each is known, and a form to correct them. */
export function ObjectSystems({ at, stepId }: { at: ModelKey; stepId: number }): ReactNode {
  return (
    <Card title="Systems" className="answer">
      <Await all={[useAnswer("systems-containing", { ...at, object: `#${stepId}` })]}>
        {({ rows, warnings }) => {
          const own = rows.filter(({ memberStepId }) => memberStepId === stepId);
          const isEmpty = (name: string): boolean =>
            name === "route"
              ? own.every(({ depth }) => depth === 1)
              : own.every((row) => row[name as "board"] === null);
          const isMember = own.some(({ how }) => how !== "part" && how !== "connected");
          return (
            <>
              <Warnings warnings={warnings} except={["NO_MATCH", "NO_SYSTEM", ...SHOWN_ABOVE]} />
              {own.length > 0 ? (
                <DataTable
                  label="Systems"
                  columns={COLUMNS.filter(({ name }) => name === "group" || !isEmpty(name))}
                  rows={own}
                />
              ) : (
                <Empty title="It is in no system">
                  Neither the file nor its properties name one. <IfMayWrite>You can assign one here.</IfMayWrite>
                </Empty>
              )}
              <AssignForm at={at} elements={[{ ...at, stepId }]} changes={isMember ? ["add", "remove"] : ["add"]} />
            </>
          );
        }}
      </Await>
    </Card>
  );
}
