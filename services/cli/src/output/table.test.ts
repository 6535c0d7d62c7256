import stringWidth from "string-width";
import { expect, test } from "vitest";
import { tableText } from "./table.ts";
import { treeText } from "./tree.ts";

async function drawn(chunks) {
  let text = "";
  for await (const chunk of chunks) text += chunk;
  return text;
}

const columns = [
  { name: "group", type: "text" },
  { name: "total", type: "area" },
  { name: "missing", type: "gap" },
  { name: "groupId", type: "id" },
];
const rows = [
  { group: "東京 office with a rather long name", total: 483.70004, missing: 0, groupId: "0".repeat(22) },
  { group: "\x1b]0;x\x07", total: 0.0004, missing: 2, groupId: "1".repeat(22) },
  { group: "Empty", total: null, missing: 0, groupId: "2".repeat(22) },
];

test.each(["area", "total", "money"])("half of 24.69 shows as 12.35 in a column of type %s", async (type) => {
  const halves = [{ half: 12.345 }, { half: 12.344999999999997 }];
  const text = await drawn(tableText({ columns: [{ name: "half", type }], rows: halves }, 40, []));
  expect(text.match(/[\d.]+/g)).toEqual(["12.35", "12.35"]);
});

test("a table rounds, marks incomplete totals, shows control characters, and says what it drops", async () => {
  const notes = [];
  expect((await drawn(tableText({ columns, rows }, 40, notes))).split("\n")).toEqual([
    "group                     total  missing",
    "──────────────────────  ───────  ───────",
    "東京 office with a      483.70         0",
    "rather long name",
    "\\u001b]0;x\\u0007        0.0004*        2",
    "Empty                        -         0",
    "* Incomplete: it leaves out members that",
    "have no value or no weight.",
    "",
  ]);
  expect(notes).toEqual([expect.stringContaining("groupId")]);
});

test.each([24, 30, 60, 200])("a table fits %i columns and loses no word", async (width) => {
  const text = await drawn(tableText({ columns, rows }, width, []));
  expect(Math.max(...text.split("\n").map((line) => stringWidth(line)))).toBeLessThanOrEqual(width);
  for (const word of rows[0].group.split(" ")) expect(text).toContain(word);
});

test("a tree shows factors, draws a shared branch once, and marks a cycle", async () => {
  const steps = [
    ["Top", "A", 0.5],
    ["Top", "B"],
    ["A", "C"],
    ["B", "C"],
    ["C", "D", null, true],
    ["D", "C", null, true],
  ];
  const treeRows = steps.map(([parent, child, factor = null, cycle = false]) => ({
    portfolio: "p",
    model: "m",
    parent,
    child,
    factor,
    cycle,
    parentStepId: parent,
    childStepId: child,
    parentClass: "G",
    childClass: "G",
  }));
  expect(await drawn(treeText({ rows: treeRows }))).toBe(`p/m
Top (G)
├─ A (G)  × 0.5
│  └─ C (G)
│     └─ D (G)
│        └─ C (G)  (cycle)
└─ B (G)
   └─ C (G)  (see above)
`);
});
