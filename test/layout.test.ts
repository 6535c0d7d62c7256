// The rules that keep each thing in one place. They need no server.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { foldNameInCypher, GAP_COLUMNS, groupBy } from "@sheaf/core";
import { Catalogue, MODEL_SCOPE } from "@sheaf/graph";
import { ESLint } from "eslint";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { roundingToleranceInCypher } from "../packages/leasing/src/allocation.ts";
import { numberComponents } from "../packages/model/src/components.ts";

const folders = ["packages", "services"]
  .flatMap((floor) => readdirSync(floor).map((name) => `${floor}/${name}`))
  .filter((folder) => existsSync(`${folder}/package.json`));
const sourcesIn = (folder) =>
  readdirSync(`${folder}/src`, { recursive: true })
    .filter((name) => /\.tsx?$/.test(name) && !name.endsWith(".test.ts"))
    .map((name) => join(folder, "src", name));
const importsOf = (file) => ts.preProcessFile(readFileSync(file, "utf8")).importedFiles.map(({ fileName }) => fileName);
const declaredBy = (folder) =>
  Object.keys(JSON.parse(readFileSync(`${folder}/package.json`, "utf8")).dependencies ?? {});

test.each([
  ["packages/model/src/index.ts", 'import "@sheaf/graph";', 1],
  ["packages/model/src/index.ts", 'import "node:fs";', 1],
  ["packages/model/src/index.ts", 'import "fs";', 1],
  ["packages/ifc/src/index.ts", 'import "../../graph/src/index.ts";', 1],
  ["services/api/src/index.ts", 'await import("@sheaf/ifc");', 1],
  ["services/worker/src/index.ts", 'import "neo4j-driver";', 1],
  ["services/api/src/index.ts", 'import "@sheaf/graph";', 1],
  ["services/api/src/index.ts", 'import "@sheaf/library"; import "fastify";', 0],
  ["packages/core/src/index.ts", "const [a, b] = [1, 2];", 1],
])("the lint rule on what %s may use meets %s with %i errors", async (filePath, text, errors) => {
  const linter = new ESLint({
    ruleFilter: ({ ruleId }) => ruleId.startsWith("no-restricted"),
    overrideConfig: { languageOptions: { parserOptions: { project: false } } },
  });
  expect((await linter.lintText(text, { filePath }))[0].messages.map(({ ruleId }) => ruleId)).toEqual(
    Array(errors).fill(expect.stringContaining("no-restricted")),
  );
});

test.each(folders)("%s declares just what it imports, and uses no service", (folder) => {
  const imported = sourcesIn(folder)
    .flatMap(importsOf)
    .filter((name) => !/^(\.|node:)/.test(name))
    .map((name) => /^(@[^/]+\/)?[^/]+/.exec(name)[0]);
  expect(new Set(declaredBy(folder))).toEqual(new Set(imported));
  expect(imported.filter((name) => readdirSync("services").includes(name.replace("@sheaf/", "")))).toEqual([]);
});

test("no files and no packages import each other in a circle, not even for types", () => {
  const uses = new Map([
    ...folders.map((folder) => [folder, declaredBy(folder).map((name) => name.replace("@sheaf", "packages"))]),
    ...folders.flatMap(sourcesIn).map((file) => [
      file,
      importsOf(file)
        .filter((name) => name.startsWith("."))
        .map((name) => join(dirname(file), name)),
    ]),
  ]);
  const components = numberComponents(uses.keys(), (name) => [...(uses.get(name) ?? [])]);
  const circles = [...groupBy(components.keys(), (name) => components.get(name)).values()].filter(
    ({ length }) => length > 1,
  );
  expect([uses.size > 150, circles]).toEqual([true, []]);
});

test("a package has one entry, and a second only where the page shares a part of it", () => {
  const { paths } = JSON.parse(readFileSync("tsconfig.json", "utf8")).compilerOptions;
  const entries = folders.flatMap((folder) => {
    const { name, exports } = JSON.parse(readFileSync(`${folder}/package.json`, "utf8"));
    return Object.keys(typeof exports === "object" ? exports : {}).flatMap((key) =>
      key === "." ? [] : name + key.slice(1),
    );
  });
  expect(entries).toEqual(["@sheaf/core/node", "@sheaf/leasing/allocation"]);
  // An install from git builds by tsconfig.json, since npm does not link the workspace.
  expect(Object.keys(paths)).toEqual(expect.arrayContaining(entries));
});

describe("what the query files repeat", () => {
  const bodies = new Catalogue("queries").queries.map(({ name, cypher, columns }) => ({
    name,
    columns,
    body: cypher.replace(/^(\/\/.*\n)*/, ""),
  }));

  test.each(bodies)(
    "$name starts with the models in scope, folds names as the code does, and names its gaps",
    ({ body, columns }) => {
      expect(body.slice(0, MODEL_SCOPE.length)).toBe(MODEL_SCOPE);
      const folded = [...body.matchAll(/normalize\(([^()]*)\)/g)].map(([, inner]) => foldNameInCypher(inner));
      expect(folded.reduce((rest, fold) => rest.replace(fold, ""), body)).not.toMatch(/toLower|normalize/);
      expect(columns.filter(({ name, type }) => type === "gap" && !GAP_COLUMNS.includes(name))).toEqual([]);
    },
  );

  test("every query that takes a group or an object lets a GlobalId beat a name in the same words", () => {
    const lookups = bodies.flatMap(
      ({ body }) => /WITH model, r, CASE.*?AS wanted/s.exec(body)?.[0].replace(/\$\w+/g, "$") ?? [],
    );
    expect([lookups.length > 10, new Set(lookups).size]).toEqual([true, 1]);
  });

  test("every query that takes an object looks it up in the same words", () => {
    const lookups = bodies
      .filter(({ body }) => body.includes("$object"))
      .map(({ body }) => /CALL \(r, wanted\) \{.*?\n\}/s.exec(body)[0]);
    expect([lookups.length > 2, new Set(lookups).size]).toEqual([true, 1]);
  });

  test("the rounding tolerance is that of packages/leasing", () => {
    const found = bodies.flatMap(({ body }) => [...body.matchAll(/CASE WHEN (size\(\w+\)) <[^\n]*? AS rounding/g)]);
    expect(found.length).toBe(bodies.filter(({ body }) => body.includes("AS rounding")).length);
    expect(found.length).toBeGreaterThan(0);
    for (const [text, shares] of found) expect(text).toBe(`${roundingToleranceInCypher(shares)} AS rounding`);
  });
});
