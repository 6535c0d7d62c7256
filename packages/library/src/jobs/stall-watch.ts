import { plural, type Progress } from "@sheaf/core";
import type { Submission } from "./submission.ts";

function describeStall(stage: Progress["stage"], time: string, queueError: string | undefined): string {
  // Storing reports no progress, so a slow pipe looks like one that has stopped.
  if (stage === "storing")
    return `still being stored after ${time}. Unless it is very large, check where it comes from, and the file store.`;
  const stall = `no progress for ${time}, at the stage "${stage}".`;
  if (queueError !== undefined)
    return `${stall} The worker's last error from Redis was "${queueError}". Check Redis's maxclients and ACL.`;
  if (stage === "queued") return `${stall} \`sheaf jobs\` shows whether other jobs are ahead of it.`;
  return `${stall} A very large file can take that long. Otherwise stop, check the servers with \`sheaf status\`, and try again: nothing is lost.`;
}

/** Says so when none of a command's jobs moves for a while. It ends nothing, since slow work looks just the same. */
export class StallWatch {
  /** The jobs that have not ended, oldest first. */
  private readonly open = new Map<Submission, Progress>();
  private queueError: string | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly seconds: number,
    private readonly onStall: (message: string) => void,
  ) {}

  /** Only a change counts as moving. A standstill is said once. */
  update(submission: Submission, progress: Progress = { stage: "queued" }): void {
    const before = this.open.get(submission);
    if (before?.stage === progress.stage && before.fraction === progress.fraction) return;
    this.open.set(submission, progress);
    // A job that runs shows that the worker has recovered.
    if (progress.stage !== "storing" && progress.stage !== "queued") this.queueError = undefined;
    this.restart();
  }

  finish(submission: Submission): void {
    this.open.delete(submission);
    this.restart();
  }

  /** A worker tries again without end, so its error is worth saying only once the jobs stand still. */
  noteQueueError({ message }: Error): void {
    this.queueError = message;
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  private restart(): void {
    this.stop();
    this.timer = setTimeout(() => this.report(), Math.min(this.seconds * 1000, 2 ** 31 - 1)).unref();
  }

  private report(): void {
    const jobs = [...this.open];
    const stalled = jobs.find(([, { stage }]) => stage !== "queued") ?? jobs[0];
    if (!stalled) return;
    const [{ file }, { stage }] = stalled;
    this.onStall(`${file}: ${describeStall(stage, plural(this.seconds, "second"), this.queueError)}`);
  }
}
