import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { SHEAF, type Bench } from "./bench.ts";
import { figure, median, printTable } from "./measure.ts";

const RUNS = 3;
const IMPORTS = 3;
/** About as long as it takes to open the page and choose a file. */
const IDLE_SECONDS = 15;

async function importBesideWorker({ env, importAnew }: Bench, file: string): Promise<number> {
  const worker = spawn(process.execPath, [SHEAF, "worker"], { env, stdio: "ignore" });
  const exited = once(worker, "exit");
  try {
    await sleep(IDLE_SECONDS * 1000);
    return (await importAnew(file)).seconds;
  } finally {
    worker.kill();
    await exited;
  }
}

/** What a new user meets: Neo4j starts, and has not yet compiled its code or Sheaf's statements. */
export async function benchFirstImport(bench: Bench, file: string): Promise<void> {
  const runs: number[][] = [];
  while (runs.length < RUNS) {
    const seconds = [await bench.restart()];
    while (seconds.length <= IMPORTS) seconds.push((await bench.importAnew(file)).seconds);
    await bench.restart();
    runs.push([...seconds, await importBesideWorker(bench, file)]);
  }
  const besideWorker = `first import, ${IDLE_SECONDS} s after a worker has started`;
  const steps = ["starting the servers", "first import", "second", "third", besideWorker];
  printTable(
    `After Neo4j starts, median of ${RUNS}`,
    ["step", "seconds"],
    steps.map((step, index) => [step, figure(median(runs.map((run) => run[index] ?? NaN)))]),
  );
}
