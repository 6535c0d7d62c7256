// The rules that keep each thing in one place. They need no server.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { groupBy } from "@sheaf/core";
import { ESLint } from "eslint";
import ts from "typescript";
import { expect, test } from "vitest";
import { numberComponents } from "../packages/model/src/components.ts";

const folders = ["packages", "services"]
  .flatMap((floor) => readdirSync(floor).map((name) => `${floor}/${name}`))
  .filter((folder) => existsSync(`${folder}/package.json`))
  .concat("queries");
const filesIn = (folder, recursive) => readdirSync(folder, { recursive }).map((name) => join(folder, name));
const sourcesIn = (folder) =>
  [...filesIn(folder, false), ...filesIn(`${folder}/src`, true)].filter(
    (name) => /\.tsx?$/.test(name) && !name.endsWith(".test.ts"),
  );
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
    ...folders.map((folder) => [
      folder,
      declaredBy(folder).map((name) => name.replace("@sheaf/queries", "queries").replace("@sheaf", "packages")),
    ]),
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
  expect(entries).toEqual(["@sheaf/core/node", "@sheaf/leasing/allocation", "@sheaf/model/uses"]);
  // An install from git builds by tsconfig.json, since npm does not link the workspace.
  expect(Object.keys(paths)).toEqual(expect.arrayContaining(entries));
});
