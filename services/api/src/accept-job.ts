import type { Submission } from "@sheaf/library/submission";
import type { FastifyReply } from "fastify";

/** Queues a job, and answers 202 with its id. */
export async function acceptJob(
  reply: FastifyReply,
  submission: Submission,
  logged = "import queued",
): Promise<FastifyReply> {
  const id = await submission.submit();
  reply.log.info({ jobId: id, portfolio: submission.portfolio, model: submission.model }, logged);
  return reply.code(202).header("location", `/api/jobs/${id}`).send({ id, status: "queued" });
}
