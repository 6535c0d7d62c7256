import { createHash } from "node:crypto";
import { groupBy, type BuildingSummary, type ModelKey, type Source } from "@sheaf/core";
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
  locatedInProperties,
  needsLayouts,
  type LayoutCounts,
  type Link,
  type Links,
  type Properties,
} from "@sheaf/model";
import type { JobServices } from "../services.ts";
import { layoutKey, writeLayout } from "../stored-json.ts";

type LinkServices = Pick<JobServices, "graph" | "files" | "readers" | "limits">;

/** A model, as far as its building's links depend on it. */
export interface Member extends LayoutCounts {
  name: string;
  building: string | null;
  revision: string;
  file: Source;
  hasSheet: boolean;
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
  return { name, building, revision: id, file, hasSheet: sheet !== undefined, linksHash, ...counts };
}

/** Gives a file's layout, gzipped: the stored one, or else measured now and stored. */
export async function measureLayout(
  { files, readers, limits }: Omit<LinkServices, "graph">,
  file: Source,
  signal?: AbortSignal,
): Promise<Uint8Array> {
  const stored = await files.read(layoutKey(file));
  if (stored) return stored;
  const layout = await files.withFile(file.sha256, (path) =>
    readers.call("layout", { path, entry: file.entry, encoding: file.encoding, limits }, limits, signal),
  );
  return writeLayout(files, file, layout);
}

async function linksOf(services: LinkServices, members: Member[], signal: AbortSignal | undefined): Promise<Links[]> {
  if (!needsLayouts(members)) return members.map(() => ({ locatedIn: [], repeats: [], locatedTerminals: 0 }));
  const models = await Promise.all(
    members.map(async (member) => ({ ...member, gzipped: await measureLayout(services, member.file, signal) })),
  );
  return services.readers.call("links", models, services.limits, signal);
}

function rowsOf(
  { revision }: Member,
  { locatedIn, repeats, locatedTerminals, coordinateMismatch }: Links,
  members: Member[],
): RevisionLinks {
  const row = ({ from, model, to }: Link, properties: Properties): LinkRow => [
    from,
    members[model]?.revision ?? "",
    to,
    properties,
  ];
  const links = {
    locatedIn: locatedIn.map((link) => row(link, locatedInProperties(link))),
    repeats: repeats.map((link) => row(link, {})),
    locatedTerminals,
  };
  const mismatch = coordinateMismatch ?? null;
  // Stored hashes were taken with the key `astray`. Another key would make unchanged links look changed.
  const hash = createHash("sha256")
    .update(JSON.stringify({ ...links, astray: mismatch }))
    .digest("hex");
  return { revision, hash, ...links, coordinateMismatch: mismatch };
}

function summaryOf(name: string, members: Member[], links: RevisionLinks[]): BuildingSummary {
  const count = (of: (one: RevisionLinks) => LinkRow[]): number => links.reduce((sum, one) => sum + of(one).length, 0);
  return {
    name,
    models: members.length,
    located: count(({ locatedIn }) => locatedIn.filter(([, , , { isRival }]) => !isRival)),
    repeats: count(({ repeats }) => repeats),
    warnings: links.flatMap(({ coordinateMismatch }, index) =>
      coordinateMismatch
        ? { code: "COORDINATES_DIFFER" as const, message: `${members[index]?.name}: ${coordinateMismatch}` }
        : [],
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
    const all = (await linksOf(services, members, signal)).map((links, index) =>
      rowsOf(members[index] as Member, links, members),
    );
    relinking.links.push(...all.filter(({ hash }, index) => hash !== members[index]?.linksHash));
    if (building !== null && building === next?.building) summary = summaryOf(building, members, all);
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
