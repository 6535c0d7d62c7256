// Grows one portfolio to many buildings, and asks the whole catalogue at each size.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { Catalogue } from "@sheaf/graph";
import type { Bench } from "./bench.ts";
import { figure, median, printTable, type Measured } from "./measure.ts";
import { withServer, type Server } from "./server.ts";

const PORTFOLIO = "many";
/** Copies that are no part of the batches are numbered from here. */
const SPARE = 1e9;
/** A dump of more would take a large part of the run. */
const MAX_DUMPED = 1_000;
/** The requests that the page's first screen makes for a portfolio. */
const DASHBOARD = [
  "dashboard/totals",
  "dashboard/keys",
  "dashboard/area?by=use",
  "dashboard/tenants",
  "dashboard/occupancy",
  "queries/buildings?sort=-efficiency&limit=16",
  "queries/readiness?limit=50",
  "queries/changes?sort=-changedAt&limit=50",
  "queries/unknown-uses?sort=-area&limit=50&columns=portfolio,name,area,rooms,missing,where",
  "queries/portfolio?limit=50",
];

/** Writes copies of the files in turn, each with GlobalIds of its own. */
function writeCopies(folder: string, files: string[], from: number, to: number): string {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const texts = files.map((file) => readFileSync(file, "latin1"));
  for (let number = from; number < to; number++) {
    const fresh = (id: string): string =>
      `0${createHash("md5").update(`${number}${id}`).digest("base64url").slice(0, 21).replaceAll("-", "$")}`;
    const text = texts[number % files.length]?.replace(/(?<=\(\s*')[0-3][\w$]{21}(?=')/g, fresh) ?? "";
    writeFileSync(join(folder, `${number}-${basename(files[number % files.length] ?? "")}`), text, "latin1");
  }
  return folder;
}

async function millisecondsOf(work: () => Promise<unknown>, runs: number): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < runs; run++) {
    const began = performance.now();
    await work();
    times.push(performance.now() - began);
  }
  return median(times);
}

/** The figures of one size, by the titles of their rows. */
type Figures = Map<string, number>;

async function askCatalogue(server: Server, model: string, figures: Figures): Promise<void> {
  const path = (name: string, given: Record<string, string>): string =>
    `queries/${name}?${new URLSearchParams({ portfolio: PORTFOLIO, ...given }).toString()}`;
  const rows = (await (await server.get(path("members", { model, memberClass: "IfcSpace" }))).json()) as Record<
    string,
    string
  >[];
  const { group = "", member = "" } = rows[0] ?? {};
  const required: Record<string, string> = {
    within: group,
    object: member,
    text: "a name that none has",
    by: "storey",
  };
  for (const { name, parameters } of new Catalogue("queries").queries) {
    const given = Object.fromEntries(
      parameters.filter((one) => one.required).map((one) => [one.name, required[one.name] ?? ""]),
    );
    await millisecondsOf(() => server.read(path(name, { ...given, model })), 10);
    figures.set(`one model: ${name}`, await millisecondsOf(() => server.read(path(name, { ...given, model })), 11));
    // A question without a model is planned apart.
    await server.read(path(name, { ...given, portfolio: "small", limit: "50" }));
    figures.set(`all: ${name}`, await millisecondsOf(() => server.read(path(name, { ...given, limit: "50" })), 1));
  }
}

async function askDashboard(server: Server, figures: Figures): Promise<void> {
  const pathsOf = (portfolio: string): string[] =>
    DASHBOARD.map((path) => `${path}${path.includes("?") ? "&" : "?"}portfolio=${portfolio}`);
  // This has Neo4j plan them.
  for (const path of pathsOf("small")) await server.read(path);
  const paths = ["portfolios", ...pathsOf(PORTFOLIO)];
  const began = performance.now();
  const responses = await Promise.all(paths.map((path) => server.get(path)));
  const bodies = await Promise.all(responses.map((response) => response.arrayBuffer()));
  figures.set("dashboard", performance.now() - began);
  figures.set(
    "dashboard, kB before compression",
    bodies.reduce((sum, { byteLength }) => sum + byteLength / 1e3, 0),
  );
  const askAgain = (): Promise<unknown> =>
    Promise.all(
      paths.map((path, index) => server.get(path, { "if-none-match": responses[index]?.headers.get("etag") ?? "" })),
    );
  figures.set("dashboard again", await millisecondsOf(askAgain, 3));
  for (const path of ["models?limit=10", "queries/rollup?portfolio=small"])
    figures.set(path, await millisecondsOf(() => server.read(path), 21));
}

/** Imports half of the copies with one worker, and half with two. Each command brings a worker. */
async function grow(
  { sheaf, folder }: Bench,
  files: string[],
  [from, to]: [number, number],
  figures: Figures,
): Promise<void> {
  const half = Math.round((from + to) / 2);
  const threeQuarters = Math.round((half + to) / 2);
  const importFolder = (path: string): Promise<Measured> => sheaf("import", path, "--portfolio", PORTFOLIO);
  const alone = await importFolder(writeCopies(join(folder, "a"), files, from, half));
  figures.set("import with one worker, for each building", (1000 * alone.seconds) / (half - from));
  figures.set("import, peak MB", alone.megabytes);
  const folders = [
    writeCopies(join(folder, "a"), files, half, threeQuarters),
    writeCopies(join(folder, "b"), files, threeQuarters, to),
  ];
  const together = await millisecondsOf(() => Promise.all(folders.map(importFolder)), 1);
  figures.set("import with two workers, for each building", together / (to - half));
}

export async function benchScale(bench: Bench, files: string[], sizes: number[]): Promise<void> {
  const { sheaf, folder, env } = bench;
  const copies = join(folder, "copies");
  const columns: Figures[] = [];
  await sheaf("import", writeCopies(copies, files.slice(0, 1), SPARE, SPARE + 1), "--portfolio", "small");
  let count = 0;
  for (const size of sizes) {
    const figures: Figures = new Map();
    await grow(bench, files, [count, size], figures);
    count = size;
    const oneMore = writeCopies(copies, files.slice(0, 1), SPARE + size, SPARE + size + 1);
    const importOne = (): Promise<unknown> => sheaf("import", oneMore, "--portfolio", PORTFOLIO, "--force");
    figures.set("one more import, whole command", await millisecondsOf(importOne, 3));
    await withServer(bench, async (server) => {
      await askCatalogue(server, `0-${basename(files[0] ?? "")}`, figures);
      await askDashboard(server, figures);
      figures.set("API, peak MB", server.peakMegabytes());
    });
    figures.set(
      "sheaf query rollup, peak MB",
      (await sheaf("query", "rollup", "--output", join(folder, "rollup.csv"))).megabytes,
    );
    if (size <= MAX_DUMPED) figures.set("sheaf dump, peak MB", (await sheaf("dump", join(folder, "dump"))).megabytes);
    figures.set("disk, MB", parseInt(execFileSync("du", ["-sm", env.SHEAF_HOME ?? ""], { encoding: "utf8" })));
    columns.push(figures);
    const rows = [...(columns[0]?.keys() ?? [])].map((title) => [
      title,
      ...columns.map((one) => figure(one.get(title) ?? NaN)),
    ]);
    printTable(
      "Milliseconds, unless a row says otherwise",
      ["buildings", ...sizes.slice(0, columns.length).map(String)],
      rows,
    );
  }
}
