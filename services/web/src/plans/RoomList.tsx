import { useState, type ReactNode } from "react";
import { formatArea, formatShare } from "../format.ts";
import { Swatch } from "../parts/palette.tsx";
import type { RoomFacts } from "./room-facts.ts";
import { roomTitle, STATUS_WORDS, type Picking } from "./Room.tsx";

interface Props {
  rooms: RoomFacts[];
  picking?: Picking | undefined;
  onChoose?: ((stepId: number) => void) | undefined;
  onPoint: (stepId: number) => void;
}

const NO_ROOM_WORDS: Record<string, string> = {
  outline: "An outline",
  part: "A part of another space",
  excluded: "Excluded",
  outdoor: "Outdoors",
};

function RoomName({
  room: { space },
  picking,
  onChoose,
}: Omit<Props, "rooms" | "onPoint"> & { room: RoomFacts }): ReactNode {
  const { spaceStepId: stepId } = space;
  if (!picking)
    return onChoose ? (
      <button className="link" onClick={() => onChoose(stepId)}>
        {roomTitle(space)}
      </button>
    ) : (
      roomTitle(space)
    );
  return (
    <label className="swatched">
      <input
        type="checkbox"
        checked={picking.selected.has(stepId)}
        onChange={({ target }) => picking.pick([stepId], target.checked)}
        onKeyDown={(event) => {
          if (event.key !== "Enter") return;
          event.preventDefault();
          picking.pick([stepId], true);
          picking.goOn();
        }}
      />
      {roomTitle(space)}
    </label>
  );
}

function Holders({ room: { space, shares, status } }: { room: RoomFacts }): ReactNode {
  return (
    <>
      {shares.map(({ zone, colourIndex, weight }, index) => (
        <span key={index} className="swatched">
          <Swatch colourIndex={colourIndex} /> {zone.name} {weight !== 1 && formatShare(weight)}
        </span>
      ))}
      <span className="muted">
        {NO_ROOM_WORDS[space.floorKind] ?? (status && status !== "full" && STATUS_WORDS[status])}
      </span>
    </>
  );
}

/** Stands in for a plan where rooms have no shapes, as those of a COBie workbook. */
export function RoomList({ rooms, picking, onChoose, onPoint }: Props): ReactNode {
  const [filter, setFilter] = useState("");
  const shown = rooms
    .filter(({ space }) => roomTitle(space).toLowerCase().includes(filter.trim().toLowerCase()))
    .sort((a, b) => roomTitle(a.space).localeCompare(roomTitle(b.space), "en", { numeric: true }));
  const shownIds = shown.map(({ space }) => space.spaceStepId);
  return (
    <div className="room-list">
      <div className="tools">
        <label className="field">
          Filter the rooms <input type="search" value={filter} onChange={({ target }) => setFilter(target.value)} />
        </label>
        {picking && filter !== "" && <button onClick={() => picking.pick(shownIds, true)}>Select these</button>}
      </div>
      <div className="scrolls" tabIndex={0} role="group" aria-label="Rooms without a shape">
        <table aria-label="Rooms without a shape">
          <thead>
            <tr>
              <th scope="col">Room</th>
              <th scope="col" className="numeric">
                Area
              </th>
              <th scope="col">Belongs to</th>
            </tr>
          </thead>
          <tbody>
            {shown.map((room) => {
              const { spaceStepId: stepId, area } = room.space;
              return (
                <tr key={stepId} onPointerEnter={() => onPoint(stepId)} onFocus={() => onPoint(stepId)}>
                  <td>
                    <RoomName room={room} picking={picking} onChoose={onChoose} />
                  </td>
                  <td className="numeric">{formatArea(area)}</td>
                  <td>
                    <Holders room={room} />
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </div>
  );
}
