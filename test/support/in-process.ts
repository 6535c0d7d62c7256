import { startApi } from "@sheaf/api";
import {
  actingFor,
  catalogue,
  eventsTable,
  findInputs,
  getJob,
  importInputs,
  jobsTable,
  modelsTable,
  openServices,
  ReaderPool,
  remove,
  runJobs,
  runQuery,
  setFactSheet,
  setShareSheet,
  startWorker,
} from "@sheaf/library";
import { pino } from "pino";
import { afterFile } from "./after-file.ts";
import { apiClient } from "./api-client.ts";
import { save } from "./scratch.ts";
import { pick, Sheaf, unique } from "./sheaf.ts";

/** A reader takes far longer to start than to read a small model, so all tests share these. They end with this process. */
const readers = new ReaderPool(3);

/**
 * Sheaf's use cases in the test's own process, on the shared servers, with a home, a queue and a portfolio of its own.
 * It connects at its first use, and all that it starts ends with the test file.
 */
export class InProcess {
  /** The built command, on the same home, queue and portfolio. */
  command;
  #opening;
  #stops = [];

  constructor(settings = {}, servers?) {
    this.command = new Sheaf(settings, servers);
  }

  get portfolio() {
    return this.command.portfolio;
  }

  get env() {
    return this.command.env;
  }

  /** The same installation, under other settings. */
  with(settings) {
    return Object.assign(new InProcess(), { command: this.command.with(settings) });
  }

  key(model) {
    return { portfolio: this.portfolio, model };
  }

  /** Calls any function that takes the services first: `sheaf.use(diffRevisions, sheaf.key("tower"), {})`. */
  async use(useCase, ...given) {
    this.#opening ??= this.#open();
    return useCase(await this.#opening, ...given);
  }

  /** Calls a use case that queues jobs, works through them, and gives their results. */
  async runJobs(useCase, ...given) {
    return this.use(runJobs, [await this.use(useCase, ...given)].flat());
  }

  /** Imports one path or several, and gives a result for each model. The options are named like the command's flags. */
  import(paths, { detach, ...options } = {}) {
    return this.use(async (services) => {
      const found = await findInputs([paths].flat(), { portfolio: this.portfolio, ...options }, services.limits);
      return runJobs(services, importInputs(services, found, options), { detach });
    });
  }

  /** Imports this text or these bytes as a model, and gives the result. */
  async put(model, content, options = {}) {
    const [result] = await this.import(save(`${unique()}/model.ifc`, content), { model, ...options });
    return result;
  }

  async setSheet(model, content, fileName = "shares.csv") {
    const [result] = await this.runJobs(setShareSheet, this.key(model), save(`${unique()}/${fileName}`, content));
    return result;
  }

  async setFacts(content, fileName = "facts.csv") {
    const [result] = await this.runJobs(setFactSheet, this.portfolio, save(`${unique()}/${fileName}`, content));
    return result;
  }

  /** A query's rows and warnings. */
  async answer(name, parameters = {}) {
    const answer = await this.use(runQuery, catalogue.get(name), { portfolio: this.portfolio, ...parameters });
    const rows = [];
    for await (const row of answer.rows) rows.push(row);
    return { rows, warnings: answer.warnings };
  }

  /** A query's rows. */
  async query(name, parameters?) {
    return (await this.answer(name, parameters)).rows;
  }

  /** Each group's area, by name. */
  async totals(model) {
    return Object.fromEntries(pick(await this.query("rollup", { model }), "group", "total"));
  }

  async models(options = {}) {
    return (await this.use(modelsTable, { portfolio: this.portfolio, ...options })).rows;
  }

  async jobs(filter = {}) {
    return (await this.use(jobsTable, filter)).rows;
  }

  async events(filter = {}) {
    const events = [];
    for await (const event of (await this.use(eventsTable, { portfolio: this.portfolio, ...filter })).rows)
      events.push(event);
    return events;
  }

  job(id) {
    return this.use(getJob, id);
  }

  remove(model) {
    return this.use(remove, this.key(model));
  }

  cypher(text, parameters?) {
    return this.command.cypher(text, parameters);
  }

  dump(model) {
    return this.command.dump(model);
  }

  /** Starts a worker that takes every kind of job, as `sheaf worker` does. */
  async worker() {
    const worker = await this.use(startWorker, { concurrency: 2 });
    return { stop: this.#stopsOnClose(() => worker.stop(1)) };
  }

  /** Starts the API and the page on a free port, as `sheaf serve` does, and gives a client for them. */
  async serve({ withWorker = true, caller = undefined } = {}) {
    const api = await this.use((services) =>
      startApi(caller ? actingFor(services, caller) : services, pino({ enabled: false }), {
        host: "127.0.0.1",
        port: 0,
      }),
    );
    const worker = withWorker ? await this.worker() : undefined;
    return {
      ...apiClient(api.url, this.portfolio, this.env.SHEAF_TOKEN),
      stop: this.#stopsOnClose(() => Promise.all([api.close(), worker?.stop()])),
    };
  }

  /** Stops its servers and workers, and disconnects. */
  async close() {
    while (this.#stops.length > 0) await this.#stops.pop()();
    this.#opening = undefined;
  }

  async #open() {
    const services = await openServices({ environment: this.env, tell: () => undefined });
    this.#stopsOnClose(services.close);
    afterFile(() => this.close());
    return { ...services, readers, requestReaders: readers };
  }

  /** Gives a function that stops once, however often it is called. */
  #stopsOnClose(stop) {
    let stopping;
    const stopOnce = () => (stopping ??= stop());
    this.#stops.push(stopOnce);
    return stopOnce;
  }
}

/** The codes of an answer's warnings. */
export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
