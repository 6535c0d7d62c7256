import type { Progress } from "@sheaf/core";

/** Passes progress on, and adds up the seconds of each stage. */
export class Stopwatch {
  private readonly totals: Record<string, number> = {};
  private stage = "starting";
  private since = performance.now();

  constructor(private readonly onProgress: (progress: Progress) => void) {}

  readonly report = (progress: Progress): void => {
    this.lap();
    this.stage = progress.stage;
    this.onProgress(progress);
  };

  get seconds(): Record<string, number> {
    this.lap();
    return Object.fromEntries(
      Object.entries(this.totals).map(([stage, milliseconds]) => [stage, Math.round(milliseconds) / 1000]),
    );
  }

  private lap(): void {
    const now = performance.now();
    this.totals[this.stage] = (this.totals[this.stage] ?? 0) + now - this.since;
    this.since = now;
  }
}
