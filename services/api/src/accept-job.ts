import type { Submission } from "@sheaf/library";
import type { FastifyReply } from "fastify";
import { clientLeft } from "./client-left.ts";

/** Queues a job, and answers 202 with its id. */
export async function acceptJob(
  reply: FastifyReply,
  submission: Submission,
  logged = "import queued",
): Promise<FastifyReply> {
  // A client that gets no answer takes its upload to have failed, so it must not be queued behind its back.
  const id = await submission.submit(clientLeft(reply));
  reply.log.info({ jobId: id, portfolio: submission.portfolio, model: submission.model }, logged);
  return reply.code(202).header("location", `/api/jobs/${id}`).send({ id, status: "queued" });
}

/** Queues a job for each of several models, and answers 202 with their ids. */
export async function acceptJobs(reply: FastifyReply, submissions: Submission[]): Promise<FastifyReply> {
  const jobs = [];
  for (const submission of submissions)
    jobs.push({ id: await submission.submit(), model: submission.model, portfolio: submission.portfolio });
  return reply.code(202).send(jobs);
}
