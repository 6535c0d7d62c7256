import { setTimeout as sleep } from "node:timers/promises";
import { SheafError } from "@sheaf/core";
import { discardDrafts, findRevisionsOfJob, listDrafts } from "@sheaf/graph";
import { isFinished, type JobView } from "@sheaf/queue";
import type { Services } from "../connection/services.ts";

const POLL_MILLISECONDS = 100;
/** A worker that does not end its job in this time is frozen or dead. The next to take the job ends it. */
const WAIT_MILLISECONDS = 5_000;

/** Ends a waiting or running job, which then has failed with CANCELLED. Once this returns, the job publishes nothing. */
export async function cancelJob(
  { graph, queue }: Services,
  id: string,
  waitMilliseconds = WAIT_MILLISECONDS,
): Promise<JobView> {
  let job = await queue.get(id);
  if (job.error?.code === "CANCELLED") return job;
  const tooLate = (why: string): SheafError => new SheafError("REFUSED", `Job ${id} cannot be cancelled: ${why}.`);
  async function checkUnpublished(): Promise<void> {
    const published = (await findRevisionsOfJob(graph, job, id)).find(({ model }) => model === job.model);
    if (published)
      throw tooLate(
        `it has published revision ${published.revision.number}. \`sheaf restore\` goes back to an earlier one`,
      );
  }
  await checkUnpublished();
  if (isFinished(job)) throw tooLate(`it has ended as ${job.status}`);

  await queue.cancel(job.kind, id, "The job was cancelled. `sheaf retry` runs it after all.");
  await discardDrafts(graph, await listDrafts(graph, id));
  await checkUnpublished();
  const deadline = Date.now() + waitMilliseconds;
  for (job = await queue.get(id); !isFinished(job) && Date.now() < deadline; job = await queue.get(id))
    await sleep(POLL_MILLISECONDS);
  if (isFinished(job) && job.status !== "failed") throw tooLate(`it has ended as ${job.status}`);
  return job;
}
