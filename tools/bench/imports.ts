import { statSync } from "node:fs";
import { basename } from "node:path";
import { readLimits, type Outcome } from "@sheaf/core";
import { Draft } from "@sheaf/graph";
import { ReaderTasks, type Update } from "@sheaf/ingest";
import type { Bench } from "./bench.ts";
import { figure, median, printTable, spread, type Measured } from "./measure.ts";

export interface ImportOptions {
  baseline?: string;
  peer?: string[];
  runs: number;
  floor: boolean;
}

const KEY = { portfolio: "floor", model: "floor" };

/** Reads the files now, and gives a run that only writes their graphs. */
async function floorOf({ graph }: Bench, files: string[]): Promise<() => Promise<Measured>> {
  const models: { updates: Update[]; objects: number }[] = [];
  for (const path of files) {
    const updates: Update[] = [];
    const reader = new ReaderTasks((update) => Promise.resolve(void updates.push(update)));
    await reader.read({ path, key: KEY, limits: readLimits(process.env) });
    models.push({ updates, objects: (await reader.derive(undefined)).facts.objects });
  }
  return async () => {
    const began = performance.now();
    for (const { updates, objects } of models) {
      const draft = new Draft(graph, KEY, "floor");
      for (const update of updates) {
        if ("nodes" in update) await draft.addNodes(update.nodes);
        else if ("edges" in update) await draft.addEdges(update.edges);
      }
      await draft.finish(objects);
    }
    return { seconds: (performance.now() - began) / 1000, megabytes: NaN, stdout: "" };
  };
}

/** Leaves only Sheaf's marker and indexes. The peers' indexes go too, since they share labels with Sheaf's nodes. */
async function empty({ graph }: Bench): Promise<void> {
  await graph.write("MATCH (n) WHERE NOT n:Sheaf CALL (n) { DETACH DELETE n } IN TRANSACTIONS OF 2000 ROWS");
  for (const [kind, listing] of [
    ["CONSTRAINT", "CONSTRAINTS YIELD name, type"],
    ["INDEX", "INDEXES YIELD name, type"],
  ]) {
    const found = await graph.read<{ name: string }>(
      `SHOW ${listing} WHERE NOT name STARTS WITH 'sheaf_' AND type <> 'LOOKUP'`,
    );
    for (const { name } of found) await graph.write(`DROP ${kind} $name IF EXISTS`, { name });
  }
}

function stageMedians(runs: Measured[]): string {
  const totals = runs.map(({ stdout }) =>
    (JSON.parse(stdout) as Outcome[]).flatMap(({ seconds = {} }) => Object.entries(seconds)),
  );
  const stages = [...new Set(totals.flat().map(([stage]) => stage))];
  const total = (run: [string, number][], stage: string): number =>
    run.reduce((sum, [name, seconds]) => sum + (name === stage ? seconds : 0), 0);
  return stages.map((stage) => `${stage} ${median(totals.map((run) => total(run, stage))).toFixed(2)}`).join(", ");
}

/** Each loader runs once unmeasured, and then `runs` times, in an order that turns round each time. */
export async function benchImports(
  bench: Bench,
  works: string[][],
  { baseline, peer: peers = [], runs, floor }: ImportOptions,
): Promise<void> {
  for (const files of works) {
    const others = [...(baseline ? [`baseline=${baseline}`] : []), ...peers].map(
      (peer) => peer.split(/=(.*)/s) as [string, string],
    );
    const loaders = [
      { name: "Sheaf", run: () => bench.importAnew(...files) },
      ...others.map(([name, command]) => ({ name, run: () => bench.shell(command, files) })),
      ...(floor ? [{ name: "floor", run: await floorOf(bench, files) }] : []),
    ].map((loader) => ({ ...loader, measured: [] as Measured[] }));
    for (let round = runs > 1 ? 0 : 1; round <= runs; round++) {
      for (const { run, measured } of round % 2 ? loaders : loaders.toReversed()) {
        if (peers.length > 0) await empty(bench);
        const result = await run();
        if (round > 0) measured.push(result);
      }
    }
    const ofSheaf = loaders[0]?.measured ?? [];
    const rows = loaders.map(({ name, measured }) => {
      const seconds = measured.map((run) => run.seconds);
      const ratio = median(seconds) / median(ofSheaf.map((run) => run.seconds));
      return [
        name,
        figure(median(seconds)),
        spread(seconds),
        figure(ratio),
        figure(median(measured.map((run) => run.megabytes))),
      ];
    });
    const size = files.reduce((sum, file) => sum + statSync(file).size / 1e6, 0);
    printTable(
      `${files.length === 1 ? basename(files[0] ?? "") : `${files.length} files`}, ${figure(size)} MB, ${runs} runs`,
      ["loader", "median s", "spread", "× Sheaf's time", "peak MB"],
      rows,
    );
    console.log(`\nSheaf's stages in seconds, summed over the files: ${stageMedians(ofSheaf)}`);
  }
}
