import type { ReactNode } from "react";
import type { Layout, LayoutRequest, Placed } from "./layout.worker.ts";

/** `failure` is what to say if it fails. */
export function layOutGraph(request: LayoutRequest, signal: AbortSignal, failure: string): Promise<Layout> {
  const worker = new Worker(new URL("./layout.worker.ts", import.meta.url), { type: "module" });
  signal.addEventListener("abort", () => worker.terminate());
  return new Promise<Layout>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Layout>) => resolve(data);
    worker.onerror = () => reject(new Error(failure));
    worker.postMessage(request);
  }).finally(() => worker.terminate());
}

/** Leaves and meets each point level, as the nodes lie from left to right. */
export const curve = (points: Placed[]): string =>
  points
    .map(({ x, y }, place) => {
      const from = points[place - 1];
      return from ? `C${(from.x + x) / 2} ${from.y} ${(from.x + x) / 2} ${y} ${x} ${y}` : `M${x} ${y}`;
    })
    .join("");

/** What `url(#arrow)` refers to. */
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
