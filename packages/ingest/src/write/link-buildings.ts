import { createHash } from "node:crypto";
import { groupBy, listSome, plural, type BuildingSummary, type ModelKey, type Source } from "@sheaf/core";
import {
  listModelsOfBuildings,
  sourcesOf,
  type LinkRow,
  type ModelState,
  type Relinking,
  type RevisionLinks,
  type StoredRevision,
} from "@sheaf/graph";
import {
  APART_METRES,
  fedByProperties,
  type FeedLinks,
  locatedInProperties,
  needsLayouts,
  NO_LINKS,
  type LayoutCounts,
  type Link,
  type Links,
  type Properties,
} from "@sheaf/model";
import type { JobServices } from "../services.ts";
import { measureBuilding } from "./measure-building.ts";

type LinkServices = Pick<JobServices, "graph" | "files" | "readers" | "limits">;

/** A model, as far as its building's links depend on it. */
export interface Member extends LayoutCounts {
  name: string;
  building: string | null;
  revision: string;
  file: Source;
  hasSheet: boolean;
  /** The proxies that are located as distribution elements are. */
  proxies: number[];
  /** The hash of its snapshot, if that has boards or elements that name one. */
  feedsSnapshot: string | undefined;
  /** The hash of the links that its nodes have now. */
  linksHash: string | null;
}

export function memberOf(name: string, building: string | null, revision: StoredRevision): Member {
  const { id, spaces, letSpaces, distributionElements, terminals, linksHash } = revision;
  const { file, sheet } = sourcesOf(revision);
  const counts = {
    spaces: spaces ?? 0,
    letSpaces: letSpaces ?? 0,
    distributionElements: distributionElements ?? 0,
    terminals: terminals ?? 0,
  };
  const systems = { proxies: revision.proxies ?? [], feedsSnapshot: revision.hasFeeds ? revision.snapshot : undefined };
  return { name, building, revision: id, file, hasSheet: sheet !== undefined, linksHash, ...counts, ...systems };
}

async function linksOf(services: LinkServices, members: Member[], signal: AbortSignal | undefined): Promise<Links[]> {
  if (!needsLayouts(members)) return members.map(() => NO_LINKS);
  return services.readers.call("links", await measureBuilding(services, members, signal), services.limits, signal);
}

async function feedLinksOf(
  { files, readers, limits }: LinkServices,
  members: Member[],
  signal: AbortSignal | undefined,
): Promise<FeedLinks[]> {
  const snapshots = members.map(({ feedsSnapshot }) =>
    feedsSnapshot === undefined ? undefined : { sha256: feedsSnapshot },
  );
  if (!snapshots.some(Boolean)) return [];
  return files.withFiles(snapshots, (paths) => readers.call("feedLinks", paths, limits, signal));
}

function findingsOf({ coordinateMismatch, apart }: Links, members: Member[]): RevisionLinks["findings"] {
  const findings: RevisionLinks["findings"] = [];
  if (coordinateMismatch) findings.push({ code: "COORDINATES_DIFFER", message: coordinateMismatch });
  if (apart.length > 0) {
    const pairs = apart.map(({ from, model, to }) => `#${from} from #${to} of ${members[model]?.name}`);
    const message = `Another file of the building has the GlobalId and class of ${plural(apart.length, "element")}, over ${APART_METRES} m away: ${listSome(pairs, 3)}. Both count in totals across models. If they are the same, export both files again from one origin; if not, give one a new GlobalId.`;
    findings.push({ code: "ELEMENTS_APART", message });
  }
  return findings;
}

function rowsOf({ revision }: Member, links: Links, feeds: FeedLinks | undefined, members: Member[]): RevisionLinks {
  const names = members.map(({ name }) => name);
  const row = ({ from, model, to }: Link, properties: Properties): LinkRow => [
    from,
    members[model]?.revision ?? "",
    to,
    properties,
  ];
  const rows = {
    locatedIn: links.locatedIn.map((link) => row(link, locatedInProperties(link))),
    repeats: [...links.repeats, ...links.repeatedObjects].map((link) =>
      row(link, link.rank === undefined ? {} : { rank: link.rank }),
    ),
    apart: links.apart.map((link) => row(link, {})),
    fedBy: feeds?.fedBy.map((link) => row(link, fedByProperties(link, names))) ?? [],
    sharesPanel: feeds?.sharesPanel.map((link) => row(link, {})) ?? [],
    locatedTerminals: links.locatedTerminals,
    coordinateMismatch: links.coordinateMismatch ?? null,
    findings: findingsOf(links, members),
  };
  return { revision, hash: createHash("sha256").update(JSON.stringify(rows)).digest("hex"), ...rows };
}

/** An element that repeats another model's counts there. */
function countLocated({ locatedIn, repeatedObjects }: Links): number {
  const repeats = new Set(repeatedObjects.map(({ from }) => from));
  return locatedIn.filter(({ from, isRival }) => !isRival && !repeats.has(from)).length;
}

function summaryOf(name: string, members: Member[], links: Links[]): BuildingSummary {
  const sum = (count: (own: Links) => number): number => links.reduce((total, own) => total + count(own), 0);
  return {
    name,
    models: members.length,
    located: sum(countLocated),
    repeats: sum(({ repeats }) => repeats.length),
    repeatedElements: sum(({ repeatedElements }) => repeatedElements),
    warnings: links.flatMap((own, index) =>
      findingsOf(own, members).map(({ code, message }) => ({ code, message: `${members[index]?.name}: ${message}` })),
    ),
  };
}

/** The change of one model. `next` is what it is afterwards, and undefined if it goes. */
export interface BuildingChange {
  key: ModelKey;
  state: ModelState;
  next: Member | undefined;
  signal?: AbortSignal;
}

async function relink(
  services: LinkServices,
  { key, state, next, signal }: BuildingChange,
): Promise<{ relinking: Relinking; summary?: BuildingSummary }> {
  const buildings = [...new Set([state.building ?? [], next?.building ?? []].flat())];
  const before = await listModelsOfBuildings(services.graph, key.portfolio, buildings);
  const staying = before.filter(({ model }) => model !== key.model);
  const after = [
    ...staying.map(({ model, building, revision }) => memberOf(model, building, revision)),
    ...(next ? [next] : []),
  ];
  const relinking: Relinking = {
    ...key,
    buildings,
    members: before.map(({ model, building, revision }) => ({ model, building, job: revision.job })),
    retired: state.current?.id === next?.revision ? undefined : state.current?.id,
    links: [],
  };
  let summary: BuildingSummary | undefined;
  for (const [building, members] of groupBy(after, (member) => member.building)) {
    const links = await linksOf(services, members, signal);
    const feeds = await feedLinksOf(services, members, signal);
    const all = links.map((own, index) => rowsOf(members[index] as Member, own, feeds[index], members));
    relinking.links.push(...all.filter(({ hash }, index) => hash !== members[index]?.linksHash));
    if (building !== null && building === next?.building) summary = summaryOf(building, members, links);
  }
  return { relinking, summary };
}

/** For each building, this holds the change that this process began last. Two at once would only make each other start again. */
const turns = new Map<string, Promise<unknown>>();

/** Works out the links that a change leads to, and calls `commit` to write both in one step. */
export async function changeInBuilding<Result>(
  services: LinkServices,
  change: BuildingChange,
  commit: (relinking: Relinking) => Promise<Result>,
): Promise<{ result: Result; summary?: BuildingSummary }> {
  const building = JSON.stringify([change.key.portfolio, change.next?.building ?? change.state.building]);
  const turn = Promise.allSettled([turns.get(building)]).then(async () => {
    const { relinking, summary } = await relink(services, change);
    return { result: await commit(relinking), summary };
  });
  turns.set(building, turn);
  try {
    return await turn;
  } finally {
    if (turns.get(building) === turn) turns.delete(building);
  }
}
