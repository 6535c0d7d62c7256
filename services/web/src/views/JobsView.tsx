import { JOB_STATUSES } from "@sheaf/core";
import { useIsMutating } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { useMay } from "../api/caller.tsx";
import { json, pause } from "../api/client.ts";
import { refreshAll, useRows, useUrlState } from "../api/hooks.ts";
import type { Job, JobRow } from "../api/types.ts";
import { formatTime } from "../format.ts";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Choice, Page } from "../parts/Layout.tsx";
import { PAGE_SIZE, PageOfList, PortfolioChoice, useOffset } from "../parts/Paging.tsx";
import { Action, Await, Empty } from "../parts/States.tsx";
import { withoutCommands } from "../parts/without-commands.ts";

const REFRESH_MILLISECONDS = 2_000;
/** After a click, the rows stand still for this long, so that a second click cannot hit another job's button. */
const STILL_MILLISECONDS = 800;
const BADGES: Record<string, string> = { failed: "error", queued: "warning", running: "warning" };

/** A list cuts a long message, and this fetches the rest on request. */
function Message({ job: { id, stage, code, message } }: { job: JobRow }): ReactNode {
  const [whole, setWhole] = useState<string>();
  const isCut = message?.includes(`sheaf jobs ${id}`) && whole === undefined;
  return (
    <span className="job-message">
      {code ? <strong>{code} </strong> : stage !== "queued" && stage}{" "}
      {withoutCommands(whole ?? (isCut ? message?.slice(0, message.lastIndexOf(" (")) : message) ?? "")}{" "}
      {isCut && (
        <Action run={async () => setWhole((await json<Job>(`/api/jobs/${id}`)).error?.message)}>Show all</Action>
      )}
    </span>
  );
}

function Actions({ job: { id, status } }: { job: JobRow }): ReactNode {
  const run = (action: string) => async () => {
    await Promise.all([json(`/api/jobs/${id}/${action}`, "POST"), pause(STILL_MILLISECONDS)]);
    await refreshAll();
  };
  if (status === "failed")
    return (
      <Action key="retry" run={run("retry")}>
        Retry
      </Action>
    );
  return (
    (status === "queued" || status === "running") && (
      <Action key="cancel" run={run("cancel")}>
        Cancel
      </Action>
    )
  );
}

const COLUMNS: TableColumn<JobRow>[] = [
  {
    name: "queuedAt",
    title: "Sent",
    render: ({ queuedAt }) => <span className="unbroken">{formatTime(queuedAt)}</span>,
  },
  {
    name: "model",
    render: ({ portfolio, model, fileName, kind }) =>
      `${portfolio} / ${model || fileName}${kind === "import" ? "" : ` (${kind})`}`,
  },
  {
    name: "status",
    render: ({ status, code, superseded }) =>
      code === "CANCELLED" || superseded ? (
        <span className="badge">{superseded ? "superseded" : "cancelled"}</span>
      ) : (
        <span className={`badge ${BADGES[status] ?? ""}`}>{status}</span>
      ),
  },
  { name: "id", title: "Action", render: (job) => <Actions key={job.id} job={job} /> },
  { name: "message", render: (job) => <Message key={job.id} job={job} /> },
  { name: "actor", title: "Sent by" },
];

export function JobsView(): ReactNode {
  const [{ portfolio, status }, change] = useUrlState();
  const mayWrite = useMay("write");
  const jobs = useRows<JobRow>(
    "/api/jobs",
    { portfolio, status, limit: PAGE_SIZE, offset: useOffset() },
    true,
    useIsMutating() > 0 ? undefined : REFRESH_MILLISECONDS,
  );
  const tools = (
    <>
      <PortfolioChoice more={jobs.data?.rows.map((row) => row.portfolio)} />
      <Choice
        label="Status"
        value={status ?? ""}
        options={[["", "All"], ...JOB_STATUSES.map((name): [string, string] => [name, name])]}
        onChange={(value) => change({ status: value, offset: null })}
      />
    </>
  );
  return (
    <Page title="Jobs" tools={tools}>
      <Await all={[jobs]}>
        {({ rows, count }) =>
          count === 0 ? (
            <Empty title="No such jobs">
              Each upload, sheet and restore is a job. Finished ones are dropped after a while.
            </Empty>
          ) : (
            <PageOfList noun="job" count={count}>
              <DataTable label="Jobs" columns={COLUMNS.filter(({ name }) => mayWrite || name !== "id")} rows={rows} />
            </PageOfList>
          )
        }
      </Await>
    </Page>
  );
}
