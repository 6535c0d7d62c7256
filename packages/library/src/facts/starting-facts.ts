import { PassThrough } from "node:stream";
import { buffer } from "node:stream/consumers";
import { checkName, parseRule, RULE_EXAMPLE, SheafError, type Row, type Table } from "@sheaf/core";
import { listFactSheets, readFactSheets } from "@sheaf/graph";
import { addUses, FACTS_HELP, startingFacts, type FactSheet } from "@sheaf/portfolio";
import { writeTable } from "@sheaf/tables";
import type { GraphServices } from "../connection/graph-services.ts";
import type { Services } from "../connection/services.ts";
import type { Submission } from "../jobs/submission.ts";
import { askForAll } from "../questions/query.ts";
import { factsSubmission } from "./fact-sheets.ts";

/** The sheet that holds the uses which were given on the page. */
const USES_SHEET = "uses-from-the-page.csv";

async function readSheet(
  { graph }: GraphServices,
  portfolio: string,
  name: string | undefined,
): Promise<FactSheet | undefined> {
  const { sheets } = await readFactSheets(graph, portfolio.normalize());
  return sheets.map((json) => JSON.parse(json) as FactSheet).find((sheet) => sheet.name === name?.normalize());
}

/**
 * Gives a fact sheet to start from: the buildings, and the names of rooms without a use, the largest area first. `name` is what
 * it will be saved as. Where the portfolio has a sheet of that name, it starts with that one's rows.
 */
export async function startingFactsTable(
  services: GraphServices,
  portfolio: string,
  name?: string,
): Promise<Table & { rows: Row[] }> {
  const buildings = await askForAll(services, "buildings", { portfolio });
  const unknownUses = await askForAll(services, "unknown-uses", { portfolio });
  const warnings = buildings.warnings.filter(({ code }) => code === "NO_MODEL" || code === "OLDER_READER");
  const replaced = await readSheet(services, portfolio, name);
  return { ...startingFacts(buildings.rows, unknownUses.rows, replaced), help: FACTS_HELP, warnings };
}

/** Gives a use to the rooms that each rule picks, by rows of one fact sheet, which keeps its other rows. */
export async function giveUses(
  services: Services,
  typedPortfolio: string,
  uses: { where: string; use: string }[],
): Promise<Submission> {
  const { graph, files } = services;
  const portfolio = checkName("portfolio", typedPortfolio);
  const bad = uses.find(({ where, use }) => !parseRule(where) || use.trim() === "");
  if (bad || uses.length === 0) throw new SheafError("BAD_USAGE", `Give a use, and a rule such as ${RULE_EXAMPLE}.`);
  // The hash is read first, so that a change in between is refused, and never undone.
  const editedFrom = (await listFactSheets(graph, portfolio)).find(({ name }) => name === USES_SHEET)?.sha256 ?? null;
  const table = addUses(await readSheet(services, portfolio, USES_SHEET), uses);
  const output = new PassThrough();
  const [csv] = await Promise.all([buffer(output), writeTable(table, "csv", output)]);
  return factsSubmission(services, { portfolio, name: USES_SHEET }, async () => ({
    sheet: { sha256: await files.put([csv]), fileName: USES_SHEET },
    editedFrom,
  }));
}
