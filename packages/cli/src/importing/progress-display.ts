import { printable, type Progress } from "@sheaf/model";
import { say } from "../output/say.ts";
import { wrap } from "../output/table-cells.ts";
import type { Submission } from "./run-jobs.ts";

const MOST_LINES = 6;
const BAR_WIDTH = 20;

function bar(fraction: number | undefined): string {
  const filled = Math.round((fraction ?? 0) * BAR_WIDTH);
  return fraction === undefined ? "" : `${"█".repeat(filled)}${"░".repeat(BAR_WIDTH - filled)} `;
}

/** On a terminal, a live line for each file at work. Elsewhere it speaks only of trouble. */
export class ProgressDisplay {
  private readonly active = new Map<Submission, Progress>();
  private linesShown = 0;
  private done = 0;

  constructor(private readonly total: number) {}

  update(submission: Submission, progress: Progress | undefined): void {
    const isNews = progress?.detail && progress.detail !== this.active.get(submission)?.detail;
    if (isNews) this.above(() => say(`${printable(submission.file)}: ${progress.detail} Trying again.`));
    if (progress) this.active.set(submission, progress);
    else this.active.delete(submission);
    this.above(() => undefined);
  }

  finishOne(print: () => void): void {
    this.done++;
    this.above(print);
  }

  /** Takes the live lines away, prints, and draws them again below. */
  private above(print: () => void): void {
    const { stderr } = process;
    if (this.linesShown > 0) stderr.write(`\x1b[${this.linesShown}F\x1b[J`);
    print();
    if (!stderr.isTTY || process.env.TERM === "dumb") return;
    const lines = [...this.active]
      .slice(0, MOST_LINES)
      .map(([{ model }, { stage, fraction }]) => `${stage.padEnd(10)} ${bar(fraction)}${printable(model)}`);
    if (this.total > 1 && this.done < this.total) lines.push(`${this.done} of ${this.total} done`);
    stderr.write(
      lines
        .map(
          (line) =>
            `${wrap(line.replaceAll(" ", "\xa0"), Math.max(20, (stderr.columns || 80) - 1))[0]?.replaceAll("\xa0", " ")}\n`,
        )
        .join(""),
    );
    this.linesShown = lines.length;
  }
}
