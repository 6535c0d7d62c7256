import { useMemo, useRef, useState, type ReactNode } from "react";
import type { Storey } from "../api/types.ts";
import { formatArea, formatShare, plural, sumOf } from "../format.ts";
import { Swatch, Texture } from "../parts/palette.tsx";
import { Zoomable } from "../parts/Zoomable.tsx";
import { useDragToPick } from "./drag-to-pick.ts";
import { layOut, type PlanLayout } from "./lay-out.ts";
import type { RoomFacts } from "./room-facts.ts";
import { Room, roomTitle, STATUS_WORDS, type Picking } from "./Room.tsx";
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

function RoomDetails({ facts }: { facts: RoomFacts | undefined }): ReactNode {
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

const isDrawn = ({ stepId }: Zone, rooms: RoomFacts[]): boolean =>
  rooms.some(({ shares }) => shares.some(({ zone }) => zone.stepId === stepId));

function Legend({ zones, rooms }: { zones: Zone[]; rooms: RoomFacts[] }): ReactNode {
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
