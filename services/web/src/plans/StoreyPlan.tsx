import { useMemo, useRef, useState, type ReactNode } from "react";
import type { Storey } from "../api/types.ts";
import { plural } from "../format.ts";
import { Texture } from "../parts/palette.tsx";
import { Zoomable } from "../parts/Zoomable.tsx";
import { useDragToPick } from "./drag-to-pick.ts";
import { layOut, type PlanLayout } from "./lay-out.ts";
import { isDrawn, Legend } from "./Legend.tsx";
import type { RoomFacts } from "./room-facts.ts";
import { Room, roomTitle, STATUS_WORDS, type Picking } from "./Room.tsx";
import { RoomDetails } from "./RoomDetails.tsx";
import { RoomList } from "./RoomList.tsx";
import { saveSvg } from "./save-svg.ts";
import { colourIndexOf, type Zone } from "./schemes.ts";

export function ScaleBar({ layout: { unitsPerMetre, height, turn } }: { layout: PlanLayout }): ReactNode {
  const metres = [1000, 200, 100, 50, 20, 10, 5, 2, 1].find((length) => length * unitsPerMetre <= 200) ?? 1;
  return (
    <g className="scale" aria-hidden="true">
      <path d={`M40 ${height - 22}v6h${metres * unitsPerMetre}v-6`} />
      <text x={48 + metres * unitsPerMetre} y={height - 14} fontSize={12}>
        {metres} m{turn !== 0 && `; turned ${Math.abs(turn).toFixed(0)}° ${turn > 0 ? "clockwise" : "anticlockwise"}`}
      </text>
    </g>
  );
}

const STATUS_MARKS = {
  none: "A dashed border without a colour",
  under: "A dashed border with stripes",
  over: "A red border",
  undefined: "A red border",
} as const;

/** Says what a saved plan's borders mean, and which rooms it lacks. */
function notesOn(rooms: RoomFacts[], undrawn: RoomFacts[]): string[] {
  const marks = Object.entries(STATUS_MARKS)
    .filter(([status]) => rooms.some((room) => room.status === status))
    .map(([status, mark]) => `${mark}: ${STATUS_WORDS[status as keyof typeof STATUS_MARKS].toLowerCase()}.`);
  return undrawn.length > 0 ? [...marks, `Not drawn, for lack of a shape: ${plural(undrawn.length, "room")}.`] : marks;
}

export function StoreyPlan({
  title,
  storey,
  zones,
  rooms,
  picking,
  onChoose,
  below,
  children,
}: {
  title: string;
  storey: Storey;
  zones: Zone[];
  rooms: Map<number, RoomFacts>;
  picking?: Picking;
  /** This hears of a room that is clicked, where none can be picked. */
  onChoose?: (stepId: number) => void;
  /** What stands below the plan. */
  below?: ReactNode;
  /** What stands beside the plan, above its legend. */
  children?: ReactNode;
}): ReactNode {
  const layout = useMemo(() => layOut(storey), [storey]);
  const [pointed, setPointed] = useState<number>();
  const dragging = useDragToPick(picking);
  const drawing = useRef<SVGGElement>(null);
  const shapes = useMemo(() => {
    // A marked room is drawn last, so that no neighbour covers its border. While rooms are picked, their order stays.
    const isMarked = (stepId: number): number => Number(!picking && rooms.get(stepId)?.status === "over");
    return layout.outlines
      .toSorted((a, b) => isMarked(a.stepId) - isMarked(b.stepId))
      .map((outline) => {
        const facts = rooms.get(outline.stepId);
        return (
          facts && <Room key={outline.stepId} outline={outline} facts={facts} onPoint={setPointed} picking={picking} />
        );
      });
  }, [layout, rooms, picking]);
  const hasPlan = layout.outlines.length > 0;
  const here = storey.spaces.flatMap(({ stepId }) => rooms.get(stepId) ?? []);
  const undrawn = storey.spaces.flatMap(({ stepId, rings }) => (rings.length > 0 ? [] : (rooms.get(stepId) ?? [])));
  const legend = zones.flatMap((zone, index) =>
    isDrawn(zone, here) ? { name: zone.name, colourIndex: colourIndexOf(zone, index) } : [],
  );

  return (
    <div className={picking ? "beside letting" : "beside"}>
      <div className={picking && "picking"}>
        {!hasPlan ? (
          <p className="muted">No room on this storey has a shape, so there is no plan.</p>
        ) : (
          <Zoomable label={title} width={layout.width} height={layout.height} drawing={drawing}>
            <defs>
              {legend.map(({ colourIndex }, index) => (
                <Texture key={index} colourIndex={colourIndex} />
              ))}
            </defs>
            <g {...dragging} onClick={() => pointed !== undefined && onChoose?.(pointed)}>
              {shapes}
            </g>
            <ScaleBar layout={layout} />
          </Zoomable>
        )}
        {undrawn.length > 0 && (picking || !hasPlan) && (
          <RoomList rooms={undrawn} picking={picking} onChoose={onChoose} onPoint={setPointed} />
        )}
        <div className="below">{below}</div>
      </div>
      <div className="panel">
        {children}
        <div className="details" role="status" aria-label="Room">
          <RoomDetails facts={rooms.get(pointed ?? NaN)} />
        </div>
        {zones.length > 0 && !picking && <h3>On this storey</h3>}
        {!picking && <Legend zones={zones} rooms={here} />}
        {!picking && hasPlan && undrawn.length > 0 && (
          <p className="footnote">
            Not drawn, for lack of a shape: {undrawn.map(({ space }) => roomTitle(space)).join(", ")}.
          </p>
        )}
        {!picking && hasPlan && (
          <button
            onClick={() => drawing.current && saveSvg(drawing.current, layout, title, legend, notesOn(here, undrawn))}
          >
            ↓ Save as SVG
          </button>
        )}
      </div>
    </div>
  );
}
