import { readLimits } from "@sheaf/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { read } from "../../../../test/support/read.ts";
import { step } from "../../../../test/support/step.ts";
import { indexRecords } from "./index-records.ts";

const pieces = (choices, maxLength) =>
  fc.array(fc.constantFrom(...choices), { maxLength }).map((chosen) => chosen.join(""));

function indexed(text, settings) {
  const bytes = Buffer.from(text, "latin1");
  const file = { size: bytes.length, readInto: (target, position) => bytes.copy(target, 0, position) };
  try {
    const { index, dataEnd } = indexRecords(file, readLimits(settings));
    const slots = [...Array(index.size).keys()];
    return [
      dataEnd,
      slots.map((slot) => [
        index.idAt(slot),
        index.classNames[index.classAt(slot)],
        index.offsetAt(slot),
        index.lengthAt(slot),
      ]),
    ];
  } catch ({ code, message }) {
    return [code, message];
  }
}

test("the loop for plain records finds just what the scanner alone does, faults too", () => {
  const texts = ["'a'", "'a',", "''", "'it''s'", "';'", "'\\S\\''", "'(',", "'\\X2\\00FC\\X0\\'", "'a\nb'", "'O'Neil'"];
  const record = fc.tuple(
    fc.constantFrom(
      "=IFCABC(",
      "= IFCABC(",
      "=IFCA(",
      "=IFCABCD(",
      "=IFCLONGERNAME(",
      "=IFCLONGERNAMF(",
      " = ifcabc (",
      " = IFCABC (",
      "=IFCABC  (",
      "=IFCABC/*;*/(",
    ),
    pieces([...["1.", ",", "(#1)", "/*)*/", "\n", "$"], ...texts], 4),
    fc.constantFrom(...Array(20).fill(");"), ");\r\n", ") ;", "));", ";", ")", "');"),
  );
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.array(record, { maxLength: 12 }), (records) => {
      const text = step(records.map((parts, index) => `#${10 + index}${parts.join("")}`));
      // Under a limit of 3 levels, which no record here reaches, the loop is not used.
      const byScanner = indexed(text, { SHEAF_MAX_NESTING: "3" });
      outcomes.add(typeof byScanner[0]);
      expect(indexed(text, {})).toEqual(byScanner);
    }),
    { seed: 19, numRuns: 3_000 },
  );
  expect(outcomes).toEqual(new Set(["number", "string"]));
});

test("hundreds of keywords that start alike are told apart", () => {
  const names = Array.from({ length: 300 }, (_, number) => `IFCALIKE${number}`);
  const text = step([...names, ...names].map((name, index) => `#${1000 + index}=${name}($);`));
  const [, records] = indexed(text, {});
  expect(records.filter(([id]) => id >= 1000).map(([, name]) => name)).toEqual([...names, ...names]);
});

test("a relationship or a set that is split reads as it does through web-ifc, findings too", async () => {
  const text = fc.constantFrom(
    "$",
    "'Set'",
    "'K\\X2\\00FC\\X0\\'",
    "'a\\S\\''",
    "'it''s'",
    "'a'',''b'",
    "'lone\\'",
    "''",
    "'\xe4'",
  );
  const list = fc.constantFrom("(#20)", "(#20,#21)", "( #20 ,\n#21 )", "(#20,$)", "()", "$", "(#020)", "(#99)", "#20");
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(text, text, list, fc.constantFrom("", ",$", ",#20")), { minLength: 1, maxLength: 4 }),
      async (sets) => {
        // A comment keeps a record from being split.
        const [split, whole] = ["", "/**/"].map((comment) =>
          step([
            "#10=IFCWALL(@);#20=IFCPROPERTYSINGLEVALUE('A',$,IFCREAL(1.),$);#21=IFCPROPERTYSINGLEVALUE('B',$,IFCREAL(2.),$);",
            sets.map(
              ([name, description, members, more], index) =>
                `#${30 + index}=IFCPROPERTYSET(@${comment},$,${name},${description},${members}${more});
               #${40 + index}=IFCRELDEFINESBYPROPERTIES(@${comment},#1,${description},$,(#10),#${30 + index});`,
            ),
          ]),
        );
        const outcomeOf = (file) =>
          read(Buffer.from(file, "latin1")).then(
            ({ nodes, findings }) => ({ nodes, findings }),
            ({ code }) => code,
          );
        expect(await outcomeOf(split)).toEqual(await outcomeOf(whole));
      },
    ),
    { seed: 19, numRuns: 300 },
  );
});

test("an object that is split reads as it does through web-ifc, whatever its values, and each repeat has its findings", async () => {
  const value = fc.constantFrom(
    ...["$", "*", "'A'", "''", "'K\\X2\\00FC\\X0\\'", "'\xe4'", "'a\nb'", "'O'Neil'", "'0123456789012345678901'"],
    ...[".ELEMENT.", ".element.", ".T.", "1", "-1.5E3", "+.5", "1.2.3", "1E999", "NaN", "-INF", "1.#IND", "word"],
    ...[
      "#1",
      "#0",
      "#12345678901",
      "# 1",
      "()",
      "( )",
      "(#1,#1)",
      "(1.,2.)",
      "IFCLABEL('A')",
      " 'A' ",
      "1 2",
      "$$",
      "",
    ],
  );
  const mostlyUnset = fc.oneof(fc.constant("$"), value);
  const codes = new Set();
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.array(mostlyUnset, { minLength: 8, maxLength: 10 }), { maxLength: 3 }),
      async (rows) => {
        const [split, whole] = await Promise.all(
          ["", "/**/"].map((comment) => {
            const storeys = [...rows, ...rows].map(
              (values, index) => `#${10 + index}=IFCBUILDINGSTOREY(@${comment},${values.join()});`,
            );
            return read(Buffer.from(step(storeys), "latin1")).then(
              ({ nodes, findings }) => ({ nodes, findings }),
              ({ code }) => code,
            );
          }),
        );
        expect(split).toEqual(whole);
        for (const { code } of split.findings ?? []) codes.add(code);
      },
    ),
    { seed: 19, numRuns: 500 },
  );
  expect([...codes]).toEqual(expect.arrayContaining(["TEXT_REPAIRED", "NOT_A_NUMBER", "MALFORMED_RECORD"]));
});
