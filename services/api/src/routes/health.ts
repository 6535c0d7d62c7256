import { asSheafError } from "@sheaf/model";
import { Counter, Gauge, Histogram, Registry } from "prom-client";
import type { App, Context } from "../context.ts";

/** The workers' shared tallies: each one's metric, its label, and what it counts. */
const TALLIES = {
  imports: ["sheaf_imports_total", "status", "Models imported or found unchanged, by all workers"],
  failures: ["sheaf_import_failures_total", "code", "Failed attempts at an import, by error code"],
  seconds: ["sheaf_stage_seconds_total", "stage", "Seconds that finished imports spent in each stage"],
  stages: ["sheaf_stage_runs_total", "stage", "How many finished imports went through each stage"],
} as const;

export function addHealthRoutes(app: App, { graph, queue, settings }: Context): void {
  const registry = new Registry();
  const registers = [registry];
  const depth = new Gauge({
    name: "sheaf_queue_jobs",
    help: "The queue's depth: import jobs in each state",
    labelNames: ["state"],
    registers,
  });
  const counters = Object.entries(TALLIES).map(([kind, [name, label, help]]) => ({
    kind,
    counter: new Counter({ name, help, labelNames: [label], registers }),
  }));
  const requests = new Histogram({
    name: "sheaf_http_request_seconds",
    help: "This process's answers",
    labelNames: ["method", "route", "status"],
    buckets: [0.01, 0.05, 0.25, 1, 5, 30],
    registers,
  });
  app.addHook("onResponse", async ({ method, routeOptions }, { statusCode, elapsedTime }) => {
    if (routeOptions.url?.startsWith("/api"))
      requests.labels(method, routeOptions.url, String(statusCode)).observe(elapsedTime / 1000);
  });

  app.get("/metrics", { schema: { summary: "Prometheus metrics" } }, async (_request, reply) => {
    const [counts, tallies] = await Promise.all([queue.counts(), queue.tallies()]);
    for (const [state, count] of Object.entries(counts)) depth.labels(state).set(count);
    for (const { kind, counter } of counters) {
      counter.reset();
      for (const [name, amount] of Object.entries(tallies))
        if (name.startsWith(`${kind} `)) counter.labels(name.slice(kind.length + 1)).inc(Number(amount));
    }
    return reply.type(registry.contentType).send(await registry.metrics());
  });

  app.get(
    "/healthz",
    { schema: { summary: "Readiness: 200 while Neo4j and Redis answer, else 503", security: [] } },
    async (_request, reply) => {
      // No token guards this route, so it gives a code and no address.
      const [neo4j, redis] = await Promise.all(
        [graph.read("RETURN 1"), queue.counts()].map((asked) =>
          asked.then(
            () => "ok",
            (error: unknown) => asSheafError(error).code,
          ),
        ),
      );
      const isReady = neo4j === "ok" && redis === "ok";
      return reply
        .code(isReady ? 200 : 503)
        .send({ status: isReady ? "ok" : "unavailable", neo4j, redis, needsToken: settings.token !== undefined });
    },
  );
}
