import { setTimeout as sleep } from "node:timers/promises";
import { Worker, type Job } from "bullmq";

const PAUSE_MILLISECONDS = 500;

/**
 * BullMQ asks for the next job again at once when Redis has refused. That loop takes a whole core, and where the refusal
 * needs no round trip, no timer or signal handler runs ever again. This worker pauses after each such error.
 */
export class PacedWorker<Data> extends Worker<Data> {
  protected override async moveToActive(token: string, name?: string): Promise<Job<Data>> {
    try {
      return await super.moveToActive(token, name);
    } catch (error) {
      await sleep(PAUSE_MILLISECONDS);
      throw error;
    }
  }
}
