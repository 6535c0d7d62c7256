import { listSome } from "@sheaf/core";
import type { ReactNode } from "react";
import type { Letting, LettingEdit } from "../api/types.ts";
import { formatArea, plural, sumOf } from "../format.ts";
import { DataTable, type TableColumn } from "../parts/DataTable.tsx";
import { Figures } from "../parts/Layout.tsx";
import { Swatch } from "../parts/palette.tsx";
import type { RoomFacts } from "../plans/room-facts.ts";
import { roomTitle, STATUS_WORDS } from "../plans/Room.tsx";
import { cellOf } from "./Actions.tsx";

/** Each tenant's area as the edits leave it, and the rooms that still need a look. */
export function Totals({
  tenants,
  rooms,
  onEdit,
}: {
  tenants: Letting["tenants"];
  rooms: RoomFacts[];
  onEdit: (edit: LettingEdit) => void;
}): ReactNode {
  function rename(tenant: Letting["tenants"][number]): void {
    const name = prompt(`A new name for ${tenant.name}. Another tenant's name makes the two one.`, tenant.name)?.trim();
    if (name && name !== tenant.name) onEdit({ tenant: cellOf(tenant), name });
  }
  const columns: TableColumn<Letting["tenants"][number]>[] = [
    {
      name: "name",
      title: "Tenant",
      render: (tenant) => (
        <span className="swatched">
          <Swatch colourIndex={tenants.indexOf(tenant)} /> {tenant.name}
        </span>
      ),
    },
    { name: "area", type: "area" },
    { name: "percent", type: "percent" },
    {
      name: "actions",
      isUnsorted: true,
      render: (tenant) => (
        <span className="tools">
          <button aria-label={`Rename ${tenant.name}`} onClick={() => rename(tenant)}>
            Rename
          </button>
          <button aria-label={`Remove ${tenant.name}`} onClick={() => onEdit({ tenant: cellOf(tenant), name: null })}>
            Remove
          </button>
        </span>
      ),
    },
  ];
  const summed = (subset: RoomFacts[]): string =>
    subset.length === 0
      ? "None"
      : `${plural(subset.length, "room")}, ${formatArea(sumOf(subset.map(({ space }) => space.area)))}`;
  const withoutArea = rooms.filter(({ space, shares }) => space.area === null && shares.some(({ counts }) => counts));
  return (
    <div className="totals">
      {tenants.length > 0 && <DataTable label="Tenants" columns={columns} rows={tenants} />}
      {withoutArea.length > 0 && (
        <p className="notice warning">
          These have no area, so the totals leave them out: {listSome(withoutArea.map(({ space }) => roomTitle(space)))}
          .
        </p>
      )}
      <Figures
        figures={[
          ...(["none", "under", "over"] as const).map((status): [string, string] => [
            STATUS_WORDS[status],
            summed(rooms.filter((room) => room.status === status)),
          ]),
          ["Excluded", summed(rooms.filter(({ space }) => space.floorKind === "excluded"))],
        ]}
      />
    </div>
  );
}
