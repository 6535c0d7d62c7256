// Two promises: what a release stored keeps opening, and programs written for it keep working.
import { execFile } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { promisify } from "node:util";
import { foldName } from "@sheaf/core";
import { READER_VERSION } from "@sheaf/model";
import { beforeAll, describe, expect, test } from "vitest";
import { buildRelease, runBy, runIn } from "./support/release.ts";
import { eventually, pick, withOwnServers } from "./support/sheaf.ts";
import { rental, save, scratch } from "./support/step.ts";

/** The last commit of each release, whose program is built and run here. */
const RELEASES = [
  { format: 1, commit: "5d60844", readerVersion: 1, examples: 3 },
  { format: 2, commit: "38f6e2d", readerVersion: 3, examples: 5 },
  { format: 3, commit: "96165ab", readerVersion: 4, examples: 5 },
  { format: 4, commit: "f901420", readerVersion: 5, examples: 5 },
];

const PROGRAM = `import { connect, type Answer, type ImportResult, type Queries } from "sheaf";
const sheaf = await connect({ settings: { SHEAF_QUERY_SECONDS: "60" }, onProgress: () => undefined });
const options = { portfolio: "library", model: "court", shares: "station-court-shares.csv", force: true, detach: false };
const [result]: ImportResult[] = await sheaf.import("station-court.ifc", options);
const answer: Answer<Queries["tenant-statement"]["row"]> = await sheaf.query("tenant-statement", { portfolio: "library", within: "Lettable", cost: 100 });
const costs: (number | null)[] = answer.rows.map((row) => row.cost);
const warnings: string[] = (await sheaf.query("allocation", { portfolio: "library" })).warnings;
const code: string = await sheaf.query("rollup", { groupClass: "IfcZoen" }).then(() => "", (error) => error.code);
await sheaf.close();
console.log(JSON.stringify({ status: result?.status, findings: result?.findings, costs, code, warning: warnings[0]?.slice(0, 60) }));
`;

const wordsOf = (example) => example.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
const json = async (sheaf, ...words) => JSON.parse((await sheaf.run(...words, "--format", "json")).stdout);

/** Rows may gain columns at their end. All else stays. */
function expectSameRows(now, then, what) {
  const columns = Object.keys(then[0] ?? {});
  expect(Object.keys(now[0] ?? {}).slice(0, columns.length), what).toEqual(columns);
  expect(pick(now, ...columns), what).toEqual(pick(then, ...columns));
}

/** Each command, with each of its flags. */
async function flagsOf(sheaf, words = []) {
  const { stdout } = await sheaf.run(...words, "--help");
  const flags = (stdout.match(/(?<=^ {2}(-\w, )?)--[\w-]+( <)?/gm) ?? []).map((flag) => [...words, flag].join(" "));
  const hasCommands = words.length === 0 || ["query", "token"].includes(words.join());
  for (const name of hasCommands ? stdout.match(/(?<=^ {2})(?!help)[a-z][\w-]+/gm) : [])
    flags.push(...(await flagsOf(sheaf, [...words, name])));
  return flags;
}

/** Each route, with each of its parameters. */
async function routesOf(server) {
  const { paths } = await server.json("/api/openapi.json");
  return Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).flatMap(([method, { parameters = [] }]) => [
      { route: `${method} ${path}` },
      ...parameters.map(({ name, required }) => ({ route: `${method} ${path}`, name, required })),
    ]),
  );
}

/** Lists the routes and parameters that have gone, and the parameters that an earlier route has come to require. */
function brokenRoutes(before, after) {
  const find = (all, { route, name }) => all.find((one) => one.route === route && one.name === name);
  return [
    ...before.filter((one) => !find(after, one)),
    ...after.filter((one) => one.required && find(before, { route: one.route }) && !find(before, one)?.required),
  ];
}

/** Gives the words of each query's example, from a release's own files. */
const examplesIn = (folder) =>
  readdirSync(folder)
    .filter((file) => file.endsWith(".cypher"))
    .map((file) => {
      const [, example] = /^\/\/ @example (.*)/m.exec(readFileSync(join(folder, file), "utf8"));
      return ["query", basename(file, ".cypher"), ...wordsOf(example)];
    });

/** Gives the nodes the keys that every format from 2 on has, and that a migration adds to the first. */
function withNameKeys({ nodes, edges }) {
  const keysOf = (node) =>
    ["name", "longName", "tag"].filter((name) => name in node).map((name) => [`${name}Key`, foldName(node[name])]);
  return {
    nodes: nodes.map((row) => ({ ...row, node: { ...row.node, ...Object.fromEntries(keysOf(row.node)) } })),
    edges,
  };
}

let currentFlags;

describe.each(RELEASES)(
  "what commit $commit made, in format $format",
  ({ format, commit, readerVersion, examples }) => {
    const now = withOwnServers();
    const here = ["--portfolio", now.portfolio];
    let folder, release, waitingJob, before, printedThen;

    /** All that a release says of one home. */
    async function look(sheaf) {
      const listings = [
        ["models", "--revisions"],
        ["jobs"],
        ["diff", "tower", ...here],
        ["shares", "tower", ...here],
        ...examplesIn(join(folder, "queries")),
      ];
      const rows = {};
      for (const words of listings) rows[words.join(" ")] = await json(sheaf, ...words);
      const server = await sheaf.serve("--no-worker");
      const model = server.modelPath("tower");
      for (const path of ["/api/models", "/api/jobs", `${model}/revisions`, `${model}/diff`, "/api/queries/rollup"])
        rows[path] = await server.json(path);
      for (const path of [model, `/api/jobs/${waitingJob}`, "/healthz"]) rows[path] = [await server.json(path)];
      const files = [];
      for (const path of ["/file?revision=1", "/file", "/sheet"])
        files.push(await (await server.call(model + path)).text());
      await sheaf.here("export", "tower", "--output", join(scratch, "exported.ifc"));
      files.push(readFileSync(join(scratch, "exported.ifc"), "utf8"));
      const metrics = (await (await server.call("/metrics")).text()).match(/^sheaf_(?!http)\S+/gm);
      const routes = await routesOf(server);
      await server.stop();
      return { rows, files, metrics, routes, graph: await sheaf.dump("tower") };
    }

    /** Compiles PROGRAM against an installed Sheaf, runs it on this home, and gives what it prints. */
    async function runProgram(installed, name) {
      const project = join(scratch, name);
      cpSync(join(folder, "examples"), project, { recursive: true });
      save(`${name}/package.json`, '{"type": "module"}');
      save(`${name}/program.ts`, PROGRAM);
      save(
        `${name}/tsconfig.json`,
        JSON.stringify({ compilerOptions: { strict: true, module: "nodenext", target: "es2022", types: [] } }),
      );
      mkdirSync(join(project, "node_modules"));
      symlinkSync(installed, join(project, "node_modules/sheaf"));
      await runIn(project, process.execPath, resolve("node_modules/typescript/bin/tsc"));
      const { stdout } = await promisify(execFile)(process.execPath, ["program.js"], { cwd: project, env: now.env });
      return JSON.parse(stdout);
    }

    beforeAll(async () => {
      folder = await buildRelease(commit);
      release = runBy(now, folder);
      await release.run("import", join(folder, "examples"), "--portfolio", "examples");
      if (format >= 2) {
        const files = ["rooms", "heating"].map((part) => join(folder, `examples/quay-works-${part}.ifc`));
        await release.run("import", ...files, "--portfolio", "examples", "--building", "Quay Works");
      }
      printedThen = await runProgram(folder, `then-${commit}`);
      await release.import(save("first.ifc", rental(0.6)), "--model", "tower");
      const sheet = save("shares.csv", "zone,member,share\nTenant B,Corridor,none\nCafé,Corridor,50%\nLettable,Café,");
      await release.import(save("second.ifc", rental(0.5)), "--model", "tower", "--shares", sheet);
      [{ job: waitingJob }] = await release.import(save("waiting.ifc", rental(0.25)), "--detach");
      before = await look(release);
      await release.run("down");
      return () => now.run("down");
    });

    test("opens whole, answers the same, and goes on: its waiting jobs run, and its revisions are restored", async () => {
      const after = await look(now);
      for (const [what, rows] of Object.entries(before.rows)) expectSameRows(after.rows[what], rows, what);
      expect(before.rows["models --revisions"]).toHaveLength(examples + 3);
      const empty = Object.keys(before.rows).filter((what) => before.rows[what].length === 0);
      expect(empty.filter((what) => !what.startsWith("query findings"))).toEqual([]);
      expect([after.files, after.graph]).toEqual([before.files, withNameKeys(before.graph)]);
      expect(await now.cypher("MATCH (r:Revision) WHERE r.sumAreas IS NOT NULL RETURN r.id")).toEqual([]);
      expect(brokenRoutes(before.routes, after.routes)).toEqual([]);
      expect(before.metrics.filter((one) => !after.metrics.includes(one))).toEqual([]);

      const isOlder = readerVersion < READER_VERSION;
      expect((await now.here("query", "rollup")).stderr.includes("[OLDER_READER]")).toBe(isOlder);
      expect(JSON.parse((await now.here("refresh", "--json")).stdout)).toMatchObject(
        isOlder ? [{ status: "imported", revision: 3 }] : [],
      );
      expect((await now.here("query", "rollup")).stderr).toBe("");
      expect(await now.totals("tower")).toEqual({ Café: 10, Lettable: 100, "Tenant A": 60, "Tenant B": 30 });

      const server = await now.serve();
      expect((await server.finished(waitingJob)).status).toBe("imported");
      await eventually(async () =>
        expect((await server.json(`${server.modelPath("tower")}/floor-plans`)).storeys).toHaveLength(1),
      );
      expect(await server.json("/api/jobs?status=failed")).toEqual([]);
      await server.stop();
      expect((await now.totals("waiting.ifc"))["Tenant A"]).toBe(55);
      await now.here("shares", "tower", "--set", save("next.csv", "zone,member,share\nTenant B,Corridor,25%"));
      expect(await now.totals("tower")).toEqual({ Lettable: 95, "Tenant A": 60, "Tenant B": 35 });
      await now.here("restore", "tower", "--revision", 2);
      await now.import(save("third.ifc", rental(0.4)), "--model", "tower");
      expect(await now.totals("tower")).toEqual({ Café: 10, Lettable: 98, "Tenant A": 58, "Tenant B": 30 });
      await now.here("restore", "tower", "--revision", 1);
      expect(await now.totals("tower")).toEqual({ Lettable: 100, "Tenant A": 62, "Tenant B": 38 });
    });

    test("every command and flag is still there", async () => {
      const [earlier, current] = await Promise.all([flagsOf(release), (currentFlags ??= flagsOf(now))]);
      expect(earlier.length).toBeGreaterThan(150);
      expect(earlier.filter((flag) => !current.includes(flag))).toEqual([]);
    });

    test("a program for its library still compiles, and prints the same", async () => {
      expect(printedThen).toMatchObject({ status: "imported", code: "BAD_USAGE" });
      expect(await runProgram(resolve("."), `now-${commit}`)).toEqual(printedThen);
    });
  },
);
