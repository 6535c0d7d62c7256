import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { JOB_STATUSES } from "@sheaf/core";
import {
  cancelJob,
  getJob,
  isFinished,
  JOB_COLUMNS,
  JOB_KIND_NAMES,
  jobsTable,
  prune,
  retryJobs,
  type JobView,
  type Services,
  type Submission,
} from "@sheaf/library";
import { z } from "zod";
import { acceptJob } from "../accept-job.ts";
import type { App } from "../app.ts";
import { accepted, bodyOf, failure, jobSchema, rowsOf, tableOptions } from "../schemas.ts";
import { sendPage } from "../send-table.ts";

const POLL_MILLISECONDS = 200;
const HEARTBEAT_MILLISECONDS = 15_000;

export function addJobRoutes(app: App, services: Services): void {
  const params = z.object({ id: z.string() });
  let isClosing = false;
  app.addHook("preClose", (done) => {
    isClosing = true;
    done();
  });

  async function* events(first: JobView, isGone: () => boolean): AsyncGenerator<string> {
    let sent = "";
    let sentAt = 0;
    for (let now: JobView | undefined = first; now && !isGone();) {
      const text = JSON.stringify(now);
      if (text !== sent || Date.now() - sentAt > HEARTBEAT_MILLISECONDS) {
        yield text === sent ? ":\n\n" : `data: ${text}\n\n`;
        sent = text;
        sentAt = Date.now();
      }
      if (isFinished(now)) return;
      await sleep(POLL_MILLISECONDS);
      // While Redis is away, the job stays as it was last seen.
      const last: JobView = now;
      now = await services.queue.find(first.id).catch(() => last);
    }
  }

  const querystring = z.strictObject({
    ...tableOptions,
    status: z.enum(JOB_STATUSES).optional(),
    portfolio: z.string().optional(),
    kind: z.enum(JOB_KIND_NAMES).optional().describe("Without it: imports, and other jobs that have failed"),
  });
  app.get(
    "/api/jobs",
    {
      schema: {
        operationId: "listJobs",
        summary: "List the jobs, newest first",
        querystring,
        response: rowsOf(JOB_COLUMNS),
      },
    },
    async ({ query }, reply) => sendPage(reply, "jobs", await jobsTable(services, query), query),
  );

  app.get(
    "/api/jobs/:id",
    {
      schema: {
        operationId: "getJob",
        summary: "A job's status, progress and error",
        params,
        response: { 200: jobSchema, ...failure },
      },
    },
    (request) => getJob(services, request.params.id),
  );

  app.get(
    "/api/jobs/:id/events",
    {
      schema: {
        operationId: "followJob",
        summary: "Follow a job until it ends",
        params,
        response: bodyOf("text/event-stream", "Server-sent events: the job at each change"),
      },
    },
    async (request, reply) => {
      const stream = Readable.from(
        events(await getJob(services, request.params.id), () => isClosing || reply.raw.destroyed),
      );
      return reply.type("text/event-stream").header("x-accel-buffering", "no").send(stream);
    },
  );

  app.post(
    "/api/jobs/:id/retry",
    { schema: { operationId: "retryJob", summary: "Queue a failed job again", params, response: accepted } },
    async (request, reply) => {
      const [submission] = (await retryJobs(services, [request.params.id])) as [Submission];
      return acceptJob(reply, submission, "job queued again");
    },
  );

  app.post(
    "/api/jobs/:id/cancel",
    {
      schema: {
        operationId: "cancelJob",
        summary: "End a waiting or running job before it publishes",
        params,
        response: { 200: jobSchema, ...failure },
      },
    },
    (request) => cancelJob(services, request.params.id),
  );

  const pruned = z.object({
    jobs: z.number(),
    files: z.number(),
    storeIsShared: z.boolean().describe("Another graph has used the file store, so no file was dropped"),
  });
  app.post(
    "/api/prune",
    {
      schema: {
        operationId: "prune",
        summary: "Drop old finished jobs, and stored files that nothing refers to",
        response: { 200: pruned.describe("How many were dropped"), ...failure },
      },
    },
    () => prune(services),
  );
}
