import { readJobMetrics } from "@sheaf/library";
import { Counter, Gauge, Histogram, Registry } from "prom-client";
import { ADMIN_OF_ALL } from "../access.ts";
import type { App } from "../app.ts";
import { bodyOf } from "../schemas.ts";

/** The workers' shared counters: each one's metric, its label, and what it counts. */
const COUNTERS = {
  imports: ["sheaf_imports_total", "status", "Models imported or found unchanged, by all workers"],
  failures: ["sheaf_import_failures_total", "code", "Failed attempts at an import, by error code"],
  seconds: ["sheaf_stage_seconds_total", "stage", "Seconds that finished imports spent in each stage"],
  stages: ["sheaf_stage_runs_total", "stage", "How many finished imports went through each stage"],
  "failed-jobs": ["sheaf_failed_jobs_total", "kind", "Jobs that have failed for good"],
} as const;

export function addMetricsRoute(app: App): void {
  const registry = new Registry();
  const registers = [registry];
  const imports = new Gauge({
    name: "sheaf_queue_jobs",
    help: "The queue's depth: import jobs in each state",
    labelNames: ["state"],
    registers,
  });
  const allJobs = new Gauge({
    name: "sheaf_jobs",
    help: "Jobs of each kind in each state",
    labelNames: ["kind", "state"],
    registers,
  });
  const counters = new Map(
    Object.entries(COUNTERS).map(([key, [name, label, help]]) => [
      key,
      new Counter({ name, help, labelNames: [label], registers }),
    ]),
  );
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

  const schema = {
    operationId: "getMetrics",
    summary: "Prometheus metrics",
    response: bodyOf("text/plain", "Of all workers, and of this process's answers"),
  };
  app.get("/metrics", { config: ADMIN_OF_ALL, schema }, async (request, reply) => {
    const metrics = await readJobMetrics(request.services);
    for (const { kind, state, count } of metrics.jobs) {
      allJobs.labels(kind, state).set(count);
      if (kind === "import") imports.labels(state).set(count);
    }
    for (const counter of counters.values()) counter.reset();
    for (const { name, label, amount } of metrics.counters) counters.get(name)?.labels(label).inc(amount);
    return reply.type(registry.contentType).send(await registry.metrics());
  });
}
