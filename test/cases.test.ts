import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { pick, Sheaf } from "./support/sheaf.ts";

const rounded = (rows) =>
  rows
    .map((row) =>
      JSON.stringify(row.map((value) => (typeof value === "number" ? Number(value.toPrecision(10)) : value))),
    )
    .sort();

describe.each(["weights", "catalogue", "forms", "sheets"])("%s", (topic) => {
  const path = (name) => `test/cases/${topic}/${name}`;
  const cases = Object.entries(JSON.parse(readFileSync(path("expected.json"), "utf8")));
  const sheaf = new Sheaf();
  let results, server;

  beforeAll(async () => {
    results = await sheaf.import(...cases.filter(([, { sheetFor }]) => !sheetFor).map(([name]) => path(name)));
    for (const [name, { sheetFor }] of cases)
      if (sheetFor) results.push(...(await sheaf.import(path(sheetFor), "--model", name, "--shares", path(name))));
    server = await sheaf.serve("--no-worker");
    return () => server.stop();
  });

  test.each(cases.map(([name, expected]) => [name, expected.why, expected]))(
    "%s: %s",
    async (model, _, { error, checks = [], findings = [], alsoFinds = [] }) => {
      const result = results.find((one) => one.model === model);
      expect([result.status, result.error?.code]).toEqual(error ? ["failed", error] : ["imported", undefined]);
      for (const { query, args, columns, rows } of checks) {
        expect(rounded(pick(await server.query(query, { model, ...args }), ...columns))).toEqual(rounded(rows));
      }
      const found = await server.query("findings", { model });
      // The cases share one portfolio, and many are one building with one thing changed.
      const codes = found.map(({ code }) => code).filter((code) => code !== "SAME_BUILDING");
      expect(new Set(codes)).toEqual(new Set([...findings, ...alsoFinds]));
    },
  );
});
