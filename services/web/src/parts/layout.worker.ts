// Lays a graph out away from the page's thread, since a thousand nodes take seconds.
import { graphlib, layout } from "@dagrejs/dagre";

export interface Coordinates {
  x: number;
  y: number;
}

export interface LayoutRequest {
  size: { width: number; height: number };
  nodes: number[];
  /** The nodes that are drawn as dots. */
  dots?: number[];
  /** The distance between one column of nodes and the next. */
  gap?: number;
  edges: { from: number; to: number; hasLabel: boolean }[];
}

export interface Layout {
  width: number;
  height: number;
  /** The nodes' centres, in the order of the request. */
  nodes: Coordinates[];
  edges: (Partial<Coordinates> & { points: Coordinates[] })[];
}

self.onmessage = ({ data: { size, nodes, dots = [], gap = 70, edges } }: MessageEvent<LayoutRequest>) => {
  const graph = new graphlib.Graph({ multigraph: true }).setGraph({
    rankdir: "LR",
    ranker: "tight-tree",
    nodesep: 14,
    edgesep: 16,
    ranksep: gap,
    marginx: 24,
    marginy: 24,
  });
  // dagre puts what it gets first at the bottom.
  for (const node of nodes.toReversed())
    graph.setNode(String(node), dots.includes(node) ? { width: 8, height: 8 } : { ...size });
  const names = edges.map(({ from, to }, index) => ({ v: String(from), w: String(to), name: String(index) }));
  for (const name of names.toReversed())
    graph.setEdge(name, edges[Number(name.name)]?.hasLabel ? { width: 48, height: 14, labelpos: "c" } : {});
  layout(graph as Parameters<typeof layout>[0]);
  const { width, height } = graph.graph() as Layout;
  const result: Layout = {
    width,
    height,
    nodes: nodes.map((node) => graph.node(String(node)) as Coordinates),
    edges: names.map((name) => graph.edge(name) as Layout["edges"][number]),
  };
  self.postMessage(result);
};
