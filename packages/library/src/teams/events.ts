import { setTimeout as sleep } from "node:timers/promises";
import { asSheafError, isTransient, type Column, type Table } from "@sheaf/core";
import { countEvents, listEvents, readLastEventId, type EventFilter, type Graph, type StoredEvent } from "@sheaf/graph";
import type { GraphServices } from "../connection/graph-services.ts";

export const EVENT_COLUMNS: Column[] = [
  { name: "id", type: "integer", description: "rises with each event" },
  { name: "at", type: "text", valueType: "string", isTime: true },
  { name: "actor", type: "text", description: "the token's name, or the system's user" },
  { name: "action", type: "text", valueType: "string" },
  { name: "portfolio", type: "text", valueType: "string | null" },
  { name: "model", type: "text", valueType: "string | null" },
  { name: "revision", type: "integer", valueType: "number | null" },
  { name: "detail", type: "text" },
  { name: "job", type: "id" },
];

export type EventQuery = Omit<EventFilter, "upTo">;

interface Paging {
  offset?: number;
  limit?: number;
  isNewestFirst?: boolean;
}

const EVENTS_AT_ONCE = 2_000;
const POLL_MILLISECONDS = 300;

async function* readInParts(
  graph: Graph,
  filter: EventFilter,
  { offset = 0, limit = Infinity, isNewestFirst }: Paging,
): AsyncGenerator<StoredEvent> {
  let rest = filter;
  for (let left = limit; left > 0; left -= EVENTS_AT_ONCE) {
    const part = { offset: rest === filter ? offset : 0, limit: Math.min(left, EVENTS_AT_ONCE), isNewestFirst };
    const events = await listEvents(graph, rest, part);
    yield* events;
    const last = events[EVENTS_AT_ONCE - 1];
    if (!last) return;
    rest = isNewestFirst ? { ...rest, upTo: last.id - 1 } : { ...rest, after: last.id };
  }
}

/** Gives one page of the events, the oldest first unless told, and counts all. */
export async function eventsTable(
  { graph }: GraphServices,
  { offset, limit, isNewestFirst, ...query }: EventQuery & Paging,
): Promise<Table & { rows: AsyncIterable<StoredEvent>; count: number }> {
  const filter = { ...query, upTo: await readLastEventId(graph) };
  const count = await countEvents(graph, filter);
  return { columns: EVENT_COLUMNS, rows: readInParts(graph, filter, { offset, limit, isNewestFirst }), count };
}

/** Gives each event once, in order, until `signal` fires. While there is none, it gives empty lists. It sits out an outage of Neo4j. */
export async function* followEvents(
  { graph }: GraphServices,
  { after: start = 0, ...query }: EventQuery,
  signal?: AbortSignal,
): AsyncGenerator<StoredEvent[]> {
  let after = start;
  while (!signal?.aborted) {
    let events: StoredEvent[] = [];
    try {
      const upTo = await readLastEventId(graph);
      if (upTo > after) events = await listEvents(graph, { ...query, after, upTo }, { limit: EVENTS_AT_ONCE });
      // The events of others are not read again. The very last may not have been visible yet.
      after = Math.max(after, events.at(-1)?.id ?? 0, events.length < EVENTS_AT_ONCE ? upTo - 1 : 0);
    } catch (error) {
      if (!isTransient(asSheafError(error))) throw error;
    }
    yield events;
    if (events.length < EVENTS_AT_ONCE) await sleep(POLL_MILLISECONDS);
  }
}
