// A file that is delivered under a new name is the same model, and must not lose its letting and its history.
import { appendTo, asSheafError, groupBy, nameAndArchives } from "@sheaf/core";
import { listModels, listModelsOfFolder, readGlobalIds } from "@sheaf/graph";
import { listEntries } from "@sheaf/ifc";
import type { Services } from "../connection/services.ts";
import { rename } from "../models/rename.ts";
import type { FoundInputs } from "./find-inputs.ts";

interface NewModel {
  model: string;
  path: string;
  entry?: string;
}

/** Lists the models of these folders' files that the portfolio does not have yet. */
async function findNew(
  { limits }: Services,
  { inputs }: FoundInputs,
  known: Set<string>,
  encoding?: string,
): Promise<NewModel[]> {
  const found: NewModel[] = [];
  for (const { file: path, model } of inputs.filter((input) => !input.error && !known.has(input.model))) {
    const entries = await listEntries(path, limits, encoding).catch(() => []);
    found.push(
      ...(entries.length === 0
        ? [{ model, path }]
        : entries.map((entry) => ({ model: `${model}/${entry}`, path, entry }))),
    );
  }
  return found.filter(({ model }) => !known.has(model));
}

/** Pairs each gone model with the new ones that have most of its GlobalIds. */
async function findMatches(
  services: Services,
  gone: Map<string, string>,
  candidates: NewModel[],
  encoding?: string,
): Promise<{ from: string; to: string }[]> {
  const { graph, readers, limits } = services;
  const owners = new Map<string, string[]>();
  const sizes = new Map<string, number>();
  for (const [model, revision] of gone) {
    const globalIds = await readGlobalIds(graph, revision);
    sizes.set(model, globalIds.length);
    for (const globalId of globalIds) appendTo(owners, globalId, model);
  }
  const matches: { from: string; to: string }[] = [];
  for (const { model: to, path, entry } of candidates) {
    // A file that cannot be read fails by name when it is imported.
    const globalIds = await readers.call("globalIds", { path, entry, encoding, limits }, limits).catch(() => []);
    for (const [from, shared] of groupBy(
      globalIds.flatMap((globalId) => owners.get(globalId) ?? []),
      (model) => model,
    ))
      if (2 * shared.length > (sizes.get(from) ?? 0)) matches.push({ from, to });
  }
  return matches;
}

/**
 * Before folders are mirrored, renames each model whose file has gone, where exactly one new file has most of its GlobalIds.
 * Gives the former names, by the new ones.
 */
export async function followRenames(
  services: Services,
  found: FoundInputs,
  { encoding, onDoubt }: { encoding?: string; onDoubt: (message: string) => void },
): Promise<Map<string, string>> {
  const { graph } = services;
  const { portfolio, folders } = found;
  const files = new Set(folders.flatMap(({ names }) => names));
  const ofFolders = await Promise.all(
    folders.filter(({ doubt }) => !doubt).map(({ path }) => listModelsOfFolder(graph, portfolio, path)),
  );
  const gone = new Set(ofFolders.flat().filter((model) => !nameAndArchives(model).some((name) => files.has(name))));
  const formerNames = new Map<string, string>();
  if (gone.size === 0) return formerNames;

  const models = await listModels(graph, { portfolio });
  const candidates = await findNew(services, found, new Set(models.map(({ model }) => model)), encoding);
  const revisions = new Map(
    models.filter(({ model }) => gone.has(model)).map(({ model, revision }) => [model, revision.id]),
  );
  const matches = candidates.length > 0 ? await findMatches(services, revisions, candidates, encoding) : [];
  const byOld = groupBy(matches, ({ from }) => from);
  const byNew = groupBy(matches, ({ to }) => to);
  for (const { from, to } of matches) {
    if (byOld.get(from)?.length !== 1 || byNew.get(to)?.length !== 1) {
      onDoubt(
        `${to} has most of the GlobalIds of ${from}, which has gone. It is not the only match, so it becomes a new model.`,
      );
      continue;
    }
    try {
      await rename(services, { portfolio, model: from }, to);
      formerNames.set(to, from);
    } catch (error) {
      onDoubt(`${from} was not renamed to ${to}: ${asSheafError(error).message}`);
    }
  }
  return formerNames;
}
