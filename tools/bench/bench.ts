import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { readSettings } from "@sheaf/core/node";
import { Graph, openGraph } from "@sheaf/graph";
import { ensureServers, stopServers } from "@sheaf/local-servers";
import { generateBuilding } from "./generated.ts";
import { measure, type Measured } from "./measure.ts";

export interface Bench {
  /** A temporary folder. */
  folder: string;
  graph: Graph;
  /** Leads any program to the bench's own servers. */
  env: NodeJS.ProcessEnv;
  sheaf: (...words: string[]) => Promise<Measured>;
  /** Runs a command line on files. */
  shell: (command: string, files: string[]) => Promise<Measured>;
  /** Imports into a portfolio that is new. */
  importAnew: (...paths: string[]) => Promise<Measured>;
  /** Stops the servers, and gives the seconds that it takes to start them again. */
  restart: () => Promise<number>;
}

export const SHEAF = resolve("bin/sheaf.js");

/** Starts servers that hold no user's data, warms Neo4j up, and removes them afterwards. */
export async function withBench(work: (bench: Bench) => Promise<void>, warmUpRuns = 3): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "sheaf-bench-"));
  // Extra certificates would add the same tens of milliseconds to every Node process, and flatter each ratio to `node -e 0`.
  const own = Object.entries(process.env).filter(
    ([name]) => !/^(NEO4J_|REDIS_URL|SHEAF_(STORE|TOKEN)|NODE_EXTRA_CA_CERTS)/.test(name),
  );
  const base = { ...Object.fromEntries(own), SHEAF_HOME: join(folder, "home") };
  const settings = readSettings(base);
  const cleanUp = (): Promise<void> =>
    stopServers(settings).then(() => rmSync(folder, { recursive: true, force: true }));
  process.once("SIGINT", () => void cleanUp().then(() => process.exit(1)));
  try {
    const { neo4j } = await ensureServers(settings, console.error);
    const env = {
      ...base,
      NEO4J_URI: neo4j.uri,
      NEO4J_USERNAME: "neo4j",
      NEO4J_USER: "neo4j",
      NEO4J_PASSWORD: neo4j.password,
      NEO4J_DATABASE: "neo4j",
    };
    const sheaf: Bench["sheaf"] = (...words) => measure(process.execPath, [SHEAF, ...words], env);
    let portfolios = 0;
    const bench: Bench = {
      folder,
      graph: (await openGraph(neo4j)).graph,
      env,
      sheaf,
      shell: (command, files) =>
        measure(
          "sh",
          ["-c", `exec ${command.includes("{}") ? command.replace("{}", '"$@"') : `${command} "$@"`}`, "sh", ...files],
          env,
        ),
      importAnew: (...paths) => sheaf("import", ...paths, "--portfolio", `run ${++portfolios}`, "--json"),
      async restart() {
        await stopServers(settings);
        const began = performance.now();
        env.NEO4J_URI = (await ensureServers(settings, () => undefined)).neo4j.uri;
        return (performance.now() - began) / 1000;
      },
    };
    try {
      const warmUp = generateBuilding(bench, "warm-up.ifc", 300);
      for (let run = 0; run < warmUpRuns; run++) await bench.importAnew(warmUp);
      await work(bench);
    } finally {
      await bench.graph.close();
    }
  } finally {
    await cleanUp();
  }
}
