import type { ModelKey } from "@sheaf/core";
import { useMemo, useState, type ReactNode } from "react";
import { Link } from "wouter";
import { modelPath } from "../api/client.ts";
import { objectPath, useAnswer, useFloorPlans, useJson } from "../api/hooks.ts";
import type { Position, Rows, Storey } from "../api/types.ts";
import { nameOf, plural } from "../format.ts";
import { Choice } from "../parts/Layout.tsx";
import { Await, Loading } from "../parts/States.tsx";
import { Zoomable } from "../parts/Zoomable.tsx";
import { layOut } from "../plans/lay-out.ts";
import { storeyKey, storeysWith, storeyTitle } from "../plans/room-facts.ts";
import { Label, roomTitle } from "../plans/Room.tsx";
import { ScaleBar } from "../plans/StoreyPlan.tsx";

/** With more storeys than this, one is shown at a time. */
const PLANS_AT_ONCE = 4;

export interface Device extends ModelKey {
  stepId: number;
  name: string;
  /** The device's room, if that is in the model of the plans. */
  spaceStepId: number | null;
}

interface Marks {
  /** The model that has the rooms. */
  at: ModelKey;
  device: Device;
  terminals: Rows["affected"][];
}

type Drawn = Marks & { spaces: Rows["allocation"][]; positions: Position[] };

function Plan({ at, device, terminals, spaces, positions, storey }: Drawn & { storey: Storey }): ReactNode {
  const layout = useMemo(() => layOut(storey), [storey]);
  const here = new Set<number | null>(storey.spaces.map(({ stepId }) => stepId));
  const cutOff = new Set(terminals.flatMap(({ spaceStepId, orSpaceStepIds }) => [spaceStepId, ...orSpaceStepIds]));
  const rooms = new Map(spaces.map((space) => [space.spaceStepId, space]));
  const points = new Map(positions.map(({ stepId, x, y }) => [stepId, layout.toDrawing([x, y])]));
  const mark = (stepId: number, name: string, shape: ReactNode): ReactNode =>
    points.has(stepId) && (
      <Link key={stepId} href={objectPath(device, stepId)} aria-label={name}>
        <g transform={`translate(${points.get(stepId)?.join(" ")})`}>
          <title>{name}</title>
          {shape}
        </g>
      </Link>
    );
  return (
    <Zoomable label={storeyTitle(storey)} width={layout.width} height={layout.height}>
      {layout.outlines.map(({ stepId, path, label }) => {
        const room = rooms.get(stepId) as Rows["allocation"];
        const isCutOff = cutOff.has(stepId);
        return (
          <Link key={stepId} href={objectPath(at, stepId)}>
            <title>{roomTitle(room) + (isCutOff ? ", cut off" : "")}</title>
            <g className={`room ${isCutOff ? "cut-off" : ""}`}>
              <path className="floor" d={path} fillRule="evenodd" />
              <path className="walls" d={path} fill="none" />
              <Label
                at={label}
                lines={[nameOf(room.space, stepId), isCutOff ? "cut off" : "", room.longName ?? ""].filter(Boolean)}
              />
            </g>
          </Link>
        );
      })}
      {terminals
        .filter(({ spaceStepId }) => here.has(spaceStepId))
        .map(({ terminal, terminalStepId }) =>
          mark(terminalStepId, nameOf(terminal, terminalStepId), <circle className="terminal" r={7} />),
        )}
      {here.has(device.spaceStepId) &&
        mark(device.stepId, device.name, <path className="device" d="M-13 -9L13 9V-9L-13 9z" />)}
      <ScaleBar layout={layout} />
    </Zoomable>
  );
}

function Plans({ storeys, ...drawn }: Drawn & { storeys: Storey[] }): ReactNode {
  const [chosen, choose] = useState<string>();
  const { device, terminals, spaces } = drawn;
  const all = useMemo(() => storeysWith(storeys, spaces), [storeys, spaces]);
  const marked = new Set([device.spaceStepId, ...terminals.map(({ spaceStepId }) => spaceStepId)]);
  const concerned = all.filter((storey) =>
    storey.spaces.some(({ stepId, rings }) => marked.has(stepId) && rings.length > 0),
  );
  const isMany = concerned.length > PLANS_AT_ONCE;
  const key = chosen ?? concerned.map(storeyKey)[0] ?? "";
  if (concerned.length === 0) return null;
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
        A dot is a terminal that is cut off.{device.spaceStepId !== null && ` The bow tie is ${device.name}.`}
      </p>
    </>
  );
}

/** The plans of one model's storeys, with the rooms that a device cuts off, their terminals, and the device. */
export function CutOffPlans(marks: Marks): ReactNode {
  const { at, device } = marks;
  const answers = [
    useFloorPlans(at),
    useAnswer("allocation", at),
    useJson<Position[]>(`${modelPath(device)}/positions`, { on: at.model }),
  ] as const;
  return (
    <Await all={[...answers]}>
      {({ storeys }, spaces, positions) =>
        storeys ? (
          <Plans {...marks} storeys={storeys} spaces={spaces.rows} positions={positions} />
        ) : (
          <Loading what="Waiting for a worker to draw the rooms" />
        )
      }
    </Await>
  );
}
