import type { Medium } from "./medium.ts";

/** Two connected ports, as the step ids of their elements, their FlowDirections, and the media that each may carry. */
export interface PortPair {
  elements: [number, number];
  flowDirections: [string | undefined, string | undefined];
  media: [Medium[], Medium[]];
}

/**
 * One connection stands for all the port pairs that join two elements in one medium. Only a `stated` one points along the flow.
 */
export interface Connection {
  from: number;
  to: number;
  direction: "stated" | "unknown" | "conflict";
  /** The medium is absent where nothing in its network tells it. */
  medium?: Medium;
}

/** Lists the elements that a pair of ports says the flow comes from. Which port is the relating one says nothing. */
export function sendersOf({ elements, flowDirections }: PortPair): number[] {
  return ([0, 1] as const).flatMap((side) => {
    if (flowDirections[side] === "SOURCE") return [elements[side]];
    return flowDirections[side] === "SINK" ? [elements[side === 0 ? 1 : 0]] : [];
  });
}

/** Returns one connection for each pair of elements and each medium that joins them. */
export function connectionsOf(portPairs: PortPair[], mediumOf: (pair: PortPair) => Medium | undefined): Connection[] {
  const byPair = new Map<string, { low: number; high: number; medium: Medium | undefined; senders: Set<number> }>();
  for (const portPair of portPairs) {
    const low = Math.min(...portPair.elements);
    const high = Math.max(...portPair.elements);
    if (low === high) continue;
    const medium = mediumOf(portPair);
    const key = `${low} ${high} ${medium}`;
    const pair = byPair.get(key) ?? { low, high, medium, senders: new Set() };
    byPair.set(key, pair);
    for (const sender of sendersOf(portPair)) pair.senders.add(sender);
  }
  return [...byPair.values()].map(({ low, high, medium, senders }): Connection => {
    if (senders.size !== 1)
      return { from: low, to: high, direction: senders.size === 0 ? "unknown" : "conflict", medium };
    return senders.has(low)
      ? { from: low, to: high, direction: "stated", medium }
      : { from: high, to: low, direction: "stated", medium };
  });
}
