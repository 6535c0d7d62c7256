import type { ReactNode } from "react";
import { useAnswer, useUrlState } from "../api/hooks.ts";
import { plural } from "../format.ts";
import { DataTable } from "../parts/DataTable.tsx";
import { Card } from "../parts/Layout.tsx";
import { Await, Downloads } from "../parts/States.tsx";

const MAX_ROOMS = 2_000;

const COLUMNS = [
  { name: "space", title: "Room" },
  { name: "longName" },
  { name: "storey" },
  { name: "building" },
  { name: "use" },
  { name: "useSource", title: "Use is from" },
  { name: "area", type: "area" },
];

/** The rooms behind a bar. The card comes into view when it opens, so give it a key for each bar. */
export function RoomsBehind({ title, asked }: { title: string; asked: Record<string, string | undefined> }): ReactNode {
  const [, change] = useUrlState();
  const tools = (
    <>
      <Downloads path="/api/queries/rooms" parameters={asked} />
      <button onClick={() => change({ value: null, building: null })}>Close</button>
    </>
  );
  return (
    <Card title={`Rooms: ${title}`} tools={tools} className="rooms-behind">
      <Await all={[useAnswer("rooms", { ...asked, limit: MAX_ROOMS })]}>
        {({ rows }) => (
          <div ref={bringIntoView}>
            {(rows[0]?.matches ?? 0) > rows.length && (
              <p className="footnote">
                The largest {rows.length} of {plural(rows[0]?.matches ?? 0, "room")}. The download has all.
              </p>
            )}
            <DataTable label="Rooms" columns={COLUMNS} rows={rows} />
          </div>
        )}
      </Await>
    </Card>
  );
}

function bringIntoView(element: HTMLElement | null): void {
  element?.closest("section")?.scrollIntoView({ block: "nearest" });
}
