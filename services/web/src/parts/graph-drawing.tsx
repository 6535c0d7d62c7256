import type { ReactNode } from "react";
import type { Layout, LayoutRequest, Coordinates } from "./layout.worker.ts";

/** Lays a graph out in a web worker. `failure` is the error's message if that fails. */
export function layOutGraph(request: LayoutRequest, signal: AbortSignal, failure: string): Promise<Layout> {
  const worker = new Worker(new URL("./layout.worker.ts", import.meta.url), { type: "module" });
  signal.addEventListener("abort", () => worker.terminate());
  return new Promise<Layout>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Layout>) => resolve(data);
    worker.onerror = () => reject(new Error(failure));
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}

/** Returns an SVG path that leaves and meets each point horizontally, since the nodes lie from left to right. */
export const curve = (points: Coordinates[]): string =>
  points
    .map(({ x, y }, index) => {
      const from = points[index - 1];
      return from ? `C${(from.x + x) / 2} ${from.y} ${(from.x + x) / 2} ${y} ${x} ${y}` : `M${x} ${y}`;
    })
    .join("");

/** Defines the marker that `url(#arrow)` refers to. */
export function ArrowHead(): ReactNode {
  return (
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
  );
}
