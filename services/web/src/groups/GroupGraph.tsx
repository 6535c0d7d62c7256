import { shorten } from "@sheaf/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { Rows } from "../api/types.ts";
import { formatNumber, nameOf, plural } from "../format.ts";
import { ArrowHead, curve, layOutGraph } from "../parts/graph-drawing.tsx";
import { Await } from "../parts/States.tsx";
import { Zoomable } from "../parts/Zoomable.tsx";
import type { Layout, Coordinates } from "../parts/layout.worker.ts";

const SIZE = { width: 176, height: 42 };

interface Props {
  groups: Rows["groups"][];
  steps: Rows["tree"][];
  selected: number | undefined;
  onSelect: (stepId: number) => void;
}

function Drawing({ groups, steps, selected, onSelect, layout }: Props & { layout: Layout }): ReactNode {
  const centres = new Map(groups.map(({ groupStepId }, index) => [groupStepId, layout.nodes[index] as Coordinates]));
  const inCycle = new Set(steps.filter(({ cycle }) => cycle).map(({ parentStepId }) => parentStepId));
  return (
    <Zoomable
      label="The nesting of groups"
      width={layout.width}
      height={layout.height}
      focus={centres.get(selected ?? NaN) ?? layout.nodes[0]}
    >
      <ArrowHead />
      {steps.map(({ factor, cycle, parentStepId, childStepId }, index) => {
        const { points = [], x, y } = layout.edges[index] ?? {};
        const [from, to] = [centres.get(parentStepId), centres.get(childStepId)] as [Coordinates, Coordinates];
        const side = (Math.sign(to.x - from.x) * SIZE.width) / 2;
        const route =
          side === 0 ? points : [{ ...from, x: from.x + side }, ...points.slice(1, -1), { ...to, x: to.x - side }];
        return (
          <g
            key={index}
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
      {groups.map(({ group, groupStepId: stepId, groupClass, members, description }) => {
        const { x, y } = centres.get(stepId) as Coordinates;
        const name = nameOf(group, stepId);
        return (
          <g
            key={stepId}
            className={`node ${stepId === selected ? "selected" : ""} ${inCycle.has(stepId) ? "cycle" : ""}`}
            transform={`translate(${x - SIZE.width / 2} ${y - SIZE.height / 2})`}
            onClick={() => onSelect(stepId)}
          >
            <title>{`${name} (${[groupClass, description].filter(Boolean).join(", ")})`}</title>
            <rect {...SIZE} rx={7} />
            <text x={10} y={18} className="title">
              {/* The circuits of one board differ only at the end of their names. */}
              {name.length > 22 ? `${name.slice(0, 11)}…${name.slice(-10)}` : name}
            </text>
            <text x={10} y={33} className="kind">
              {description
                ? shorten(description, 26)
                : `${groupClass.replace(/^Ifc(Structural|Distribution)?/, "")} · ${plural(members, "member")}`}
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
    queryFn: ({ signal }) =>
      layOutGraph(
        { size: SIZE, nodes, edges },
        signal,
        "The groups could not be laid out. The query `tree` lists their nesting.",
      ),
    staleTime: Infinity,
  });
  return <Await all={[layout]}>{(done) => <Drawing {...props} layout={done} />}</Await>;
}
