import { useRef, type DOMAttributes, type PointerEvent } from "react";
import type { Picking } from "./Room.tsx";

function roomUnder({ clientX, clientY }: PointerEvent): number | undefined {
  const room = document.elementFromPoint(clientX, clientY)?.closest<SVGElement>("[data-room]");
  return room ? Number(room.dataset.room) : undefined;
}

/** A press selects or deselects a room, and a drag from there does the same to each room that it passes over. */
export function useDragToPick(picking: Picking | undefined): DOMAttributes<SVGGElement> {
  const selects = useRef<boolean>(undefined);
  if (!picking) return {};
  return {
    onPointerDown(event) {
      const room = roomUnder(event);
      if (room === undefined || event.button !== 0) return;
      selects.current = !picking.selected.has(room);
      picking.pick([room], selects.current);
      event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove(event) {
      const room = selects.current === undefined ? undefined : roomUnder(event);
      if (room !== undefined && picking.selected.has(room) !== selects.current)
        picking.pick([room], selects.current === true);
    },
    onLostPointerCapture: () => void (selects.current = undefined),
  };
}
