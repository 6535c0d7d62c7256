import { printable, type Progress } from "@sheaf/core";
import type { Submission } from "@sheaf/library";
import { showLiveLines } from "../output/live-lines.ts";
import { say } from "../output/say.ts";
import { cutToWidth } from "../output/table-cells.ts";

const MAX_LINES = 6;
const BAR_WIDTH = 20;

function bar(fraction: number | undefined): string {
  const filled = Math.round((fraction ?? 0) * BAR_WIDTH);
  return fraction === undefined ? "" : `${"█".repeat(filled)}${"░".repeat(BAR_WIDTH - filled)} `;
}

/**
 * On a terminal, this shows a live line for each file at work. Elsewhere it prints only a job's details, such as why it
 * is retried.
 */
export class ProgressDisplay {
  private readonly active = new Map<Submission, Progress>();
  private done = 0;

  constructor(
    private readonly total: number,
    private readonly isLive: boolean,
  ) {}

  update(submission: Submission, progress: Progress | undefined): void {
    const isNews = progress?.detail && progress.detail !== this.active.get(submission)?.detail;
    if (isNews)
      say(`${printable(submission.file)}: ${progress.detail}${progress.stage === "retrying" ? " Trying again." : ""}`);
    if (progress) this.active.set(submission, progress);
    else this.active.delete(submission);
    this.draw();
  }

  finishOne(): void {
    this.done++;
    this.draw();
  }

  private draw(): void {
    if (!this.isLive) return;
    const lines = [...this.active]
      .slice(0, MAX_LINES)
      .map(([{ model }, { stage, fraction }]) => `${stage.padEnd(10)} ${bar(fraction)}${printable(model)}`);
    if (this.total > 1 && this.done < this.total) lines.push(`${this.done} of ${this.total} done`);
    showLiveLines(lines.map((line) => cutToWidth(line, (process.stderr.columns || 80) - 1)));
  }
}
