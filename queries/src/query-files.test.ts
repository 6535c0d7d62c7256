// A query file holds its question, and names what it shares with others.
import { readdirSync, readFileSync } from "node:fs";
import { GAP_COLUMNS } from "@sheaf/core";
import { Catalogue } from "@sheaf/graph";
import { expect, test } from "vitest";

const catalogue = new Catalogue("queries");
const linesOf = (path) =>
  readFileSync(path, "utf8")
    .split("\n")
    .filter((line) => !/^\s*(\/\/|$)/.test(line));
const files = catalogue.names.map((name) => ({ name, lines: linesOf(`queries/${name}.cypher`) }));

test("the median query has at most 20 lines of Cypher, and no line is long", () => {
  const lengths = files.map(({ lines }) => lines.length).sort((a, b) => a - b);
  expect(lengths[lengths.length >> 1]).toBeLessThanOrEqual(20);
  expect(linesOf("queries/systems-containing.cypher").length).toBeLessThanOrEqual(25);
  expect(files.flatMap(({ lines }) => lines).filter((line) => line.length > 132)).toEqual([]);
});

test.each(files)("$name starts with the scope, and spells out no shared rule", ({ name, lines }) => {
  expect(lines[0]).toBe("@scope");
  expect(lines.join("\n")).not.toMatch(/toLower|normalize|USING INDEX|readerVersion|:ASSIGNED_TO\]|\b0\.0005\b/);
  // A piece would take a variable of its own name for the query's.
  expect(lines.join("\n")).not.toMatch(/\b_[a-z]/);
  const { columns } = catalogue.get(name);
  expect(columns.filter((column) => column.type === "gap" && !GAP_COLUMNS.includes(column.name))).toEqual([]);
});

test("every piece says what it is, and is used", () => {
  const pieces = readdirSync("queries/shared").map((file) => file.replace(".cypher", ""));
  const users = [
    ...readdirSync("queries").filter((file) => /\.(cypher|ts)$/.test(file)),
    "src/with-leases.ts",
    ...pieces.map((name) => `shared/${name}.cypher`),
  ];
  const text = users.flatMap((file) => linesOf(`queries/${file}`)).join("\n");
  for (const name of pieces) {
    expect(readFileSync(`queries/shared/${name}.cypher`, "utf8")).toMatch(
      new RegExp(`^// \\w[^]*\n// @piece ${name}[(\n]`),
    );
    expect(text).toMatch(new RegExp(`@${name}(?![\\w-])`));
  }
});

test("a file of warnings lies beside a query of its name", () => {
  const names = readdirSync("queries").flatMap((file) => /^(.+)\.ts$/.exec(file)?.[1] ?? []);
  expect(names.length).toBeGreaterThan(10);
  expect(catalogue.names).toEqual(expect.arrayContaining(names));
});
