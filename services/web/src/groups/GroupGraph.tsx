import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Rows } from "../api/types.ts";
import { formatNumber, nameOf, plural } from "../format.ts";
import { Await } from "../parts/States.tsx";
import { Zoomable } from "../parts/Zoomable.tsx";
import type { Layout, LayoutRequest, Placed } from "./layout.worker.ts";

const SIZE = { width: 176, height: 42 };

function layOut(request: LayoutRequest, signal: AbortSignal): Promise<Layout> {
  const worker = new Worker(new URL("./layout.worker.ts", import.meta.url), { type: "module" });
  signal.addEventListener("abort", () => worker.terminate());
  return new Promise<Layout>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Layout>) => resolve(data);
    worker.onerror = () => reject(new Error("The groups could not be laid out. The query `tree` lists their nesting."));
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}

/** Leaves and meets each point level, as the groups lie from left to right. */
const curve = (points: Placed[]): string =>
  points
    .map(({ x, y }, place) => {
      const from = points[place - 1];
      return from ? `C${(from.x + x) / 2} ${from.y} ${(from.x + x) / 2} ${y} ${x} ${y}` : `M${x} ${y}`;
    })
    .join("");

interface Props {
  groups: Rows["groups"][];
  steps: Rows["tree"][];
  selected: number | undefined;
  onSelect: (stepId: number) => void;
}

function Drawing({ groups, steps, selected, onSelect, layout }: Props & { layout: Layout }): ReactNode {
  const centres = new Map(groups.map(({ groupStepId }, place) => [groupStepId, layout.nodes[place] as Placed]));
  const inCycle = new Set(steps.filter(({ cycle }) => cycle).map(({ parentStepId }) => parentStepId));
  return (
    <Zoomable
      label="The nesting of groups"
      width={layout.width}
      height={layout.height}
      focus={centres.get(selected ?? NaN) ?? layout.nodes[0]}
    >
      <marker
        id="arrow"
        viewBox="0 0 8 8"
        refX={8}
        refY={4}
        markerWidth={8}
        markerHeight={8}
        markerUnits="userSpaceOnUse"
        orient="auto"
      >
        <path className="arrow" d="M0 0L8 4L0 8z" />
      </marker>
      {steps.map(({ factor, cycle, parentStepId, childStepId }, place) => {
        const { points = [], x, y } = layout.edges[place] ?? {};
        const [from, to] = [centres.get(parentStepId), centres.get(childStepId)] as [Placed, Placed];
        const side = (Math.sign(to.x - from.x) * SIZE.width) / 2;
        const route =
          side === 0 ? points : [{ ...from, x: from.x + side }, ...points.slice(1, -1), { ...to, x: to.x - side }];
        return (
          <g
            key={place}
            className={`step ${cycle ? "cycle" : ""} ${selected === parentStepId || selected === childStepId ? "near" : ""}`}
          >
            <path d={curve(route)} markerEnd="url(#arrow)" />
            {(factor !== null || cycle) && (
              <text x={x} y={(y ?? 0) + 4} textAnchor="middle">
                {[factor !== null && `× ${formatNumber(factor)}`, cycle && "cycle"].filter(Boolean).join(" ")}
              </text>
            )}
          </g>
        );
      })}
      {groups.map(({ group, groupStepId: stepId, groupClass, members }) => {
        const { x, y } = centres.get(stepId) as Placed;
        const name = nameOf(group, stepId);
        return (
          <g
            key={stepId}
            className={`node ${stepId === selected ? "selected" : ""} ${inCycle.has(stepId) ? "cycle" : ""}`}
            transform={`translate(${x - SIZE.width / 2} ${y - SIZE.height / 2})`}
            onClick={() => onSelect(stepId)}
          >
            <title>{`${name} (${groupClass})`}</title>
            <rect {...SIZE} rx={7} />
            <text x={10} y={18} className="title">
              {name.length > 22 ? `${name.slice(0, 21)}…` : name}
            </text>
            <text x={10} y={33} className="kind">
              {groupClass.replace(/^Ifc(Structural|Distribution)?/, "")} · {plural(members, "member")}
            </text>
          </g>
        );
      })}
    </Zoomable>
  );
}

export function GroupGraph(props: Props): ReactNode {
  const nodes = props.groups.map(({ groupStepId }) => groupStepId);
  const edges = props.steps.map(({ parentStepId, childStepId, factor, cycle }) => ({
    from: parentStepId,
    to: childStepId,
    hasLabel: factor !== null || cycle,
  }));
  const layout = useQuery({
    queryKey: ["layout", nodes, edges],
    queryFn: ({ signal }) => layOut({ size: SIZE, nodes, edges }, signal),
    staleTime: Infinity,
  });
  return <Await all={[layout]}>{(done) => <Drawing {...props} layout={done} />}</Await>;
}
