import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { join, resolve } from "node:path";
import { readSettings } from "@sheaf/core/node";
import { JobQueue } from "@sheaf/queue";
import neo4j from "neo4j-driver";
import { afterAll, expect, inject, vi } from "vitest";
import { cleanEnvironment } from "./environment.ts";

export const BIN = resolve("bin/sheaf.js");
export const unique = (prefix = "t") => `${prefix}-${randomUUID().slice(0, 8)}`;
export const pick = (rows, ...columns) => rows.map((row) => columns.map((column) => row[column]));
export const eventually = (check) => vi.waitFor(check, { timeout: 120_000, interval: 100 });

const children = new Set();
const connections = [];
afterAll(async () => {
  for (const child of children) child.kill("SIGKILL");
  await Promise.all(connections.map((connection) => connection.close()));
});
process.once("exit", () => children.forEach((child) => child.kill("SIGKILL")));

/** The real command, with a home, a queue and a portfolio of its own. */
export class Sheaf {
  portfolio = unique();

  constructor(settings = {}, servers = inject("servers")) {
    this.env = {
      ...cleanEnvironment,
      ...servers,
      SHEAF_HOME: join(inject("homes"), unique()),
      SHEAF_QUEUE_PREFIX: unique(),
      ...settings,
    };
  }

  /** The same installation, under other settings. */
  with(settings) {
    return Object.assign(new Sheaf(), { env: { ...this.env, ...settings }, portfolio: this.portfolio });
  }

  start(...words) {
    return this.spawn(process.execPath, [BIN, ...words.map(String)]);
  }

  spawn(program, words) {
    const child = spawn(program, words, { env: this.env, stdio: ["ignore", "pipe", "pipe"] });
    children.add(child);
    const out = [];
    const err = [];
    child.stdout.on("data", (chunk) => out.push(chunk));
    child.stderr.on("data", (chunk) => err.push(chunk));
    const stderr = () => Buffer.concat(err).toString();
    const done = once(child, "close").then(([status]) => {
      children.delete(child);
      return { status, bytes: Buffer.concat(out), stdout: Buffer.concat(out).toString(), stderr: stderr() };
    });
    const stop = (signal = "SIGTERM") => (child.kill(signal), done);
    return { child, done, stderr, stop };
  }

  run(...words) {
    return this.start(...words).done;
  }

  /** Runs a command in this portfolio. */
  here(...words) {
    return this.run(...words, "--portfolio", this.portfolio);
  }

  async rows(...words) {
    const { status, stdout, stderr } = await this.here(...words, "--format", "json");
    expect(status, stderr).toBe(0);
    return JSON.parse(stdout);
  }

  query(name, ...words) {
    return this.rows("query", name, ...words);
  }

  async import(...words) {
    const { stdout, stderr } = await this.here("import", ...words, "--json");
    expect(stdout, stderr).not.toBe("");
    return JSON.parse(stdout);
  }

  /** Each group's area, by name. */
  async totals(model) {
    return Object.fromEntries(pick(await this.query("rollup", "--model", model), "group", "total"));
  }

  /** A job, straight from the queue: polling with the command would take a whole core. */
  async job(id) {
    this.queue ??= JobQueue.connect(this.env.REDIS_URL, readSettings(this.env)).then((queue) => {
      connections.push(queue);
      return queue;
    });
    return (await this.queue).get(id);
  }

  async worker(...words) {
    const worker = this.start("worker", ...words);
    await eventually(() => expect(worker.stderr()).toContain("worker ready"));
    return worker;
  }

  async serve(...words) {
    return this.listening(this.start("serve", "--port", 0, ...words));
  }

  async listening(server) {
    const url = await eventually(() => /Sheaf is at (\S+)/.exec(server.stderr())[1]);
    const headers = this.env.SHEAF_TOKEN ? { authorization: `Bearer ${this.env.SHEAF_TOKEN}` } : {};
    const call = (path, options = {}) => fetch(url + path, { headers, ...options });
    const json = async (path, options?) => (await call(path, options)).json();
    const modelPath = (model) => `/api/portfolios/${this.portfolio}/models/${encodeURIComponent(model)}`;
    const finished = (id) =>
      eventually(async () => {
        const job = await json(`/api/jobs/${id}`);
        expect(["imported", "unchanged", "failed"]).toContain(job.status);
        return job;
      });
    const send = async (path, body, method = "PUT") => finished((await json(path, { method, body })).id);
    const query = (name, parameters = {}) =>
      json(`/api/queries/${name}?${new URLSearchParams({ portfolio: this.portfolio, ...parameters })}`);
    return {
      ...server,
      url,
      call,
      json,
      modelPath,
      finished,
      send,
      query,
      upload: (model, body) => send(modelPath(model), body),
    };
  }

  /** Any Cypher, straight through the driver. */
  async cypher(text, parameters = {}) {
    if (!this.driver) {
      const { NEO4J_URI, NEO4J_PASSWORD } = this.env.NEO4J_URI
        ? this.env
        : JSON.parse((await this.run("status", "--json", "--show-secrets")).stdout);
      this.driver = neo4j.driver(NEO4J_URI, neo4j.auth.basic("neo4j", NEO4J_PASSWORD), {
        disableLosslessIntegers: true,
        telemetryDisabled: true,
      });
      connections.push(this.driver);
    }
    const { records, summary } = await this.driver.executeQuery(text, { portfolio: this.portfolio, ...parameters });
    return Object.defineProperty(
      records.map((record) => record.toObject()),
      "plan",
      { value: summary.profile || summary.plan },
    );
  }

  /** A model's current nodes and edges, without the revision's id, in a fixed order. */
  async dump(model) {
    const start = `MATCH (:Model {portfolio: $portfolio, name: $model})-[:CURRENT]->(r)
      MATCH (n:IfcObjectDefinition {revision: r.id}) WHERE n.stepId IS NOT NULL`;
    const nodes = await this.cypher(
      `${start} RETURN n {.*, revision: null} AS node, size(labels(n)) AS labels ORDER BY n.stepId`,
      { model },
    );
    const edges = await this.cypher(
      `${start} MATCH (n)-[e]->(o) RETURN n.stepId AS from, type(e) AS type, o.stepId AS to, properties(e) AS values, o.revision = r.id AS isInside ORDER BY from, type, to`,
      { model },
    );
    return { nodes, edges };
  }

  /** What no model refers to. Only meaningful on a server that no other test is using. */
  async strays() {
    const [{ strays }] = await this.cypher(`
      MATCH (n) WHERE n:Draft OR n:Leftover OR (n:Model AND NOT EXISTS { (n)-[:CURRENT]->() })
        OR (n:Finding AND NOT EXISTS { (n)<--()<-[:CURRENT]-() })
        OR (n:IfcObjectDefinition AND NOT EXISTS { (:Revision {id: n.revision})<-[:CURRENT]-() })
      RETURN count(n) AS strays`);
    return strays;
  }
}

/** With no servers configured: it starts its own. */
export const withOwnServers = (settings = {}) => new Sheaf(settings, {});
