import { plural, type Progress } from "@sheaf/core";
import type { Submission } from "./submission.ts";

function adviceFor(stage: Progress["stage"], queueError: string | undefined): string {
  if (stage === "storing") return "Check where the file comes from, and the file store.";
  if (queueError !== undefined)
    return `The worker's last error from Redis was "${queueError}". Check Redis's maxclients and ACL.`;
  if (stage === "queued") return "`sheaf jobs` shows whether other jobs are ahead of it.";
  return "A very large file can take that long. Otherwise stop, check the servers with `sheaf status`, and try again: nothing is lost.";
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
    const advice = adviceFor(stage, this.queueError);
    this.onStall(`${file}: no progress for ${plural(this.seconds, "second")}, at the stage "${stage}". ${advice}`);
  }
}
