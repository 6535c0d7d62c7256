import type { Bench } from "./bench.ts";
import { figure, median, printTable } from "./measure.ts";

const RUNS = 3;
const IMPORTS = 3;

/** What a new user meets: Neo4j starts, and has not yet compiled its code or Sheaf's statements. */
export async function benchFirstImport({ restart, importAnew }: Bench, file: string): Promise<void> {
  const runs: number[][] = [];
  while (runs.length < RUNS) {
    const seconds = [await restart()];
    while (seconds.length <= IMPORTS) seconds.push((await importAnew(file)).seconds);
    runs.push(seconds);
  }
  const steps = ["starting the servers", "first import", "second", "third"];
  printTable(
    `After Neo4j starts, median of ${RUNS}`,
    ["step", "seconds"],
    steps.map((step, place) => [step, figure(median(runs.map((run) => run[place] ?? NaN)))]),
  );
}
