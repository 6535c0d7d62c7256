import { readdirSync } from "node:fs";
import { join } from "node:path";
import { Catalogue } from "@sheaf/graph";
import { withBench, type Bench } from "./bench.ts";
import { figure, measure, median, printTable, spread } from "./measure.ts";
import { withServer } from "./server.ts";

type Ask = (query: string, parameters: Record<string, string>) => Promise<Record<string, string>[]>;

const PORTFOLIO = "many";
const UNMEASURED = 60;
const MEASURED = 41;
const ROUNDS = 3;
const WHOLE_PORTFOLIO: { title: string; query: string; parameters: Record<string, string> }[] = [
  { title: "rollup of all", query: "rollup", parameters: {} },
  { title: "portfolio-breakdown by storey", query: "portfolio-breakdown", parameters: { by: "storey" } },
];

function withAsk(bench: Bench, work: (ask: Ask) => Promise<void>): Promise<void> {
  return withServer(bench, ({ get }) =>
    work(async (name, parameters) => {
      const response = await get(
        `queries/${name}?${new URLSearchParams({ portfolio: PORTFOLIO, ...parameters }).toString()}`,
      );
      return (await response.json()) as Record<string, string>[];
    }),
  );
}

/** Each work's median milliseconds. They take turns, so that the machine's drift falls on all alike. */
async function mediansOf(works: (() => Promise<unknown>)[], unmeasured: number, measured: number): Promise<number[]> {
  const times = works.map((): number[] => []);
  for (let round = -unmeasured; round < measured; round++) {
    for (const [index, work] of works.entries()) {
      const began = performance.now();
      await work();
      if (round >= 0) times[index]?.push(performance.now() - began);
    }
  }
  return times.map(median);
}

/** Asks the same of a server with two buildings and of one with all. */
async function compareQueries(few: Ask, all: Ask, model: string, count: number): Promise<void> {
  const [{ group = "", member = "" } = {}] = await few("members", { model, memberClass: "IfcSpace" });
  const required: Record<string, string> = { within: group, object: member, text: member, by: "storey" };
  const { queries } = new Catalogue("queries");
  const works = queries.flatMap(({ name, parameters }) => {
    const given = Object.fromEntries(
      parameters.filter((one) => one.required).map((one) => [one.name, required[one.name] ?? ""]),
    );
    return [few, all].map((ask) => () => ask(name, { model, ...given }));
  });
  const times = await mediansOf(works, UNMEASURED, MEASURED);
  const rows = queries.map(({ name }, index) => {
    const [amongTwo = NaN, amongAll = NaN] = times.slice(2 * index);
    return [name, figure(amongTwo), figure(amongAll), figure(amongAll / amongTwo)];
  });
  printTable("One model's queries over HTTP, median ms", ["query", "among 2", `among ${count}`, "ratio"], rows);
}

/** The milliseconds of each round. The files are read in every one, since the machine's speed drifts within a minute. */
async function timeWholePortfolio(
  ask: Ask,
  timeReread: () => Promise<number>,
): Promise<{ queries: number[][]; rereads: number[] }> {
  const works = WHOLE_PORTFOLIO.map(
    ({ query, parameters }) =>
      () =>
        ask(query, parameters),
  );
  const queries = works.map((): number[] => []);
  const rereads: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    (await mediansOf(works, 3, 11)).forEach((milliseconds, index) => queries[index]?.push(milliseconds));
    rereads.push(await timeReread());
  }
  return { queries, rereads };
}

export async function benchPortfolio(bench: Bench, folder: string, reread: string | undefined): Promise<void> {
  const { sheaf, graph, env } = bench;
  const names = readdirSync(folder).sort();
  const [model = ""] = names;
  const paths = names.map((name) => join(folder, name));
  await graph.write("MATCH (n) WHERE NOT n:Sheaf CALL (n) { DETACH DELETE n } IN TRANSACTIONS OF 2000 ROWS");
  const importAll = (): ReturnType<Bench["sheaf"]> => sheaf("import", ...paths, "--portfolio", PORTFOLIO);
  const first = await importAll();
  const [again = NaN] = await mediansOf([importAll], 0, 3);

  await withAsk(bench, async (ask) => {
    await withBench(async (small) => {
      await small.sheaf("import", ...paths.slice(0, 2), "--portfolio", PORTFOLIO);
      await withAsk(small, (askSmall) => compareQueries(askSmall, ask, model, names.length));
    }, 0);
    const { queries, rereads } = await timeWholePortfolio(ask, async () =>
      reread ? 1000 * (await bench.shell(reread, paths)).seconds : NaN,
    );
    const [command = NaN, bare = NaN] = await mediansOf(
      [() => sheaf("query", "rollup", "--model", model), () => measure(process.execPath, ["-e", "0"], env)],
      2,
      21,
    );
    const inSeconds = (milliseconds: number[]): string => {
      const seconds = milliseconds.map((one) => one / 1000);
      return `${figure(median(seconds))} (${spread(seconds)})`;
    };
    const againstFiles = (milliseconds: number[]): string =>
      reread ? `${figure(median(rereads) / median(milliseconds))} times as fast as reading the files` : "";
    printTable(
      `${names.length} buildings`,
      ["work", "seconds", "compared"],
      [
        ["first import", figure(first.seconds), `${figure(first.megabytes)} MB at the peak`],
        ["the same again, unchanged", figure(again / 1000), `${figure(again / 10 / first.seconds)}% of the first`],
        ...queries.map((times, index) => [
          `${WHOLE_PORTFOLIO[index]?.title}, over HTTP`,
          inSeconds(times),
          againstFiles(times),
        ]),
        ...(reread ? [["reading the files", inSeconds(rereads), ""]] : []),
        ["sheaf query, whole process", figure(command / 1000), `${figure(command / bare)} times node -e 0`],
      ],
    );
  });
}
