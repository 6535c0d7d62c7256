import { hasRole, type EventAction } from "@sheaf/core";
import type { Graph, Parameters } from "../connection/graph.ts";

export type StoredEvent = {
  id: number;
  at: string;
  actor: string | null;
  action: EventAction;
  portfolio: string | null;
  model: string | null;
  revision: number | null;
  detail: string | null;
  job: string | null;
};

export interface EventFilter {
  portfolio?: string;
  /** A model's events include those from before it was renamed. */
  model?: string;
  /** Only the events with a higher id. */
  after?: number;
  /** Only those up to this id. */
  upTo: number;
}

/**
 * Gives the highest id that has been taken. All events below it can be read, and that one can be at any moment, since Neo4j
 * shows a commit piece by piece.
 */
export async function readLastEventId(graph: Graph): Promise<number> {
  const [log] = await graph.read<{ last: number | null }>("MATCH (log:Sheaf {name: 'events'}) RETURN log.last AS last");
  return log?.last ?? 0;
}

/** Gives the MATCH of the events `e` that fit a filter, and that the caller may see. Those of tokens are for admins. */
function matchEvents(graph: Graph, { portfolio, after = 0, upTo }: EventFilter): [cypher: string, Parameters] {
  const parameters = { portfolio: portfolio?.normalize() ?? null, after, upTo };
  const isNarrow = graph.narrow(parameters).portfolio !== null;
  const visible = isNarrow
    ? "AND e.portfolio IN [] + $portfolio"
    : hasRole(graph.caller, "admin")
      ? ""
      : "AND e.action <> 'token'";
  return [`MATCH (e:SheafEvent) WHERE toInteger($after) < e.id <= toInteger($upTo) ${visible}`, parameters];
}

/** Lists a model's names, each with its portfolio where that is known, and the last id at which the model had it. */
async function namesOf(graph: Graph, filter: EventFilter, model: string): Promise<object[]> {
  const [match, parameters] = matchEvents(graph, { ...filter, after: 0 });
  const renamings = await graph.read<{ id: number; portfolio: string; model: string; formerName: string }>(
    `${match} AND e.action = 'renamed'
     RETURN e.id AS id, e.portfolio AS portfolio, e.model AS model, e.formerName AS formerName ORDER BY id DESC`,
    parameters,
  );
  const names = [{ portfolio: null as string | null, model, upTo: filter.upTo }];
  for (const { id, portfolio, model: name, formerName } of renamings) {
    if (names.some((one) => one.model === name && (one.portfolio ?? portfolio) === portfolio))
      names.push({ portfolio, model: formerName, upTo: id });
  }
  return names;
}

async function matchFilter(graph: Graph, filter: EventFilter): Promise<[cypher: string, Parameters]> {
  const [match, parameters] = matchEvents(graph, filter);
  if (filter.model === undefined) return [match, parameters];
  const isNamed = "e.model = name.model AND e.id <= name.upTo AND e.portfolio = coalesce(name.portfolio, e.portfolio)";
  return [
    `${match} AND any(name IN $names WHERE ${isNamed})`,
    { ...parameters, names: await namesOf(graph, filter, filter.model.normalize()) },
  ];
}

export async function listEvents(
  graph: Graph,
  filter: EventFilter,
  { offset = 0, limit, isNewestFirst = false }: { offset?: number; limit: number; isNewestFirst?: boolean },
): Promise<StoredEvent[]> {
  const [match, parameters] = await matchFilter(graph, filter);
  return graph.read(
    `${match} WITH e ORDER BY e.id ${isNewestFirst ? "DESC" : ""} SKIP toInteger($offset) LIMIT toInteger($limit)
     RETURN e.id AS id, e.at AS at, e.actor AS actor, e.action AS action, e.portfolio AS portfolio, e.model AS model,
       e.revision AS revision, e.detail AS detail, e.job AS job`,
    { ...parameters, offset, limit },
  );
}

export async function countEvents(graph: Graph, filter: EventFilter): Promise<number> {
  const [match, parameters] = await matchFilter(graph, filter);
  const [found] = await graph.read<{ count: number }>(`${match} RETURN count(e) AS count`, parameters);
  return found?.count ?? 0;
}
