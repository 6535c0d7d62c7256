import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { SheafError } from "@sheaf/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { read } from "../../../test/support/read.ts";
import { zip } from "../../../test/support/step.ts";

// For a longer run: FUZZ_RUNS=20000 FUZZ_SEED=7 npx vitest run --project unit fuzz
const options = {
  seed: Number(process.env.FUZZ_SEED ?? 5),
  numRuns: Number(process.env.FUZZ_RUNS ?? 250),
  endOnFailure: true,
};
const MAX_MEGABYTES = 2_000;
const PIECES = [
  ..."'\\(),;#$*.=<>&\"/\n\0\xff",
  "''",
  "/*",
  "\\S\\",
  "\\X2\\",
  "#0",
  "#99999999999",
  "1.E999",
  "((((",
  "()",
  "$$",
  ".T.",
  "IFCLABEL(",
  "IFCREAL('')",
  "ENDSEC;",
  'ref="i2"',
  "<![CDATA[",
  "&#0;",
];
const TOKEN = /#\d+|'[^']*'|"[^"]*"|\w+|[^]/g;

/** Changes whole tokens mostly, because changed bytes seldom get past the scanner. */
const mutation = fc.tuple(
  fc.constantFrom("insert", "replace", "replace", "copy", "copy", "copy", "delete"),
  fc.noBias(fc.nat()),
  fc.noBias(fc.nat()),
);

function mutate(seed, mutations) {
  const tokens = seed.toString("latin1").match(TOKEN);
  for (const [kind, where, what] of mutations) {
    const index = where % tokens.length;
    const alike = tokens.filter((token) => token.length > 1 && token[0] === tokens[index][0]);
    const piece = kind === "copy" ? (alike[what % alike.length] ?? tokens[index]) : PIECES[what % PIECES.length];
    tokens.splice(index, kind === "insert" ? 0 : 1, ...(kind === "delete" ? [] : [piece]));
  }
  return Buffer.from(tokens.join(""), "latin1");
}

const shaped = readFileSync("test/cases/forms/area-from-shape.ifc");
test.each([
  ["a building", readFileSync("examples/station-court.ifc")],
  ["a room with a shape", shaped],
  ["nested loads", readFileSync("test/cases/catalogue/nested-combinations.ifc")],
  ["ifcXML", readFileSync("test/cases/forms/rental.ifcxml")],
  ["a zip archive", await zip({ "a.ifc": shaped }, { mtime: new Date(2026, 0, 1) })],
  ["a gzip file", gzipSync(shaped)],
])("mutations of %s give a model or a coded error", { timeout: 60_000 + 200 * options.numRuns }, async (_, seed) => {
  await fc.assert(
    fc.asyncProperty(fc.array(mutation, { minLength: 1, maxLength: 4 }), async (mutations) => {
      const outcome = await read(mutate(seed, mutations)).catch((error) => error);
      if (outcome instanceof SheafError)
        expect(outcome.code).toMatch(/^(NOT_IFC|TRUNCATED|MALFORMED|UNSUPPORTED_SCHEMA|LIMIT_EXCEEDED)$/);
      else if (!outcome.nodes) throw outcome;
      else expect(outcome.edges.filter(({ start, end }) => !outcome.nodes[start] || !outcome.nodes[end])).toEqual([]);
    }),
    options,
  );
  expect(process.memoryUsage.rss() / 2 ** 20).toBeLessThan(MAX_MEGABYTES);
});
