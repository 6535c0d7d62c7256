/** Two connected ports, as the step ids of their elements and their FlowDirections. */
export interface PortPair {
  elements: [number, number];
  flowDirections: [string | undefined, string | undefined];
}

/** One connection stands for all the port pairs that join two elements. Only a `stated` one points along the flow. */
export interface Connection {
  from: number;
  to: number;
  direction: "stated" | "unknown" | "conflict";
}

/**
 * Returns one connection for each pair of elements. Exporters differ on which port is the relating one, so that gives
 * no direction.
 */
export function connectionsOf(portPairs: PortPair[]): Connection[] {
  const byPair = new Map<string, { low: number; high: number; senders: Set<number> }>();
  for (const { elements, flowDirections } of portPairs) {
    const low = Math.min(...elements);
    const high = Math.max(...elements);
    if (low === high) continue;
    const pair = byPair.get(`${low} ${high}`) ?? { low, high, senders: new Set() };
    byPair.set(`${low} ${high}`, pair);
    for (const side of [0, 1] as const) {
      if (flowDirections[side] === "SOURCE") pair.senders.add(elements[side]);
      if (flowDirections[side] === "SINK") pair.senders.add(elements[side === 0 ? 1 : 0]);
    }
  }
  return [...byPair.values()].map(({ low, high, senders }): Connection => {
    if (senders.size !== 1) return { from: low, to: high, direction: senders.size === 0 ? "unknown" : "conflict" };
    return senders.has(low)
      ? { from: low, to: high, direction: "stated" }
      : { from: high, to: low, direction: "stated" };
  });
}
