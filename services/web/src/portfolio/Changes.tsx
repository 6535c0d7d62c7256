import type { ReactNode } from "react";
import { Link } from "wouter";
import { IfMayWrite } from "../api/caller.tsx";
import { finished, json, modelPath } from "../api/client.ts";
import { refreshAll, useUrlState, viewPath } from "../api/hooks.ts";
import type { Job, Rows } from "../api/types.ts";
import { formatTime } from "../format.ts";
import type { TableColumn } from "../parts/DataTable.tsx";
import { Downloads } from "../parts/Download.tsx";
import { Card } from "../parts/Layout.tsx";
import { PagedTable } from "../parts/PagedTable.tsx";
import { Action, Empty } from "../parts/States.tsx";
import type { Scope } from "./Filter.tsx";

type Line = Rows["changes"];

function startOfQuarter(): string {
  const now = new Date();
  return new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() - (now.getUTCMonth() % 3)))
    .toISOString()
    .slice(0, 10);
}

async function restore(row: Line): Promise<void> {
  await finished((await json<Job>(`${modelPath(row)}/restore`, "POST")).id);
  await refreshAll();
}

const COLUMNS: TableColumn<Line>[] = [
  {
    name: "model",
    render: (row) =>
      row.change === "removed" ? (
        row.model
      ) : (
        <Link
          href={viewPath(
            "revisions",
            row,
            row.revisionBefore ? { from: row.revisionBefore, to: row.revisionAfter } : {},
          )}
        >
          {row.model}
        </Link>
      ),
  },
  {
    name: "change",
    render: (row) => (
      <>
        {row.change}{" "}
        {row.isRestorable && (
          <IfMayWrite key={row.model}>
            <Action run={() => restore(row)}>Restore</Action>
          </IfMayWrite>
        )}
      </>
    ),
  },
  {
    name: "changedAt",
    title: "When",
    render: ({ changedAt }) => <span className="unbroken">{formatTime(changedAt)}</span>,
  },
  { name: "areaBefore", type: "area" },
  { name: "areaAfter", type: "area" },
  { name: "roomsAdded", type: "integer" },
  { name: "roomsRemoved", type: "integer" },
];

/** Lists the models that were added, revised or removed since a date. */
export function Changes({ scope }: { scope: Scope }): ReactNode {
  const [{ since = startOfQuarter() }, change] = useUrlState();
  const tools = (
    <>
      <label className="field">
        Since
        <input
          type="date"
          defaultValue={since}
          onChange={({ target }) => target.value && change({ since: target.value }, { replace: true })}
        />
      </label>
      <Downloads path="/api/queries/changes" parameters={{ ...scope, since }} />
    </>
  );
  return (
    <Card title="What changed" className="capped" tools={tools}>
      <PagedTable
        label="What changed"
        query="changes"
        parameters={{ ...scope, since, sort: "-changedAt" }}
        columns={COLUMNS}
        empty={<Empty title={`Nothing has changed since ${since}`} />}
      />
    </Card>
  );
}
