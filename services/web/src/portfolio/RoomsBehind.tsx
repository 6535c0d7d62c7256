import type { ReactNode } from "react";
import { useUrlState } from "../api/hooks.ts";
import { Downloads } from "../parts/Download.tsx";
import { Card } from "../parts/Layout.tsx";
import { PagedTable } from "../parts/PagedTable.tsx";
import {} from "../parts/States.tsx";

const COLUMNS = [
  { name: "space", title: "Room" },
  { name: "longName" },
  { name: "storey" },
  { name: "building" },
  { name: "use" },
  { name: "useSource", title: "Use is from" },
  { name: "area", type: "area" },
];

/** How one row of a breakdown is named in the page's address. */
export const addressOfRow = (portfolio: string | null, value: unknown): string => JSON.stringify([portfolio, value]);

function rowOfAddress(address: string): { portfolio: string; value: string | undefined } | undefined {
  try {
    const [portfolio, value] = JSON.parse(address) as [string, string | number | null];
    return { portfolio, value: value?.toString() };
  } catch {
    return undefined;
  }
}

/** The card grows as its rows arrive, and must stay in view. */
function keepInView(element: HTMLElement | null): (() => void) | undefined {
  if (!element) return undefined;
  const observer = new ResizeObserver(() => {
    element.closest("section")?.scrollIntoView({ block: "nearest" });
    if (element.querySelector("table")) observer.disconnect();
  });
  observer.observe(element);
  return () => observer.disconnect();
}

/** The rooms behind a bar. Give it a key for each bar. */
export function RoomsBehind({
  where,
  by,
  address,
}: {
  where: string | undefined;
  by: string;
  address: string;
}): ReactNode {
  const [, change] = useUrlState();
  const row = rowOfAddress(address);
  if (!row) return null;
  const asked = { ...row, where, by };
  const tools = (
    <>
      <Downloads path="/api/queries/rooms" parameters={asked} />
      <button onClick={() => change({ value: null, building: null })}>Close</button>
    </>
  );
  return (
    <Card title={`Rooms: ${row.value ?? `No ${by}`}`} tools={tools} className="capped">
      <div ref={keepInView}>
        <PagedTable label="Rooms" query="rooms" parameters={asked} columns={COLUMNS} />
      </div>
    </Card>
  );
}
