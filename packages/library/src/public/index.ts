// What `import "sheaf"` gives: the use cases, with plain arguments and results.
import { asSheafError, JOB_STATUSES, PRIORITIES, type Priority } from "@sheaf/core";
import { readSettings } from "@sheaf/core/node";
import { prune } from "@sheaf/ingest";
import { JOB_KIND_NAMES } from "@sheaf/queue";
import { cancelJob } from "../jobs/cancel.ts";
import { catalogue } from "../questions/catalogue.ts";
import { checkFile, findingRows } from "../importing/check.ts";
import { diffRevisions } from "../models/diff.ts";
import { checkedEncoding } from "../importing/encoding.ts";
import { exportToFile } from "../models/export.ts";
import { findInputs } from "../importing/find-inputs.ts";
import { getFloorPlans } from "../drawings/floor-plans.ts";
import { importInputs } from "../importing/import.ts";
import { getJob, jobRow, jobsTable, retryJobs } from "../jobs/jobs.ts";
import { mirrorFolders } from "../importing/mirror.ts";
import { modelsTable } from "../models/models.ts";
import { getPassages } from "../drawings/passages.ts";
import { getPositions } from "../drawings/positions.ts";
import { runCypher, runQuery } from "../questions/query.ts";
import { refreshModels } from "../importing/refresh.ts";
import { remove } from "../models/remove.ts";
import { restoreRevision } from "../models/restore.ts";
import { runJobs } from "../jobs/run-jobs.ts";
import { getSchematic } from "../drawings/schematic.ts";
import { repairGraph } from "../connection/repair.ts";
import { openServices, type Services } from "../connection/services.ts";
import { removeShareSheet, setShareSheet, startingSheetTable } from "../letting/shares.ts";
import { statementToFile } from "../letting/statement.ts";
import { DUMP_FORMATS, dumpToFolder } from "../dump/dump-folder.ts";
import { factSheetsTable, removeFactSheet, setFactSheet } from "../facts/fact-sheets.ts";
import { startingFactsTable } from "../facts/starting-facts.ts";
import { followRenames } from "../importing/follow-renames.ts";
import { rename } from "../models/rename.ts";
import { assignToSystem } from "../systems/assign.ts";
import type { Submission } from "../jobs/submission.ts";
import { optionalChoice, optionalText, optionalTexts, optionalWhole, requireText, requireWhole } from "./arguments.ts";
import { allRows, keyOf, portfolioOf, warned } from "./conversions.ts";
import { leaseMethodsOf } from "./lease-methods.ts";
import { teamMethodsOf } from "./team-methods.ts";
import type * as Library from "./types.ts";

const buildingOf = ({ building }: Library.ImportOptions): string | null | undefined =>
  building === null ? null : optionalText("building", building);

const priorityOf = ({ priority }: Library.ImportOptions): Priority | undefined =>
  optionalChoice("priority", priority, PRIORITIES);

function methodsOf(services: Services, onDelay: (message: string) => void): Library.Sheaf {
  async function runImports(
    submissions: Submission[],
    { detach }: { detach?: boolean } = {},
  ): Promise<Library.ImportResult[]> {
    return (await runJobs(services, submissions, { detach, onDelay })) as Library.ImportResult[];
  }
  async function change(
    submission: Promise<Submission>,
    options?: Library.ChangeOptions,
  ): Promise<Library.ImportResult> {
    return (await runImports([await submission], options))[0] as Library.ImportResult;
  }
  async function changeFacts(
    submission: Submission | Promise<Submission>,
    { detach }: Library.ChangeOptions = {},
  ): Promise<Library.FactsResult> {
    return (await runJobs(services, [await submission], { detach, onDelay }))[0] as Library.FactsResult;
  }
  return {
    ...leaseMethodsOf(services),
    ...teamMethodsOf(services),
    async import(path, { portfolio = "default", ...options } = {}) {
      const found = await findInputs([requireText("path", path)], { portfolio, ...options }, services.limits);
      const encoding = checkedEncoding(optionalText("encoding", options.encoding));
      return runImports(
        importInputs(services, found, {
          ...options,
          encoding,
          building: buildingOf(options),
          priority: priorityOf(options),
        }),
        options,
      );
    },
    async mirror(folder, { portfolio = "default", force, detach, ...options } = {}) {
      const encoding = checkedEncoding(optionalText("encoding", options.encoding));
      const found = await findInputs([folder], { portfolio, mirror: true, cobie: options.cobie }, services.limits);
      const formerNames = await followRenames(services, found, { encoding, onDoubt: onDelay });
      const results = await runJobs(
        services,
        importInputs(services, found, {
          force,
          encoding,
          building: buildingOf(options),
          priority: priorityOf(options),
        }),
        { detach, onDelay, formerNames },
      );
      // A folder that is empty or unreadable has a failed result already.
      return [
        ...results,
        ...(await mirrorFolders(services, found, results, () => undefined)),
      ] as Library.MirrorResult[];
    },
    async check(path, options) {
      return findingRows(
        await checkFile(services, requireText("path", path), options),
      ) as Library.Queries["findings"]["row"][];
    },
    async query(name, ...[parameters]) {
      const answer = await runQuery(services, catalogue.get(name), { ...parameters });
      return { rows: await allRows(answer), ...warned(answer.warnings) };
    },
    cypher: async (text, parameters = {}) => allRows(await runCypher(services, text, parameters)),
    models: async (options = {}) => (await modelsTable(services, options)).rows,
    shares: async (model, options) => allRows(await startingSheetTable(services, keyOf(model, options))),
    setShares: (model, sheet, options) =>
      change(setShareSheet(services, keyOf(model, options), requireText("sheet", sheet), options), options),
    removeShares: (model, options) => change(removeShareSheet(services, keyOf(model, options)), options),
    async assign(model, options) {
      const request = {
        system: requireText("system", options?.system),
        add: optionalTexts("add", options.add),
        remove: optionalTexts("remove", options.remove),
      };
      return change(assignToSystem(services, keyOf(model, options), request), options);
    },
    async diff(model, options = {}) {
      const numbers = { from: optionalWhole("from", options.from), to: optionalWhole("to", options.to) };
      return (await diffRevisions(services, keyOf(model, options), numbers)).rows;
    },
    restore: (model, revision, options) =>
      change(restoreRevision(services, keyOf(model, options), optionalWhole("revision", revision), options), options),
    rename: (model, name, options) => rename(services, keyOf(model, options), requireText("name", name)),
    facts: async ({ portfolio } = {}) => (await factSheetsTable(services, optionalText("portfolio", portfolio))).rows,
    startingFacts: async (options) => (await startingFactsTable(services, portfolioOf(options))).rows,
    setFacts: (sheet, options) =>
      changeFacts(setFactSheet(services, portfolioOf(options), requireText("sheet", sheet), options), options),
    removeFacts: (name, options) =>
      changeFacts(removeFactSheet(services, portfolioOf(options), requireText("name", name)), options),
    async dump(folder, { portfolio, format } = {}) {
      const options = {
        portfolio: optionalText("portfolio", portfolio),
        format: optionalChoice("format", format, DUMP_FORMATS),
      };
      const { tables, warnings } = await dumpToFolder(services, requireText("folder", folder), options);
      return { tables, ...warned(warnings) };
    },
    refresh: async ({ portfolio, model, detach } = {}) =>
      runImports(await refreshModels(services, { portfolio, model }), { detach }),
    async export(model, output, options) {
      const { zones, systems, assignments, warnings } = await exportToFile(
        services,
        keyOf(model, options),
        requireText("output", output),
      );
      return { zones, assignments, systems, ...warned(warnings) };
    },
    async statement(model, output, options) {
      const request = { within: requireText("within", options?.within), cost: options.cost };
      const { warnings, ...made } = await statementToFile(
        services,
        keyOf(model, options),
        request,
        requireText("output", output),
      );
      return { ...made, ...warned(warnings) };
    },
    floorPlans: async (model, options) => (await getFloorPlans(services, keyOf(model, options)))?.storeys,
    schematic: (model, stepId, options) =>
      getSchematic(services, keyOf(model, options), requireWhole("stepId", stepId)),
    passages: (model, stepId, options) => getPassages(services, keyOf(model, options), requireWhole("stepId", stepId)),
    positions: (model, options) =>
      getPositions(services, keyOf(model, options), optionalText("on", options?.on)?.normalize()),
    remove: (model, options) => remove(services, keyOf(model, options)),
    async jobs({ status, kind, portfolio, limit, offset } = {}) {
      const filter = {
        portfolio,
        status: optionalChoice("status", status, JOB_STATUSES),
        kind: optionalChoice("kind", kind, JOB_KIND_NAMES),
        limit: optionalWhole("limit", limit),
        offset: optionalWhole("offset", offset, 0),
      };
      return (await jobsTable(services, filter)).rows;
    },
    job: async (id) => jobRow(await getJob(services, id)),
    cancel: async (id) => jobRow(await cancelJob(services, id)),
    retry: async (ids, { detach } = {}) =>
      (await runJobs(services, await retryJobs(services, ids), { detach, onDelay })) as Library.RetryResult[],
    prune: () => prune(services),
    close: () => services.close(),
  };
}

/** Makes a function reject, never throw, and with one of Sheaf's codes. */
function withCodes<Given extends unknown[], Result>(
  method: (...given: Given) => Promise<Result>,
): (...given: Given) => Promise<Result> {
  return async (...given) => {
    try {
      return await method(...given);
    } catch (error) {
      throw asSheafError(error);
    }
  };
}

export const connect: typeof Library.connect = withCodes(async ({ settings, onProgress = () => undefined } = {}) => {
  const services = await openServices({ environment: { ...process.env, ...settings }, tell: onProgress });
  const methods = Object.entries(methodsOf(services, onProgress)) as [string, () => Promise<unknown>][];
  return Object.fromEntries(methods.map(([name, method]) => [name, withCodes(method)])) as unknown as Library.Sheaf;
});

export const repair: typeof Library.repair = withCodes(({ settings, onProgress = () => undefined } = {}) =>
  repairGraph(readSettings({ ...process.env, ...settings }), onProgress),
);
