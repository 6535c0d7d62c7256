import { readFileSync } from "node:fs";
import { readLimits } from "@sheaf/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { read, refusal } from "../../../../test/support/read.ts";
import { assign, rental, space, step, zone } from "../../../../test/support/step.ts";
import { indexRecords } from "./index-records.ts";
import { encodeString } from "./strings.ts";

const TRICKY = rental(0.6, [
  String.raw`/* ' ( ; */ #60=IFCGROUP(@,$,'O''Neil ); #1=X( /* \\',/* ') */'a\S\'b \X2\00E4\X0\\S\'','END-ISO-10303-21;');`,
  String.raw`#61=IFCGROUP(@,$,'5' pipe','C:\','\S\''');`,
]);

/** Gives at most the next of `sizes` bytes at each read. */
function inChunks(text, sizes) {
  const bytes = Buffer.from(text);
  let turn = 0;
  return {
    size: bytes.length,
    readInto: (target, position) =>
      bytes.copy(target, 0, position, Math.min(bytes.length, position + sizes[turn++ % sizes.length])),
  };
}

function outcome(text, sizes = [Infinity]) {
  try {
    const { index, ...rest } = indexRecords(inChunks(text, sizes), readLimits({}));
    const slots = Array.from({ length: index.size }, (_, slot) => [
      index.idAt(slot),
      index.classNames[index.classAt(slot)],
      index.offsetAt(slot),
      index.lengthAt(slot),
    ]);
    return { ...rest, slots };
  } catch ({ code, message }) {
    return { code, message };
  }
}

test("the result does not depend on where chunks break, for sound and for damaged files", () => {
  expect(outcome(TRICKY).slots).toHaveLength(26);
  expect(outcome(TRICKY, [1])).toEqual(outcome(TRICKY));
  const damage = fc.option(fc.tuple(fc.nat(TRICKY.length), fc.constantFrom(..."'\\/*();#\n")));
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 1 }), damage, (sizes, change) => {
      const text = change ? TRICKY.slice(0, change[0]) + change[1] + TRICKY.slice(change[0]) : TRICKY;
      expect(outcome(text, sizes)).toEqual(outcome(text));
    }),
    { seed: 2, numRuns: 1000 },
  );
});

test("a file cut at any byte before the end of its end marker never imports", () => {
  const codes = Array.from(
    { length: TRICKY.lastIndexOf("21;") + 2 },
    (_, length) => outcome(TRICKY.slice(0, length)).code,
  );
  expect(new Set(codes)).toEqual(new Set(["TRUNCATED"]));
});

test("the graph does not depend on encoding, letter case, spacing, comments or the order of records", async () => {
  const clean = readFileSync("examples/mill-yard.ifc", "utf8").replace("Mill Yard", "Mühle – Süd");
  const sorted = ({ nodes, edges }) => ({
    nodes,
    edges: edges
      .map((edge) => JSON.stringify(edge, (_, value) => (typeof value === "bigint" ? Number(value) : value)))
      .sort(),
  });
  const expected = sorted(await read(clean));
  const encodings = [
    (text) => text,
    (text) => `\ufeff${text}`,
    (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
    (text) => Buffer.from(text, "utf16le").swap16(),
    (text) => Buffer.from(text.replace("–", "\x96"), "latin1"),
  ];
  const gaps = fc.array(fc.constantFrom("", "", " ", "\t", "\r\n", "\r", "/* a;b' */", "  \n "), { minLength: 3 });
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...encodings),
      gaps,
      fc.array(fc.boolean(), { minLength: 1 }),
      fc.boolean(),
      async (encode, between, lowers, reverse) => {
        const lines = clean.split("\n");
        const ordered = reverse ? [...lines.slice(0, 7), ...lines.slice(7, -3).reverse(), ...lines.slice(-3)] : lines;
        let turn = 0;
        const text = ordered.join("\n").replace(/'(?:[^']|'')*'|[(),;=]|[^'(),;=]+/g, (token) => {
          turn++;
          return (
            (token.startsWith("'") || !lowers[turn % lowers.length] ? token : token.toLowerCase()) +
            between[turn % between.length]
          );
        });
        expect(sorted(await read(encode(text)))).toEqual(expected);
      },
    ),
    { seed: 3, numRuns: 25 },
  );
});

test("any text survives being escaped and read", async () => {
  const names = fc.sample(
    fc.string({
      unit: fc.oneof(fc.constantFrom(..."'\\SX20,);#"), fc.string({ unit: "binary", minLength: 1, maxLength: 1 })),
      maxLength: 12,
    }),
    { seed: 4, numRuns: 3000 },
  );
  const { nodes, codes } = await read(
    step(names.map((name, index) => `#${10 + index}=IFCWALL(@,$,${encodeString(name)},$,$);`)),
  );
  expect(names.map((_, index) => nodes[10 + index].name)).toEqual(names);
  expect(codes).toEqual([]);
});

test.each([
  [String.raw`\x2\00e4\x0\ \x\e4 \s\d`, "ä ä ä", false],
  [String.raw`\X4\0001F600\X0\ \X2\D83D\X0\\X2\DE00\X0\!`, "😀 😀!", false],
  [String.raw`\PE\\S\P\PA\\S\P`, "аÐ", false],
  [String.raw`\S\''4`, "§4", false],
  ["wrapped in the mid\r\ndle", "wrapped in the middle", false],
  [String.raw`C:\Temp\new`, String.raw`C:\Temp\new`, true],
  ["ends in \\", "ends in \\", true],
  ["O'Neil's 5' pipe", "O'Neil's 5' pipe", true],
  [String.raw`\X2\00E4 open`, "ä open", true],
  [String.raw`\X2\D83D\X0\!`, "\ufffd!", true],
])("the string %s is read rightly", async (written, name, isRepaired) => {
  const { nodes, codes } = await read(step(`#10=IFCWALL(@,$,'${written}','after',$);`));
  expect([nodes[10].name, nodes[10].description, codes]).toEqual([name, "after", isRepaired ? ["TEXT_REPAIRED"] : []]);
});

describe("a factor", () => {
  const shared = (factor) => read(step([space(10, "Room", 10), zone(20, "Z"), assign(21, [10], 20, factor)]));

  test.each([
    ".5",
    "+.5",
    "0.50",
    "5e-1",
    "5.E-01",
    "5D-1",
    "00.5",
    "0.05e+1",
    "IFCRATIOMEASURE(0.5)",
    `0.5${"0".repeat(200)}`,
  ])("typed %s is a half", async (factor) => {
    expect(await shared(factor)).toMatchObject({ areas: { Z: 5 }, codes: [] });
  });

  test.each([
    "0,5",
    "50%",
    "0.5.1",
    "1/2",
    "'0.5'",
    "0 5",
    "1.#INF",
    "-1.#IND",
    "nan",
    "-nan(ind)",
    "1.E999",
    "IFCRATIOMEASURE(0,5)",
  ])("typed %s leaves its relationship out", async (factor) => {
    const { edges, codes } = await shared(factor);
    expect([edges, codes[0]]).toEqual([[], "MALFORMED_RECORD"]);
  });
});

test("a bad token spoils only its record, $$ is $, and missing last attributes are unset", async () => {
  const { nodes, findings } = await read(
    step([
      "#10=IFCWALL(@,$,'A',?x,'kind');",
      "#11=IFCWALL(@,$$,'B');",
      "#12=IFCWALL(@,$,'C',$,$,$,$,'tag',.SHEAR.,1,2);",
    ]),
  );
  expect([nodes[10], nodes[11], nodes[12]]).toMatchObject([
    { name: "A", objectType: "kind" },
    { name: "B" },
    { tag: "tag", predefinedType: "SHEAR" },
  ]);
  expect(findings.map(({ stepId, severity }) => [stepId, severity])).toEqual([
    [10, "warning"],
    [12, "warning"],
  ]);
});

test("a Coefficient with a decimal comma is absent, and an error", async () => {
  const { nodes, findings } = await read(
    step("#10=IFCSTRUCTURALLOADGROUP(@,$,'L',$,$,.LOAD_CASE.,.NOTDEFINED.,.NOTDEFINED.,1,35,$);"),
  );
  expect(nodes[10]).not.toHaveProperty("coefficient");
  expect(findings[0]).toMatchObject({ code: "MALFORMED_RECORD", severity: "error" });
});

test("step ids may be 0, sparse, or beyond 32 bits", async () => {
  const { areas, edges } = await read(
    step([
      space(2 ** 40, "Far", 7),
      space(2 ** 32 + 10, "Wraps", 5),
      space(10, "Near", 100),
      zone(0, "Z"),
      assign(9e15, [2 ** 40, 2 ** 32 + 10], 0),
    ]),
  );
  expect([areas.Z, edges[0].start]).toEqual([12, 2 ** 40]);
});

test.each([
  ["a missing semicolon", rental().replace("'Tenant A',$,$);", "'Tenant A',$,$)"), /^Line 24: a semicolon is missing/],
  ["an unclosed bracket", rental().replace("'Tenant A',$,$);", "'Tenant A',$,$;"), /^Line 24: .*brackets/],
  ["an unclosed text", rental().replace("'Tenant A'", "'Tenant A"), /^Line 24: a text is not closed/],
  ["an unclosed comment", rental().replace("#40=", "/* #40="), /^Line 2[34]: .*never closed/],
  ["a record without an id", rental().replace("#40=", ""), /^Line 24: IFCZONE has no step id/],
  ["a merge conflict", rental().replace("#40=", "<<<<<<< HEAD\n#40="), /^Line 24:/],
  ["one id twice", rental().replace("#41=", "#40="), /^Line 25: #40 is also the id of the record on line 24/],
  ["one sparse id twice", step([zone(2 ** 40, "A"), zone(2 ** 40, "B")]), /^Line 13: .* line 12/],
  ["two files joined", rental() + rental(), /two files were joined/],
  ["stray text in UTF-8", step("Süd;"), /"Sü" does not start a record/],
  ["stray text in Latin-1", Buffer.from(step("Süd;"), "latin1"), /"Sü" does not start a record/],
])("%s is MALFORMED, with its line", async (_, file, message) => {
  expect(await refusal(file)).toEqual({ code: "MALFORMED", message: expect.stringMatching(message) });
});

test.each([
  ["IFC2X3_TC1", []],
  ["ifc4", []],
  ["IFC4X3_ADD2", []],
  ["IFC4x3_TC1", []],
  ...["IFC2X_FINAL", "IFC2X2_FINAL", "IFC2X4_RC4", "IFC4X1", "IFC4X2", "IFC4X3_RC1", ""].map((name) => [
    name,
    ["SCHEMA_ASSUMED"],
  ]),
])("the schema %s is read", async (schema, codes) => {
  expect(await read(step([space(10, "Room", 4), zone(20, "Z"), assign(21, [10], 20)], { schema }))).toMatchObject({
    areas: { Z: 4 },
    codes,
  });
});

test.each(["IFC20_LONGFORM", "IFC151", "IFC5", "AUTOMOTIVE_DESIGN"])("the schema %s is refused", async (schema) => {
  expect(await refusal(step([], { schema }))).toEqual({
    code: "UNSUPPORTED_SCHEMA",
    message: expect.stringContaining(schema),
  });
});
