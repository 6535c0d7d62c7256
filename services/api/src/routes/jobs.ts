import { Readable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { isFinished, JOB_COLUMNS, jobRow, type JobView } from "@sheaf/jobs";
import { JOB_STATUSES } from "@sheaf/model";
import { z } from "zod";
import type { App, Context } from "../context.ts";
import { accepted, failure, job, rowsOf, tableOptions } from "../schemas.ts";
import { sendTable } from "../send-table.ts";

const POLL_MILLISECONDS = 200;
const HEARTBEAT_MILLISECONDS = 15_000;

export function addJobRoutes(app: App, { queue }: Context): void {
  const params = z.object({ id: z.string() });
  let isClosing = false;
  app.addHook("preClose", (done) => {
    isClosing = true;
    done();
  });

  async function* events(first: JobView, isGone: () => boolean): AsyncGenerator<string> {
    let [sent, sentAt] = ["", 0];
    for (let now: JobView | undefined = first; now && !isGone();) {
      const text = JSON.stringify(now);
      if (text !== sent || Date.now() - sentAt > HEARTBEAT_MILLISECONDS) {
        yield text === sent ? ":\n\n" : `data: ${text}\n\n`;
        [sent, sentAt] = [text, Date.now()];
      }
      if (isFinished(now)) return;
      await sleep(POLL_MILLISECONDS);
      // While Redis is away, the job stays as it was last seen.
      const last: JobView = now;
      now = await queue.find(first.id).catch(() => last);
    }
  }

  const querystring = z.strictObject({ ...tableOptions, status: z.enum(JOB_STATUSES).optional() });
  app.get(
    "/api/jobs",
    { schema: { summary: "List the jobs, newest first", querystring, response: rowsOf(JOB_COLUMNS) } },
    async ({ query }, reply) =>
      sendTable(reply, "jobs", { columns: JOB_COLUMNS, rows: (await queue.list(query.status)).map(jobRow) }, query),
  );

  app.get(
    "/api/jobs/:id",
    { schema: { summary: "A job's status, progress and error", params, response: { 200: job, ...failure } } },
    async (request) => {
      const found = await queue.get(request.params.id);
      return { ...found, outcomes: found.outcomes.map((outcome) => ({ ...outcome })) };
    },
  );

  app.get(
    "/api/jobs/:id/events",
    { schema: { summary: "Follow a job as server-sent events: its state at each change, until it ends", params } },
    async (request, reply) => {
      const stream = Readable.from(events(await queue.get(request.params.id), () => isClosing || reply.raw.destroyed));
      return reply.type("text/event-stream").header("x-accel-buffering", "no").send(stream);
    },
  );

  app.post(
    "/api/jobs/:id/retry",
    { schema: { summary: "Queue a failed job again", params, response: accepted } },
    async ({ params: { id } }, reply) => {
      await queue.checkRoom();
      await queue.retry(id);
      return reply.code(202).header("location", `/api/jobs/${id}`).send({ id, status: "queued" });
    },
  );
}
