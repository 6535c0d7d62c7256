// A change writes its event in its own statement. The log's node stays locked from then until the commit, so ids rise in
// the order of the commits.
import type { EventAction } from "@sheaf/core";
import type { Graph } from "../connection/graph.ts";

export interface NewEvent {
  action: EventAction;
  portfolio?: string;
  model?: string;
  revision?: number;
  detail?: string;
  job?: string;
  /** The model's name before it was renamed. */
  formerName?: string;
  /** Of the events that have the same text here, only the first is recorded. */
  attempt?: string;
}

/** Matches the log's node as `log`, and waits for its lock. */
export const LOCK_EVENT_LOG = "MERGE (log:Sheaf {name: 'events'}) SET log.lock = true REMOVE log.lock";

/**
 * Gives the last clause of a change, which records `$events`. No more than one row may reach it. It must take the statement's
 * last lock, or two changes could wait for each other. `revision` is an expression, where only the statement knows the number.
 */
export const recordEvent = (revision = "event.revision"): string => `CALL (*) {
    UNWIND $events AS event
    ${LOCK_EVENT_LOG}
    WITH * WHERE NOT EXISTS { (:SheafEvent {attempt: event.attempt}) }
    SET log.last = coalesce(log.last, 0) + 1
    CREATE (recorded:SheafEvent) SET recorded = event, recorded.id = log.last, recorded.revision = toInteger(${revision})
  }`;

/** Gives the parameter of `recordEvent`. Its actor is the graph's caller. */
export function eventParameters({ caller }: Graph, event: NewEvent | undefined): { events: object[] } {
  return { events: event ? [{ ...event, actor: caller.actor, at: new Date().toISOString() }] : [] };
}

/** Records an event that comes with no change, such as a failure. */
export async function writeEvent(graph: Graph, event: NewEvent): Promise<void> {
  await graph.write(`WITH 1 AS one ${recordEvent()}`, eventParameters(graph, event));
}
