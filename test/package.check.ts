import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { runIn } from "./support/release.ts";
import { pick, withOwnServers } from "./support/sheaf.ts";
import { scratch } from "./support/step.ts";

const clone = join(scratch, "clone");

const PROGRAM = `import { connect } from "sheaf";
const sheaf = await connect();
const { rows } = await sheaf.query("tenant-statement", { within: "Lettable", portfolio: "installed", model: "mill-yard.ifc", cost: 10 });
const cents: number = rows.reduce((sum, row) => sum + Math.round(100 * (row.cost ?? 0)), 0);
// @ts-expect-error A statement needs its zone.
await sheaf.query("tenant-statement", {}).catch(() => undefined);
console.log(cents);
await sheaf.close();
`;

// The committed tree is what users get, and packing it elsewhere leaves this checkout's build alone.
// It is checked out as Git for Windows does by default.
beforeAll(() => runIn(".", "git", "clone", "--quiet", "--config", "core.autocrlf=true", ".", clone));

test("a checkout that asks for CRLF still has scripts that start", () => {
  for (const script of ["bin/sheaf.js", ".ci/run"])
    expect(readFileSync(join(clone, script), "utf8")).not.toContain("\r");
});

async function tarball() {
  await runIn(clone, "npm", "run", "setup");
  return join(clone, (await runIn(clone, "npm", "pack", "--silent")).trim().split("\n").at(-1));
}

test.each([
  ["npm pack's tarball", tarball],
  ["a git URL", async () => `git+file://${clone}`],
])("installed from %s, Sheaf does its main job", { timeout: 1_200_000 }, async (name, source) => {
  const project = join(scratch, name.replace(/\W/g, ""));
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{"type": "module", "private": true}');
  await runIn(project, "npm", "install", "--allow-git=all", await source());

  // An empty cache has the package's own pom fetch the servers.
  const sheaf = withOwnServers({ SHEAF_CACHE: join(project, "cache") });
  sheaf.portfolio = "installed";
  sheaf.start = (...words) => sheaf.spawn(join(project, "node_modules/.bin/sheaf"), words.map(String));
  expect(pick(await sheaf.import(join(project, "node_modules/sheaf/examples/mill-yard.ifc")), "status")).toEqual([
    ["imported"],
  ]);
  expect((await sheaf.totals("mill-yard.ifc")).Lettable).toBeCloseTo(932.44, 2);
  const wholeQuery = readFileSync(join(project, "node_modules/sheaf/dist/queries/groups-of.cypher"), "utf8");
  expect(await sheaf.cypher(wholeQuery, { object: "1.03", groupClass: null, model: null })).toEqual(
    await sheaf.query("groups-of", "--object", "1.03"),
  );
  await sheaf.here("query", "groups", "--output", join(project, "groups.xlsx"));
  expect(readFileSync(join(project, "groups.xlsx"), "latin1").slice(0, 2)).toBe("PK");
  const server = await sheaf.serve();
  const script = /src="(.*?\.js)"/.exec(await (await server.call("/")).text())[1];
  expect((await server.call(script)).headers.get("content-type")).toContain("javascript");
  await server.stop();

  writeFileSync(join(project, "program.ts"), PROGRAM);
  // A real project has Node's types of its own. This one would get the outdated ones that exceljs brings along.
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: [] };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["program.ts"] }));
  await runIn(project, process.execPath, resolve("node_modules/typescript/bin/tsc"), "--project", ".");
  expect((await sheaf.spawn(process.execPath, [join(project, "program.js")]).done).stdout).toBe("1000\n");
  await sheaf.run("down");
});
