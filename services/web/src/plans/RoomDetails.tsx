import type { ReactNode } from "react";
import { formatArea, formatShare } from "../format.ts";
import { Swatch } from "../parts/palette.tsx";
import type { RoomFacts } from "./room-facts.ts";
import { roomTitle, STATUS_WORDS } from "./Room.tsx";

const SOURCE_WORDS: Record<string, string> = {
  geometry: "measured from its shape",
  rooms: "the sum of the spaces that it covers",
};
const KIND_WORDS: Record<string, string> = {
  outline: "An outline of other spaces, and no further floor.",
  part: "A part of another space, and no further floor.",
  excluded: "Excluded from the model's floor area.",
  outdoor: "Outdoors, and no part of the model's floor area.",
};

export function RoomDetails({ facts }: { facts: RoomFacts | undefined }): ReactNode {
  if (!facts) return <p className="muted">Point at a room, or reach it with Tab, to see its area and shares.</p>;
  const { space, shares, status } = facts;
  return (
    <>
      <h3>{roomTitle(space)}</h3>
      <p>
        {space.area === null ? "No area" : formatArea(space.area)}{" "}
        <span className="muted">
          {space.areaSource && (SOURCE_WORDS[space.areaSource] ?? `stated as ${space.areaSource}`)}
        </span>
      </p>
      {space.floorKind !== "room" && <p className="muted">{KIND_WORDS[space.floorKind]}</p>}
      {status && status !== "full" && (
        <p>
          <span className={`badge ${status === "none" || status === "under" ? "warning" : "error"}`}>
            {STATUS_WORDS[status]}
          </span>
        </p>
      )}
      <ul className="legend">
        {shares.map(({ zone, colourIndex, weight }, key) => (
          <li key={key}>
            <Swatch colourIndex={colourIndex} /> <span className="name">{zone.name}</span>{" "}
            <strong>{formatShare(weight)}</strong>
            <span className="muted">
              {formatArea(weight === null || space.area === null ? null : weight * space.area)}
            </span>
          </li>
        ))}
      </ul>
    </>
  );
}
