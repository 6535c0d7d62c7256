import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { join, resolve } from "node:path";
import { readSettings } from "@sheaf/core/node";
import { JobQueue } from "@sheaf/queue";
import neo4j from "neo4j-driver";
import { expect, inject, vi } from "vitest";
import { afterFile } from "./after-file.ts";
import { apiClient } from "./api-client.ts";
import { cleanEnvironment } from "./environment.ts";

export const BIN = resolve("bin/sheaf.js");
export const unique = (prefix = "t") => `${prefix}-${randomUUID().slice(0, 8)}`;
export const pick = (rows, ...columns) => rows.map((row) => columns.map((column) => row[column]));
export const eventually = (check) => vi.waitFor(check, { timeout: 120_000, interval: 100 });

const children = new Set();
process.once("exit", () => children.forEach((child) => child.kill("SIGKILL")));

/** The built command, with a home, a queue and a portfolio of its own. A test of a use case takes `InProcess` instead. */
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
    afterFile(() => child.kill("SIGKILL"));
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
      afterFile(() => queue.close());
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
    return { ...server, ...apiClient(url, this.portfolio, this.env.SHEAF_TOKEN) };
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
      const { driver } = this;
      afterFile(() => driver.close());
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

/** Starts a Neo4j and a Redis that no other test file uses. `settings` leads a Sheaf to them, and `owner` can stop them. */
export async function startOwnServers() {
  const owner = withOwnServers();
  afterFile(() => owner.run("down"));
  const started = await owner.run("up");
  expect(started.status, started.stderr).toBe(0);
  const status = await owner.run("status", "--json", "--show-secrets");
  const { NEO4J_URI, NEO4J_PASSWORD, REDIS_URL } = JSON.parse(status.stdout);
  return { owner, settings: { NEO4J_URI, NEO4J_PASSWORD, REDIS_URL } };
}
