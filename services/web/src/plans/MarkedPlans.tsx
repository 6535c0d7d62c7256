import type { ModelKey } from "@sheaf/core";
import { useQueries } from "@tanstack/react-query";
import { useMemo, useState, type ReactNode } from "react";
import { Link } from "wouter";
import { objectPath } from "../api/addresses.ts";
import { json, modelPath, withParameters } from "../api/client.ts";
import { useAnswer, useFloorPlans } from "../api/hooks.ts";
import type { Point, Position, Rows, Storey } from "../api/types.ts";
import { nameOf, plural } from "../format.ts";
import { Choice } from "../parts/Layout.tsx";
import { Await, Loading } from "../parts/States.tsx";
import { Zoomable } from "../parts/Zoomable.tsx";
import { layOut } from "./lay-out.ts";
import { storeyKey, storeysWith, storeyTitle } from "./room-facts.ts";
import { Label, roomTitle } from "./Room.tsx";
import { ScaleBar } from "./StoreyPlan.tsx";

/** With more storeys than this, one is shown at a time. */
const PLANS_AT_ONCE = 4;

/** An element on a plan. It may be in another model of the building than the plan's rooms are. */
export interface Mark extends ModelKey {
  stepId: number;
  globalId: string | null;
  name: string;
  /** Its room, if that is in the model of the plans. */
  spaceStepId: number | null;
  /** The other rooms that are about as near. */
  orSpaceStepIds?: number[];
  /** A segment or a fitting is drawn as a line. */
  course?: Point[];
}

const roomsOf = ({ spaceStepId, orSpaceStepIds = [] }: Mark): (number | null)[] => [spaceStepId, ...orSpaceStepIds];

interface Marks {
  /** The model that has the rooms. */
  at: ModelKey;
  marks: Mark[];
  device?: Mark;
  /** What a room with a mark is, such as "cut off". */
  word: string;
  legend: string;
}

/** `positions` has those of each model's elements, by the model's name. */
type Drawn = Marks & { spaces: Rows["allocation"][]; positions: Map<string, Map<number, Position>> };

function Plan({ at, device, marks, word, spaces, positions, storey }: Drawn & { storey: Storey }): ReactNode {
  const layout = useMemo(() => layOut(storey), [storey]);
  const here = new Set<number | null>(storey.spaces.map(({ stepId }) => stepId));
  const marked = new Set(marks.flatMap(roomsOf));
  const rooms = new Map(spaces.map((space) => [space.spaceStepId, space]));
  function draw(mark: Mark, shape: ReactNode): ReactNode {
    const { model, stepId, globalId, name, course } = mark;
    const position = positions.get(model)?.get(stepId);
    if (!(course ?? position) || !roomsOf(mark).some((room) => here.has(room))) return null;
    const line = course && `M${course.map((point) => layout.toDrawing(point).join(" ")).join("L")}h0`;
    return (
      <Link key={`${stepId} ${model}`} href={objectPath(mark, stepId, globalId)} aria-label={name}>
        <title>{name}</title>
        {line && <path className="course" d={line} />}
        {position && <g transform={`translate(${layout.toDrawing([position.x, position.y]).join(" ")})`}>{shape}</g>}
      </Link>
    );
  }
  return (
    <Zoomable label={storeyTitle(storey)} width={layout.width} height={layout.height}>
      {layout.outlines.map(({ stepId, path, label }) => {
        const room = rooms.get(stepId) as Rows["allocation"];
        const isMarked = marked.has(stepId);
        return (
          <Link key={stepId} href={objectPath(at, stepId, room.spaceId)}>
            <title>{roomTitle(room) + (isMarked && word ? `, ${word}` : "")}</title>
            <g className={`room ${isMarked ? "cut-off" : ""}`}>
              <path className="floor" d={path} fillRule="evenodd" />
              <path className="walls" d={path} fill="none" />
              <Label
                at={label}
                lines={[nameOf(room.space, stepId), isMarked ? word : "", room.longName ?? ""].filter(Boolean)}
              />
            </g>
          </Link>
        );
      })}
      {marks.map((mark) => draw(mark, <circle className="terminal" r={7} />))}
      {device && draw(device, <path className="device" d="M-13 -9L13 9V-9L-13 9z" />)}
      <ScaleBar layout={layout} />
    </Zoomable>
  );
}

function Plans({ storeys, ...drawn }: Drawn & { storeys: Storey[] }): ReactNode {
  const [chosen, choose] = useState<string>();
  const { device, marks, legend, spaces } = drawn;
  const all = useMemo(() => storeysWith(storeys, spaces), [storeys, spaces]);
  const marked = new Set([device?.spaceStepId, ...marks.flatMap(roomsOf)]);
  const concerned = all.filter((storey) =>
    storey.spaces.some(({ stepId, rings }) => marked.has(stepId) && rings.length > 0),
  );
  const isMany = concerned.length > PLANS_AT_ONCE;
  const key = chosen ?? concerned.map(storeyKey)[0] ?? "";
  if (concerned.length === 0) return <p className="footnote">There is no plan, since the rooms have no shape.</p>;
  return (
    <>
      {isMany && (
        <Choice
          label={`One of ${plural(concerned.length, "storey")}`}
          value={key}
          options={concerned.map((storey) => [storeyKey(storey), storeyTitle(storey)])}
          onChange={choose}
        />
      )}
      {concerned
        .filter((storey) => !isMany || storeyKey(storey) === key)
        .map((storey) => (
          <div key={storeyKey(storey)} className="cut-off-plan">
            <h3>{storeyTitle(storey)}</h3>
            <Plan {...drawn} storey={storey} />
          </div>
        ))}
      <p className="footnote">
        {legend}
        {device && device.spaceStepId !== null && ` The bow tie is ${device.name}.`}
      </p>
    </>
  );
}

/** The plans of one model's storeys, with some elements and their rooms marked. */
export function MarkedPlans(marked: Marks): ReactNode {
  const { at, marks, device } = marked;
  const dots = [...marks, ...(device ? [device] : [])].filter(({ course }) => !course);
  const models = [...new Set(dots.map(({ model }) => model))];
  const urls = models.map((model) => withParameters(`${modelPath({ ...at, model })}/positions`, { on: at.model }));
  const positions = useQueries({
    queries: urls.map((url) => ({ queryKey: [url], queryFn: () => json<Position[]>(url) })),
  });
  return (
    <Await all={[useFloorPlans(at), useAnswer("allocation", at), ...positions]}>
      {({ storeys }, spaces, ...lists) => {
        if (!storeys) return <Loading what="Waiting for a worker to draw the rooms" />;
        const byModel = models.map(
          (model, index) => [model, new Map(lists[index]?.map((one) => [one.stepId, one]))] as const,
        );
        return <Plans {...marked} storeys={storeys} spaces={spaces.rows} positions={new Map(byModel)} />;
      }}
    </Await>
  );
}
