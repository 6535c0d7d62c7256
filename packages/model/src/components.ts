/**
 * The strongly connected components of a directed graph, by Tarjan's method and without recursion.
 * Gives each vertex its component's number; an edge never leads to a higher number.
 */
export function numberComponents<Vertex>(
  vertices: Iterable<Vertex>,
  successors: (vertex: Vertex) => Vertex[],
): Map<Vertex, number> {
  const component = new Map<Vertex, number>();
  const order = new Map<Vertex, number>();
  const open: Vertex[] = [];
  const path: { vertex: Vertex; pending: Vertex[]; number: number; low: number }[] = [];
  const enter = (vertex: Vertex): void => {
    path.push({ vertex, pending: successors(vertex), number: order.size, low: order.size });
    order.set(vertex, order.size);
    open.push(vertex);
  };
  let count = 0;
  for (const root of vertices) {
    if (!order.has(root)) enter(root);
    for (let here = path.at(-1); here; here = path.at(-1)) {
      const next = here.pending.pop();
      if (next !== undefined) {
        const seen = order.get(next);
        if (seen === undefined) enter(next);
        else if (!component.has(next)) here.low = Math.min(here.low, seen);
        continue;
      }
      path.pop();
      const above = path.at(-1);
      if (above) above.low = Math.min(above.low, here.low);
      if (here.low !== here.number) continue;
      for (const vertex of open.splice(open.lastIndexOf(here.vertex))) component.set(vertex, count);
      count++;
    }
  }
  return component;
}
