import { asSheafError, isTransient, SheafError, shorten, type FactsSummary, type Outcome } from "@sheaf/core";
import { changeFactSheet, eventOfFailure, writeEvent, listFactSheets, listModelsWithFacts } from "@sheaf/graph";
import { ownUsesOf, unknownUsesOf, type FactRow } from "@sheaf/portfolio";
import type { RunningJob } from "@sheaf/queue";
import { applyFacts } from "../facts/apply-facts.ts";
import { PortfolioFacts } from "../facts/portfolio-facts.ts";
import type { JobServices } from "../services.ts";

const MAX_IDLE_EXAMPLES = 20;

type Picked = Omit<FactsSummary, "sheet" | "isRemoved">;
const NOTHING: Picked = {
  rows: 0,
  keys: [],
  buildings: 0,
  objects: 0,
  idleRows: [],
  idleExamples: [],
  unknownUses: [],
  ownUses: [],
  statedKeys: [],
};

const describeRow = ({ number, building, model, where }: FactRow): string =>
  `row ${number} (${shorten([building, model, where].filter(Boolean).join(", "), 80)})`;

/** Gives every model its facts, and notes what the rows of one sheet pick. Returns undefined if anything has changed meanwhile. */
async function applyToAll(
  { graph }: JobServices,
  { data: { portfolio, name }, signal }: RunningJob<"facts">,
): Promise<Picked | undefined> {
  const facts = await PortfolioFacts.read(graph, portfolio);
  if (!facts) return NOTHING;
  const sheet = facts.sheets.find((one) => one.name === name) ?? { name, keys: [], rows: [] };
  const rows = new Set(sheet.rows);
  const idle = new Set(rows);
  const buildings = new Set<string>();
  let building = "";
  let objects = 0;
  let ofModel = new Set<number>();
  facts.onPick = (row, stepIds) => {
    if (!rows.has(row)) return;
    idle.delete(row);
    if (row.where === "") buildings.add(building);
    objects += stepIds.filter((stepId) => !ofModel.has(stepId)).length;
    for (const stepId of stepIds) ofModel.add(stepId);
  };
  const isWhole = await applyFacts(graph, facts, await listModelsWithFacts(graph, portfolio), {
    isThorough: true,
    onBuilding: (next) => void (building = next),
    onModel: () => void (ofModel = new Set()),
    signal,
  });
  if (!isWhole) return undefined;
  return {
    rows: rows.size,
    keys: sheet.keys,
    buildings: buildings.size,
    objects,
    idleRows: [...idle].map(({ number }) => number),
    idleExamples: [...idle].slice(0, MAX_IDLE_EXAMPLES).map(describeRow),
    unknownUses: unknownUsesOf(sheet),
    ownUses: ownUsesOf(sheet),
    statedKeys: sheet.keys.filter((key) => facts.statedKeys.has(key)),
  };
}

/** Stores or removes a fact sheet, and gives all the portfolio's models their facts. Safe to cut off anywhere and to repeat. */
async function changeFacts(services: JobServices, job: RunningJob<"facts">): Promise<Outcome[]> {
  const { graph, files, readers, limits } = services;
  const { portfolio, name, sheet: source, order, editedFrom } = job.data;
  const read =
    source &&
    (await files.withFile(source.sha256, (path) =>
      readers.call("factSheet", { name, path, encoding: source.encoding, limits }, limits, job.signal),
    ));
  const content =
    source && read
      ? { source, json: JSON.stringify(read.sheet), rows: read.sheet.rows.length, keys: read.sheet.keys }
      : undefined;
  await job.checkCancelled();
  const replaced = (await listFactSheets(graph, portfolio)).find(
    (one) => one.name === name && one.sha256 !== source?.sha256,
  );
  const change = await changeFactSheet(graph, { portfolio, name, job: job.id, order, content, basedOn: editedFrom });
  if (change === "edited meanwhile")
    throw new SheafError(
      "REFUSED",
      `Someone has changed the fact sheet ${name} meanwhile, so nothing was saved. Try again.`,
    );
  job.report({ stage: "writing" });
  let picked: Picked | undefined;
  while (!picked) picked = await applyToAll(services, job);
  const facts = {
    sheet: name,
    isRemoved: !source,
    ...picked,
    guess: read?.guess,
    replacedRows: replaced?.rows,
    ...(change === "superseded" && { superseded: true }),
  };
  return [{ portfolio, model: "", status: "done", facts }];
}

export async function runFactsJob(services: JobServices, job: RunningJob<"facts">): Promise<Outcome[]> {
  try {
    return await changeFacts(services, job);
  } catch (thrown) {
    const { portfolio, name, retries } = job.data;
    const { code, message } = asSheafError(thrown);
    const error = { code, message: `${name}: ${message}` };
    if (!job.signal.aborted && (!isTransient(error) || job.isLastAttempt))
      await writeEvent(services.graph, eventOfFailure({ portfolio }, error, { id: job.id, retries })).catch(
        services.trace,
      );
    throw thrown;
  }
}
