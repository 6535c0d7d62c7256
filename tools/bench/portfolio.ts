import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Catalogue } from "@sheaf/graph";
import { SHEAF, type Bench } from "./bench.ts";
import { figure, measure, median, printTable } from "./measure.ts";

const PORTFOLIO = "many";
const [UNMEASURED, MEASURED] = [60, 41];

async function serve({ env }: Bench): Promise<{ url: string; stop: () => Promise<unknown> }> {
  const server = spawn(process.execPath, [SHEAF, "serve", "--port", "0", "--no-worker"], {
    env,
    stdio: ["ignore", "ignore", "pipe"],
  });
  const url = await new Promise<string>((resolve, reject) => {
    server.stderr.on("data", (chunk: Buffer) => /Sheaf is at (\S+)/.exec(String(chunk))?.slice(1).forEach(resolve));
    server.on("exit", () => reject(new Error("sheaf serve ended early.")));
  });
  return { url, stop: () => (server.kill(), once(server, "exit")) };
}

async function medianOf(work: () => Promise<unknown>, unmeasured: number, measured: number): Promise<number> {
  const times: number[] = [];
  for (let run = -unmeasured; run < measured; run++) {
    const began = performance.now();
    await work();
    if (run >= 0) times.push(performance.now() - began);
  }
  return median(times);
}

export async function benchPortfolio(bench: Bench, folder: string, reread: string | undefined): Promise<void> {
  const { sheaf, graph, env } = bench;
  const names = readdirSync(folder).sort();
  const [model = ""] = names;
  const paths = names.map((name) => join(folder, name));
  await graph.write("MATCH (n) WHERE NOT n:Sheaf CALL (n) { DETACH DELETE n } IN TRANSACTIONS OF 2000 ROWS");
  await sheaf("import", ...paths.slice(0, 2), "--portfolio", PORTFOLIO);
  const server = await serve(bench);
  try {
    async function ask(name: string, parameters: Record<string, string>): Promise<Record<string, string>[]> {
      const response = await fetch(
        `${server.url}/api/queries/${name}?${new URLSearchParams({ portfolio: PORTFOLIO, ...parameters }).toString()}`,
      );
      if (!response.ok) throw new Error(await response.text());
      return (await response.json()) as Record<string, string>[];
    }
    const [{ group = "", member = "" } = {}] = await ask("members", { model, memberClass: "IfcSpace" });
    const required: Record<string, string> = { within: group, object: member, text: member };
    async function timeQueries(): Promise<[string, number][]> {
      const queries = new Catalogue("queries").queries.map((query) => ({ ...query, times: [] as number[] }));
      // Taking turns spreads the machine's noise evenly over the queries.
      for (let round = -UNMEASURED; round < MEASURED; round++) {
        for (const { name, parameters, times } of queries) {
          const given = Object.fromEntries(
            parameters.filter((one) => one.required).map((one) => [one.name, required[one.name] ?? ""]),
          );
          times.push(await medianOf(() => ask(name, { model, ...given }), 0, 1));
        }
      }
      return queries.map(({ name, times }) => [name, median(times.slice(UNMEASURED))]);
    }
    // The first pass lets Java compile the queries' code, which would otherwise favour the later measurement.
    const amongTwo = await timeQueries().then(timeQueries);
    const first = await sheaf("import", ...paths.slice(2), "--portfolio", PORTFOLIO);
    const again = await medianOf(() => sheaf("import", ...paths.slice(2), "--portfolio", PORTFOLIO), 0, 3);
    const amongAll = await timeQueries();
    const rollup = await medianOf(() => ask("rollup", {}), 3, 11);
    const [command, bare] = [
      await medianOf(() => sheaf("query", "rollup", "--model", model), 2, 21),
      await medianOf(() => measure(process.execPath, ["-e", "0"], env), 2, 21),
    ];
    const fromFiles = reread ? (await bench.shell(reread, paths)).seconds : NaN;

    printTable(
      `${names.length} buildings`,
      ["work", "seconds", "compared"],
      [
        [`first import of ${names.length - 2}`, figure(first.seconds), `${figure(first.megabytes)} MB at the peak`],
        ["the same again, unchanged", figure(again / 1000), `${figure(again / 10 / first.seconds)}% of the first`],
        [
          "rollup of all, over HTTP",
          figure(rollup / 1000),
          reread
            ? `${figure((1000 * fromFiles) / rollup)} times as fast as reading the files (${figure(fromFiles)} s)`
            : "",
        ],
        ["sheaf query, whole process", figure(command / 1000), `${figure(command / bare)} times node -e 0`],
      ],
    );
    const rows = amongAll.map(([name, time], place) => [
      name,
      figure(amongTwo[place]?.[1] ?? NaN),
      figure(time),
      figure(time / (amongTwo[place]?.[1] ?? NaN)),
    ]);
    printTable(
      "One model's queries over HTTP, median ms",
      ["query", "among 2", `among ${names.length}`, "ratio"],
      rows,
    );
  } finally {
    await server.stop();
  }
}
