import type { ModelKey } from "@sheaf/core";
import type { ReactNode } from "react";
import { useRows, useUrlState } from "../api/hooks.ts";
import type { EventRow } from "../api/types.ts";
import { formatTime } from "../format.ts";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Downloads } from "../parts/Download.tsx";
import { Page } from "../parts/Layout.tsx";
import { PAGE_SIZE, PageOfList, PortfolioChoice, useOffset } from "../parts/Paging.tsx";
import { Await, Empty } from "../parts/States.tsx";

const REFRESH_MILLISECONDS = 5_000;

const COLUMNS: TableColumn<EventRow>[] = [
  { name: "at", title: "When", render: ({ at }) => <span className="unbroken">{formatTime(at)}</span> },
  { name: "actor", title: "Who" },
  {
    name: "action",
    title: "What",
    render: ({ action }) => <span className={`badge ${action === "failed" ? "error" : ""}`}>{action}</span>,
  },
  { name: "model", render: ({ portfolio, model }) => [portfolio, model].filter(Boolean).join(" / ") },
  { name: "revision" },
  { name: "detail" },
];

function Activity({ scope }: { scope: Partial<ModelKey> }): ReactNode {
  const asked = { ...scope, order: "newest" };
  const events = useRows<EventRow>(
    "/api/events",
    { ...asked, limit: PAGE_SIZE, offset: useOffset() },
    true,
    REFRESH_MILLISECONDS,
  );
  return (
    <Await all={[events]}>
      {({ rows, count }) =>
        count === 0 ? (
          <Empty title="No activity yet">
            Each upload, sheet, renaming and removal is listed here, with who did it.
          </Empty>
        ) : (
          <PageOfList noun="event" count={count} tools={<Downloads path="/api/events" parameters={asked} />}>
            <DataTable
              label="Activity"
              columns={COLUMNS.map((column) => ({ ...column, isUnsorted: true }))}
              rows={rows}
            />
          </PageOfList>
        )
      }
    </Await>
  );
}

export function ModelActivity({ at }: { at: ModelKey }): ReactNode {
  return <Activity scope={at} />;
}

export function ActivityView(): ReactNode {
  const [{ portfolio }] = useUrlState();
  return (
    <Page title="Activity" tools={<PortfolioChoice />}>
      <Activity scope={{ portfolio }} />
    </Page>
  );
}
