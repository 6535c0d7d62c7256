import { shorten, type ModelKey } from "@sheaf/core";
import { useQuery } from "@tanstack/react-query";
import { useMemo, type ReactNode } from "react";
import { Link } from "wouter";
import { objectPath } from "../api/addresses.ts";
import { modelPath } from "../api/client.ts";
import { useJson } from "../api/hooks.ts";
import type { Schematic } from "../api/types.ts";
import { nameOf, plural } from "../format.ts";
import { ArrowHead, curve, layOutGraph } from "../parts/graph-drawing.tsx";
import { Card } from "../parts/Layout.tsx";
import type { Coordinates, Layout } from "../parts/layout.worker.ts";
import { Await } from "../parts/States.tsx";
import { Zoomable } from "../parts/Zoomable.tsx";
import { MediaLegend, mediumName } from "./media.tsx";

const SIZE = { width: 236, height: 40 };
/** How far from the element the view may open, so that the element stays in it. */
const MAX_SHIFT = 300;

interface Props {
  at: ModelKey;
  stepId: number;
}

function Element({
  at,
  stepId,
  element,
  centre,
}: Props & { element: Schematic["elements"][number]; centre: Coordinates }): ReactNode {
  const isAsked = element.stepId === stepId;
  const name = nameOf(element.name, element.stepId);
  const href = objectPath(at, element.stepId, element.globalId);
  if (element.role === "passage" && !isAsked)
    return (
      <Link href={href}>
        <title>{`${name} #${element.stepId}`}</title>
        <circle className="junction" cx={centre.x} cy={centre.y} r={5} />
      </Link>
    );
  const kind = [
    element.ifcClass.slice(3),
    element.tag ?? `#${element.stepId}`,
    element.isCutOff && "cut off",
    element.isStopped && "stops",
  ]
    .filter(Boolean)
    .join(" · ");
  return (
    <Link href={href}>
      <title>{`${name}, ${kind}`}</title>
      <g
        className={`node ${isAsked ? "selected" : element.isCutOff ? "cut-off" : element.isStopped ? "stopped" : ""}`}
        transform={`translate(${centre.x - SIZE.width / 2} ${centre.y - SIZE.height / 2})`}
      >
        <rect {...SIZE} rx={element.role === "terminal" ? 20 : 4} />
        <text className="title" x={14} y={17}>
          {shorten(name, 26)}
        </text>
        <text className="kind" x={14} y={32}>
          {shorten(kind, 34)}
        </text>
      </g>
    </Link>
  );
}

function Drawing({ at, stepId, schematic: { elements, links } }: Props & { schematic: Schematic }): ReactNode {
  // A circuit is cut open where it returns to its generator, so that the supply runs from left to right.
  const generators = new Set(elements.filter(({ role }) => role === "generator").map((element) => element.stepId));
  const feeding = new Set(
    links.filter(({ from }) => generators.has(from)).map(({ from, medium }) => `${from} ${medium}`),
  );
  const isBack = ({ to, isDirected, medium }: Schematic["links"][number]): boolean =>
    isDirected && feeding.has(`${to} ${medium}`);
  const request = {
    size: SIZE,
    gap: 26,
    nodes: elements.map((element) => element.stepId),
    dots: elements.flatMap((element) =>
      element.role === "passage" && element.stepId !== stepId ? element.stepId : [],
    ),
    edges: links.map((link) => ({
      from: isBack(link) ? link.to : link.from,
      to: isBack(link) ? link.from : link.to,
      hasLabel: false,
    })),
  };
  const laidOut = useQuery<Layout>({
    queryKey: ["schematic", request],
    queryFn: ({ signal }) => layOutGraph(request, signal, "The network could not be laid out."),
  });
  // The view opens between the element and the first that it stops or cuts off. A terminal's supply lies to its left.
  const focus = useMemo(() => {
    const centreOf = (fits: (element: Schematic["elements"][number]) => unknown): Coordinates | undefined =>
      laidOut.data?.nodes[elements.findIndex(fits)];
    const asked = centreOf((element) => element.stepId === stepId);
    if (!asked) return undefined;
    const affected = centreOf(({ isStopped }) => isStopped) ?? centreOf(({ isCutOff }) => isCutOff);
    const isTerminal = elements.some((element) => element.stepId === stepId && element.role === "terminal");
    const shift = affected ? (affected.x - asked.x) / 2 : isTerminal ? -MAX_SHIFT : 0;
    return { x: asked.x + Math.max(-MAX_SHIFT, Math.min(MAX_SHIFT, shift)), y: asked.y };
  }, [laidOut.data, elements, stepId]);
  return (
    <Await all={[laidOut]}>
      {({ width, height, nodes, edges }) => (
        <Zoomable label="The network" width={width} height={height} focus={focus}>
          <ArrowHead />
          {links.map((link, index) => {
            const points = edges[index]?.points ?? [];
            const path = curve(isBack(link) ? points.toReversed() : points);
            const line = (
              <g key={index} className={`step ${link.medium ?? ""} ${link.isDirected ? "" : "undirected"}`}>
                <path d={path} markerEnd={link.isDirected ? "url(#arrow)" : undefined} />
              </g>
            );
            const { through } = link;
            if (!through) return line;
            return (
              <Link key={index} href={objectPath(at, through.stepId, through.globalId)}>
                <title>{`${through.name ?? mediumName(link.medium)} #${through.stepId}`}</title>
                <path className="reach" d={path} />
                {line}
              </Link>
            );
          })}
          {elements.map((element, index) => (
            <Element
              key={element.stepId}
              at={at}
              stepId={stepId}
              element={element}
              centre={nodes[index] as Coordinates}
            />
          ))}
        </Zoomable>
      )}
    </Await>
  );
}

/** The network round an element. Each run of segments and fittings is one line or one dot. */
export function SchematicDrawing({ at, stepId }: Props): ReactNode {
  return (
    <Await all={[useJson<Schematic>(`${modelPath(at)}/schematic`, { stepId })]}>
      {(schematic) =>
        schematic.elements.length > 0 && (
          <Card title="Its network">
            <Drawing at={at} stepId={stepId} schematic={schematic} />
            <MediaLegend media={schematic.links.map(({ medium }) => medium)} />
            <p className="footnote">
              Pipes, ducts and cables are lines, and a dot joins several. Each leads to one of its pipes. A dotted line
              has no stated direction.
              {schematic.leftOut > 0 && ` Further away lie ${plural(schematic.leftOut, "more element")}.`}
            </p>
          </Card>
        )
      }
    </Await>
  );
}
