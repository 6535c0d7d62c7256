import { groupBy, inChunks } from "@sheaf/core";
import {
  listModelsWithFacts,
  readFactsStamp,
  writeDraftFacts,
  writeFacts,
  type FactChanges,
  type Graph,
  type ModelWithFacts,
  type ObjectChange,
  type PropertyChanges,
} from "@sheaf/graph";
import { PortfolioFacts, type FactsTarget, type ObjectFactChanges } from "./portfolio-facts.ts";

const MODELS_AT_ONCE = 25;
/** One transaction changes no more nodes than this. */
const OBJECTS_AT_ONCE = 20_000;

/** A batch of imports would read and parse the same sheets for each file. */
let lastRead: PortfolioFacts | undefined;

async function factsOf(graph: Graph, portfolio: string, stamp: string | null): Promise<PortfolioFacts | undefined> {
  if (stamp === null) return undefined;
  if (lastRead?.stamp !== stamp) lastRead = await PortfolioFacts.read(graph, portfolio);
  return lastRead;
}

/** Divides changes into parts of at most `OBJECTS_AT_ONCE` objects. There is always a part. */
function inParts(changes: ObjectChange[]): ObjectChange[][] {
  const parts: ObjectChange[][] = [[]];
  let size = 0;
  for (const { stepIds: all, properties } of changes) {
    for (const stepIds of inChunks(all, OBJECTS_AT_ONCE)) {
      if (size + stepIds.length > OBJECTS_AT_ONCE) {
        parts.push([]);
        size = 0;
      }
      parts.at(-1)?.push({ stepIds, properties });
      size += stepIds.length;
    }
  }
  return parts;
}

/** Returns false if a model or the sheets have changed meanwhile. */
async function write(graph: Graph, { portfolio, stamp }: PortfolioFacts, models: FactChanges[]): Promise<boolean> {
  const last: FactChanges[] = [];
  for (const model of models) {
    const parts = inParts(model.objects);
    // Until its last part is written, the revision's facts count as pending, and any of its objects may have some.
    for (const objects of parts.slice(0, -1))
      if (
        (await writeFacts(graph, portfolio, stamp, [
          { ...model, objects, onModel: {}, onRevision: { factsStamp: null, factsScope: "all" } },
        ])) === 0
      )
        return false;
    last.push({ ...model, objects: parts.at(-1) ?? [] });
  }
  return (await writeFacts(graph, portfolio, stamp, last)) === last.length;
}

export interface ApplyOptions {
  /** The models' objects are looked at even where their stamp says that they have these facts. */
  isThorough?: boolean;
  onBuilding?: (building: string) => void;
  onModel?: (model: FactsTarget) => void;
  signal?: AbortSignal;
}

/** Gives these models their facts. They must be whole buildings. Returns false if anything has changed meanwhile. */
export async function applyFacts(
  graph: Graph,
  facts: PortfolioFacts,
  models: ModelWithFacts[],
  options: ApplyOptions = {},
): Promise<boolean> {
  const onModels = new Map<ModelWithFacts, PropertyChanges>();
  for (const [building, own] of groupBy(models, (model) => JSON.stringify([model.building ?? [model.name]]))) {
    options.onBuilding?.(building);
    const changesOf = facts.ofBuilding(own);
    for (const model of own) onModels.set(model, changesOf(model.facts));
  }
  const isPending = (model: ModelWithFacts): boolean => options.isThorough === true || model.factsStamp !== facts.stamp;
  const due = models.filter((model) => isPending(model) || Object.keys(onModels.get(model) ?? {}).length > 1);
  const large = due.filter((model) => facts.readsAllOf(model));
  const small = due.filter((model) => !facts.readsAllOf(model));
  let isWhole = true;
  for (const some of [...inChunks(small, MODELS_AT_ONCE), ...inChunks(large, 1)]) {
    options.signal?.throwIfAborted();
    const ofObjects = await facts.ofObjects(some, options.onModel);
    const changes = some.map((model, index): FactChanges => {
      const { objects = [], onRevision = {} } = ofObjects[index] ?? {};
      return { name: model.name, stamp: model.stamp, objects, onRevision, onModel: onModels.get(model) ?? {} };
    });
    if (!(await write(graph, facts, changes))) isWhole = false;
  }
  return isWhole;
}

/**
 * Brings a portfolio's facts up to date: those of some models and buildings, or all. Whatever changes a model calls this
 * afterwards, and so does whatever changes a sheet, so of two that cross, one sees the other. Safe to cut off and to repeat.
 */
export async function syncFacts(
  graph: Graph,
  portfolio: string,
  only?: { names: string[]; buildings: string[] },
): Promise<void> {
  for (;;) {
    const facts = await factsOf(graph, portfolio, await readFactsStamp(graph, portfolio));
    if (!facts || (await applyFacts(graph, facts, await listModelsWithFacts(graph, portfolio, only)))) return;
  }
}

/** Gives a draft's nodes their facts, and returns what its model and revision get when it is published. */
export async function applyFactsToDraft(
  graph: Graph,
  { portfolio, stamp }: { portfolio: string; stamp: string | null },
  draft: Omit<FactsTarget, "factsScope">,
): Promise<{ onModel: PropertyChanges; onRevision: PropertyChanges } | undefined> {
  const facts = await factsOf(graph, portfolio, stamp);
  if (!facts) return undefined;
  const known = await listModelsWithFacts(graph, portfolio, {
    names: [draft.name],
    buildings: draft.building === null ? [] : [draft.building],
  });
  const others = known.filter(
    ({ name, building }) => name !== draft.name && building !== null && building === draft.building,
  );
  const [{ objects, onRevision }] = (await facts.ofObjects([{ ...draft, factsScope: "none" }])) as [ObjectFactChanges];
  for (const part of objects.length > 0 ? inParts(objects) : []) await writeDraftFacts(graph, draft.revision, part);
  const stored = known.find(({ name }) => name === draft.name)?.facts ?? [];
  return { onModel: facts.ofBuilding([draft, ...others])(stored), onRevision };
}
