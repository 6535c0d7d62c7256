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
import { ADMIN_OF_ALL, READ, WRITE } from "../access.ts";
import type { App } from "../app.ts";
import { eventStreamsOf } from "../event-stream.ts";
import { accepted, bodyOf, failure, jobSchema, rowsOf, tableOptions } from "../schemas.ts";
import { sendPage } from "../send-table.ts";

const POLL_MILLISECONDS = 200;

async function* jobEvents(services: Services, first: JobView): AsyncGenerator<string> {
  let sent = "";
  for (let now: JobView | undefined = first; now;) {
    const text = JSON.stringify(now);
    yield text === sent ? "" : `data: ${text}\n\n`;
    sent = text;
    if (isFinished(now)) return;
    await sleep(POLL_MILLISECONDS);
    // While Redis is away, the job stays as it was last seen.
    const last: JobView = now;
    now = await services.queue.find(first.id).catch(() => last);
  }
}

export function addJobRoutes(app: App): void {
  const params = z.object({ id: z.string() });
  const sendEventStream = eventStreamsOf(app);
  const querystring = z.strictObject({
    ...tableOptions,
    status: z.enum(JOB_STATUSES).optional(),
    portfolio: z.string().optional(),
    kind: z.enum(JOB_KIND_NAMES).optional().describe("Without it: imports, and other jobs that have failed"),
  });
  app.get(
    "/api/jobs",
    {
      config: READ,
      schema: {
        operationId: "listJobs",
        summary: "List the jobs, newest first",
        querystring,
        response: rowsOf(JOB_COLUMNS),
      },
    },
    async ({ services, query }, reply) => sendPage(reply, "jobs", await jobsTable(services, query), query),
  );

  app.get(
    "/api/jobs/:id",
    {
      config: READ,
      schema: {
        operationId: "getJob",
        summary: "A job's status, progress and error",
        params,
        response: { 200: jobSchema, ...failure },
      },
    },
    (request) => getJob(request.services, request.params.id),
  );

  app.get(
    "/api/jobs/:id/events",
    {
      config: READ,
      schema: {
        operationId: "followJob",
        summary: "Follow a job until it ends",
        params,
        response: bodyOf("text/event-stream", "Server-sent events: the job at each change"),
      },
    },
    async (request, reply) =>
      sendEventStream(reply, jobEvents(request.services, await getJob(request.services, request.params.id))),
  );

  app.post(
    "/api/jobs/:id/retry",
    {
      config: WRITE,
      schema: { operationId: "retryJob", summary: "Queue a failed job again", params, response: accepted },
    },
    async (request, reply) => {
      const [submission] = (await retryJobs(request.services, [request.params.id])) as [Submission];
      return acceptJob(reply, submission, "job queued again");
    },
  );

  app.post(
    "/api/jobs/:id/cancel",
    {
      config: WRITE,
      schema: {
        operationId: "cancelJob",
        summary: "End a waiting or running job before it publishes",
        params,
        response: { 200: jobSchema, ...failure },
      },
    },
    (request) => cancelJob(request.services, request.params.id),
  );

  const pruned = z.object({
    jobs: z.number(),
    files: z.number(),
    storeIsShared: z.boolean().describe("Another graph has used the file store, so no file was dropped"),
  });
  app.post(
    "/api/prune",
    {
      config: ADMIN_OF_ALL,
      schema: {
        operationId: "prune",
        summary: "Drop old finished jobs, and stored files that nothing refers to",
        response: { 200: pruned.describe("How many were dropped"), ...failure },
      },
    },
    (request) => prune(request.services),
  );
}
