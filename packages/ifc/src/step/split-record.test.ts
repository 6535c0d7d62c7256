import fc from "fast-check";
import { expect, test } from "vitest";
import { Schema } from "../schema/schema.ts";
import { Cleaner } from "./clean.ts";
import { Parser, prepareParser } from "./parser.ts";
import { Span } from "./record-bytes.ts";
import { RecordSplitter } from "./split-record.ts";

const split = (text) => new RecordSplitter().split(new Span(Buffer.from(text), 0, text.length), false);

test("a list of numbers that is split has the very numbers that web-ifc gives", async () => {
  const parser = new Parser(await prepareParser(), Schema.named("IFC4"));
  const digits = (minLength, maxLength) =>
    fc.string({ unit: fc.constantFrom(..."0123456789"), minLength, maxLength, size: "max" });
  const sign = fc.constantFrom("", "", "-");
  const real = fc.tuple(sign, digits(1, 9), fc.constant("."), digits(0, 18), fc.constantFrom("", "", "E-5", "E+12"));
  const integer = fc.tuple(sign, digits(1, 11));
  const odd = fc.constantFrom(
    "+1.",
    ".5",
    "1.2.3",
    "1E5",
    "1.e3",
    "1.E999",
    "-",
    "",
    "1.#IND",
    "$",
    "1 2",
    " 7 ",
    "#4",
  );
  const number = fc.oneof(
    { arbitrary: fc.oneof(real, integer).map((parts) => parts.join("")), weight: 12 },
    { arbitrary: odd, weight: 1 },
  );
  const listOf = (item) => fc.array(item, { maxLength: 3 }).map((items) => `(${items})`);
  const outcomes = new Set();
  fc.assert(
    fc.property(listOf(fc.oneof(number, listOf(number))), (list) => {
      const parts = split(`(${list})`);
      outcomes.add(parts ? "split" : "whole");
      const cleaner = new Cleaner(() => undefined);
      if (parts) expect([parts]).toEqual(parser.parse([cleaner.clean(1, `(${list})`)], cleaner));
    }),
    { seed: 19, numRuns: 3_000 },
  );
  expect(outcomes).toEqual(new Set(["split", "whole"]));
});

test("coordinates and indices are split as exporters write them", () => {
  expect(split("((0.,-1.5,8499.999999999978200,1.E-5),((1,2,3), (4,5,6)))")).toEqual([
    [0, -1.5, 8499.999999999978, 0.00001],
    [
      [1, 2, 3],
      [4, 5, 6],
    ],
  ]);
});
