import { groupBy, type ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { objectPath } from "../api/addresses.ts";
import { withParameters } from "../api/client.ts";
import { useAnswer, useUrlState } from "../api/hooks.ts";
import type { Revision, Rows } from "../api/types.ts";
import { nameOf } from "../format.ts";
import { DataTable } from "../parts/DataTable.tsx";
import { Card } from "../parts/Layout.tsx";
import { Await, Empty } from "../parts/States.tsx";
import { StepIdNotice } from "../parts/StepIdNotice.tsx";
import { ModelPage } from "../shell/ModelPage.tsx";
import { ObjectDetails } from "./ObjectDetails.tsx";

type Property = Rows["properties"];

const NAMESAKE_COLUMNS = [
  { name: "member", title: "Object" },
  { name: "memberClass", title: "Class" },
  { name: "space", title: "Room" },
];

function NoObject({ at, title, children }: { at: ModelKey; title: string; children: string }): ReactNode {
  return (
    <Empty title={title}>
      {children} <Link href={withParameters("/search", { ...at })}>Search the model</Link>
    </Empty>
  );
}

function Found({ at, revisions, objects }: { at: ModelKey; revisions: Revision[]; objects: Property[][] }): ReactNode {
  const [{ id, stepId }] = useUrlState();
  const [rows = [], another] = objects;
  const [first] = rows;
  if (!first)
    return (
      <NoObject at={at} title={id ? "This object is no longer in the model" : `This revision has no object #${stepId}`}>
        {id
          ? `No object of revision ${revisions.at(-1)?.revision} has the GlobalId ${id}.`
          : "Step ids change with each export."}
      </NoObject>
    );
  if (another)
    return (
      <Card title="Several objects have this GlobalId">
        <DataTable label="Objects" columns={NAMESAKE_COLUMNS} rows={objects.flatMap((own) => own.slice(0, 1))} />
      </Card>
    );
  return (
    <>
      {!id && (
        <StepIdNotice
          revisions={revisions}
          lasting={first.memberId && objectPath(at, first.memberStepId, first.memberId)}
        />
      )}
      <ObjectDetails key={first.memberStepId} at={at} first={first} rows={rows} />
    </>
  );
}

/** Finds the object of the address: by its GlobalId, or in an address of an earlier release by its step id. */
export function ObjectPage({ at }: { at: ModelKey }): ReactNode {
  const [{ id, stepId = "" }] = useUrlState();
  const isAddressed = id !== undefined || /^-?\d{1,16}$/.test(stepId);
  const answer = useAnswer("properties", { ...at, object: id ?? `#${stepId}` }, isAddressed);
  const isNumbered = ({ memberStepId }: Property): boolean => String(memberStepId) === stepId;
  const fitting = answer.data?.rows.filter((row) => (id ? row.memberId === id : isNumbered(row))) ?? [];
  const rows = fitting.some(isNumbered) ? fitting.filter(isNumbered) : fitting;
  const objects = [...groupBy(rows, ({ memberStepId }) => memberStepId).values()];
  return (
    <ModelPage at={at} title="Object" tabTitle={rows[0] && nameOf(rows[0].member, rows[0].memberStepId)}>
      {(revisions) =>
        isAddressed ? (
          <Await all={[answer]}>{() => <Found at={at} revisions={revisions} objects={objects} />}</Await>
        ) : (
          <NoObject at={at} title="This address names no object">
            It may have been cut short.
          </NoObject>
        )
      }
    </ModelPage>
  );
}
