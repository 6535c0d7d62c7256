import { readFileSync } from "node:fs";
import { removeFactSheet, setFactSheet } from "@sheaf/library";
import { beforeAll, describe, expect, test } from "vitest";
import { casesOf } from "./support/cases.ts";
import { codesOf, InProcess } from "./support/in-process.ts";
import { pick, unique } from "./support/sheaf.ts";

const rounded = (rows, digits) =>
  rows
    .map((row) =>
      JSON.stringify(row.map((value) => (typeof value === "number" ? Number(value.toPrecision(digits)) : value))),
    )
    .sort();

describe.each(["weights", "catalogue", "forms", "sheets", "areas", "reading", "letting", "breakdown"])(
  "%s",
  (topic) => {
    const { path, cases, parseImport } = casesOf(topic);
    const sheaf = new InProcess();
    let results;

    beforeAll(async () => {
      const plain = cases.filter(([, { sheetFor, imports }]) => !sheetFor && !imports);
      // One run of the built command reads them all, so that the build is held to these cases too.
      results = await sheaf.command.import(...plain.map(([name]) => path(name)));
      for (const [model, { sheetFor, imports = [] }] of cases) {
        for (const { paths, options } of imports.map(parseImport))
          results.push(...(await sheaf.import(paths, { ...options, model })));
        if (!sheetFor) continue;
        await sheaf.import(path(sheetFor), { model });
        results.push(await sheaf.setSheet(model, readFileSync(path(model))));
      }
    });

    test.each(cases.map(([name, expected]) => [name, expected.why, expected]))(
      "%s: %s",
      async (model, _, { error, checks = [], findings = [], alsoFinds = [], tolerance = 1e-10 }) => {
        const result = results.findLast((one) => one.model === model);
        expect([result.status, result.error?.code]).toEqual(error ? ["failed", error] : ["imported", undefined]);
        const digits = Math.round(-Math.log10(tolerance));
        for (const { query, args, columns, rows, among, warns = {} } of checks) {
          const answer = await sheaf.answer(query, { model, ...args });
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
        const found = await sheaf.query("findings", { model });
        // The cases share one portfolio, and many are one building with one thing changed.
        const codes = found.map(({ code }) => code).filter((code) => code !== "SAME_BUILDING");
        expect(new Set(codes)).toEqual(new Set([...findings, ...alsoFinds]));
      },
    );
  },
);

// Each of these has a portfolio to itself.
describe.each(["networks", "tracing", "systems", "portfolio"])("%s", (topic) => {
  const { cases, parseImport } = casesOf(topic);
  const sheaf = new InProcess();

  test.each(cases.map(([name, { why, imports, checks }]) => [name, why, imports, checks]))(
    "%s: %s",
    async (_name, _why, imports, checks) => {
      const portfolio = unique();
      for (const { paths, options } of imports.map(parseImport)) {
        const results = await (paths[0] === "facts"
          ? sheaf.runJobs(options.set ? setFactSheet : removeFactSheet, portfolio, options.set ?? options.remove)
          : sheaf.import(paths, { ...options, portfolio }));
        expect(results.map(({ error }) => error)).toEqual(paths.map(() => undefined));
      }
      for (const { query, args, columns, rows, among, warns = {}, orWarns } of checks) {
        const answer = await sheaf.answer(query, { portfolio, ...args });
        const found = rounded(pick(answer.rows, ...columns), 7);
        if (orWarns) expect(codesOf(answer)).toContain(orWarns);
        else expect(found).toEqual(among ? expect.arrayContaining(rounded(rows, 7)) : rounded(rows, 7));
        for (const [code, isDue] of Object.entries(warns)) expect(codesOf(answer).includes(code), code).toBe(isDue);
      }
    },
  );
});
