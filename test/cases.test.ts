import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { pick, Sheaf } from "./support/sheaf.ts";

const rounded = (rows, digits) =>
  rows
    .map((row) =>
      JSON.stringify(row.map((value) => (typeof value === "number" ? Number(value.toPrecision(digits)) : value))),
    )
    .sort();

describe.each(["weights", "catalogue", "forms", "sheets", "areas", "reading", "letting", "breakdown"])(
  "%s",
  (topic) => {
    const path = (name) => `test/cases/${topic}/${name}`;
    const cases = Object.entries(JSON.parse(readFileSync(path("expected.json"), "utf8")));
    const sheaf = new Sheaf();
    let results, server;

    beforeAll(async () => {
      const plain = cases.filter(([, { sheetFor, imports }]) => !sheetFor && !imports);
      results = await sheaf.import(...plain.map(([name]) => path(name)));
      server = await sheaf.serve();
      for (const [model, { sheetFor, imports = [] }] of cases) {
        for (const words of imports)
          results.push(
            ...(await sheaf.import(...words.map((word) => word.replace(/^\.\//, path(""))), "--model", model)),
          );
        if (!sheetFor) continue;
        await server.upload(model, readFileSync(path(sheetFor)));
        results.push({ ...(await server.send(`${server.modelPath(model)}/shares`, readFileSync(path(model)))), model });
      }
      return () => server.stop();
    });

    test("the sums that an import stores give the very rows that the members do", async () => {
      const fromMembers = await server.query("rollup", { memberClass: "IfcObjectDefinition" });
      expect(fromMembers.length).toBeGreaterThan(0);
      expect(await server.query("rollup")).toEqual(fromMembers);
    });

    test.each(cases.map(([name, expected]) => [name, expected.why, expected]))(
      "%s: %s",
      async (model, _, { error, checks = [], findings = [], alsoFinds = [], tolerance = 1e-10 }) => {
        const result = results.findLast((one) => one.model === model);
        expect([result.status, result.error?.code]).toEqual(error ? ["failed", error] : ["imported", undefined]);
        const digits = Math.round(-Math.log10(tolerance));
        for (const { query, args, columns, rows, among, warns = {} } of checks) {
          const answer = await server.query(query, { model, ...args, format: "answer" });
          const wanted = rounded(rows, digits);
          expect(rounded(pick(answer.rows, ...columns), digits)).toEqual(
            among ? expect.arrayContaining(wanted) : wanted,
          );
          for (const [code, isDue] of Object.entries(warns))
            expect(
              answer.warnings.some((warning) => warning.code === code),
              code,
            ).toBe(isDue);
        }
        const found = await server.query("findings", { model });
        // The cases share one portfolio, and many are one building with one thing changed.
        const codes = found.map(({ code }) => code).filter((code) => code !== "SAME_BUILDING");
        expect(new Set(codes)).toEqual(new Set([...findings, ...alsoFinds]));
      },
    );
  },
);
