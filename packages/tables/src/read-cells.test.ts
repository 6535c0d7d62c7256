import { expect, test } from "vitest";
import { dayReaderFor } from "./read-days.ts";
import { centsReaderFor } from "./read-money.ts";

function read(readerFor, text, ...others) {
  const cells = [text, ...others].map((one) => (typeof one === "string" ? { text: one } : one));
  const result = readerFor(cells)(cells[0]);
  return result.fault ?? result;
}

test.each([
  "2026-09-01",
  "2026/9/1",
  "1.9.2026",
  "01.09.26",
  "1 Sep 2026",
  "1-Sep-26",
  "1. September 2026",
  "September 1st, 2026",
  "20260901",
  "2026-09-01 00:00:00",
  "2026–09–01",
  { text: "9/1/26", day: "2026-09-01", isDate: true, fault: "is a date" },
])("%j is the first of September", (text) => {
  expect(read(dayReaderFor, text)).toBe("2026-09-01");
});

test("a date with slashes is read as the sheet's others show, or not at all", () => {
  expect(read(dayReaderFor, "01/09/2026", "30/06/2026")).toBe("2026-09-01");
  expect(read(dayReaderFor, "01/09/2026", "6/30/2026")).toBe("2026-01-09");
  expect(read(dayReaderFor, "01/01/2026")).toBe("2026-01-01");
  for (const others of [[], ["2026-06-30", "30.06.2026"], ["30/06/2026", "6/30/2026"]])
    expect(read(dayReaderFor, "01/09/2026", ...others)).toMatch(/two ways; write 2026-09-01 or 2026-01-09/);
});

test.each([
  "2026-02-30",
  "31/06/2026",
  "2026",
  "46266",
  "26-09-01",
  "soon",
  "Sep 2026",
  { text: "7/18/05", day: "1905-07-18", isDate: true },
])("%j is no date", (text) => {
  expect(read(dayReaderFor, text)).toMatch(/is no date/);
});

test.each([
  ["1234.56", 123_456],
  ["1.234,56", 123_456],
  ["1,234.56", 123_456],
  ["1\u00a0234,56 €", 123_456],
  ["CHF 1'234.56", 123_456],
  ["$1,234.5", 123_450],
  ["1.234,- EUR", 123_400],
  ["1.234.567", 123_456_700],
  ["-€120", -12_000],
  ["€ −120", -12_000],
  ["(120.00)", -12_000],
  ["120,00-", -12_000],
  [".5", 50],
  [{ text: "0.3", number: 0.1 + 0.2 }, 30],
  [{ text: "0.07", number: 0.07 }, 7],
])("the amount %j is %i cents", (text, cents) => {
  expect(read(centsReaderFor, text)).toBe(cents);
});

test("an amount that may be a thousand or one is read as its column shows, or refused", () => {
  expect(read(centsReaderFor, "1.234", "99,50")).toBe(123_400);
  expect(read(centsReaderFor, "1.234", "500")).toMatch(/two ways/);
  expect(read(centsReaderFor, "1,234")).toMatch(/two ways/);
  expect(read(centsReaderFor, "1.234", "99.50")).toMatch(/part of a cent/);
  expect(read(centsReaderFor, "12%")).toMatch(/no amount/);
  expect(centsReaderFor([{ text: "5 €" }, { text: "$5" }])({ text: "$5" }).fault).toMatch(/another currency/);
});
