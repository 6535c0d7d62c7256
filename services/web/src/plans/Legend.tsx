import type { ReactNode } from "react";
import { formatArea, plural, sumOf } from "../format.ts";
import { Swatch } from "../parts/palette.tsx";
import type { RoomFacts } from "./room-facts.ts";
import { STATUS_WORDS } from "./Room.tsx";
import { colourIndexOf, type Zone } from "./schemes.ts";

export const isDrawn = ({ stepId }: Zone, rooms: RoomFacts[]): boolean =>
  rooms.some(({ shares }) => shares.some(({ zone }) => zone.stepId === stepId));

export function Legend({ zones, rooms }: { zones: Zone[]; rooms: RoomFacts[] }): ReactNode {
  const parts = rooms.flatMap(({ space: { area }, shares }) =>
    shares
      .filter(({ counts }) => counts)
      .map(({ zone, weight }) => ({
        zone,
        area: weight === null || area === null ? null : weight * area,
      })),
  );
  return (
    <ul className="legend" aria-label="Legend">
      {zones.map((zone, index) => {
        const areas = parts.filter((part) => part.zone.stepId === zone.stepId).map(({ area }) => area);
        return (
          isDrawn(zone, rooms) && (
            <li key={index}>
              <Swatch colourIndex={colourIndexOf(zone, index)} /> <span className="name">{zone.name}</span>{" "}
              <span className="muted">
                {areas.length > 0 ? formatArea(sumOf(areas)) : "not counted"}
                {areas.includes(null) && " (incomplete)"}
              </span>
            </li>
          )
        );
      })}
      {(["none", "under", "over", "undefined"] as const).map((status) => {
        const count = rooms.filter((room) => room.status === status).length;
        return (
          count > 0 && (
            <li key={status}>
              <span className={`swatch ${status}`} /> <span className="name">{STATUS_WORDS[status]}</span>{" "}
              <span className="muted">{plural(count, "room")}</span>
            </li>
          )
        );
      })}
    </ul>
  );
}
