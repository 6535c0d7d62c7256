import { countFindings } from "@sheaf/core";
import { expect, test } from "vitest";
import { read } from "../../../test/support/read.ts";
import { assign, guid, rental, space, step, zone } from "../../../test/support/step.ts";

const wall = "#60=IFCWALL(@,$,'Wall',$,$,$,$,$);";
const in2x3 = (records) => step(records, { schema: "IFC2X3" });
const loadGroup = (id, coefficient = "$") =>
  `#${id}=IFCSTRUCTURALLOADGROUP(@,$,'L${id}',$,$,.LOAD_CASE.,.NOTDEFINED.,.NOTDEFINED.,${coefficient},$);`;

test("a sound model has no finding", async () => {
  expect((await read(rental())).findings).toEqual([]);
});

test.each([
  ["SELF_REFERENCE", "error", rental(0.6, [assign(60, [40], 40)]), /IfcZone "Tenant A" \(#40\) holds itself/],
  ["GROUP_CYCLE", "error", rental(0.6, [assign(60, [42], 40)]), /"(Lettable|Tenant A)".* holds .*, which holds/],
  ["ILLEGAL_MEMBER", "error", rental(0.6, [wall, assign(61, [60], 40)]), /"Tenant A".* holds IfcWall "Wall"/],
  [
    "ILLEGAL_MEMBER",
    "error",
    in2x3([space(10, "Room"), "#20=IFCASSET(@,$,'Asset',$,$);", assign(21, [10], 20)]),
    /only IfcElement/,
  ],
  [
    "ILLEGAL_MEMBER",
    "error",
    in2x3([wall, "#20=IFCINVENTORY(@,$,'Stock',$,$);", assign(21, [60], 20)]),
    /IfcFurnishingElement/,
  ],
  [
    "WRONG_OBJECT_TYPE",
    "error",
    rental().replace("(#10),$,#40", "(#10),.ACTOR.,#40"),
    /of type ACTOR, and IfcSpace "Office A"/,
  ],
  [
    "MULTIPLE_RELATIONSHIPS",
    "error",
    in2x3([space(10, "A"), space(11, "B"), zone(20, "Z"), assign(21, [10], 20), assign(22, [11], 20)]),
    /#21, #22/,
  ],
  [
    "DANGLING_REFERENCE",
    "error",
    rental().replace("(#10),$,#40", "(#10,#999),$,#40"),
    /#999, which is not in the file/,
  ],
  ["DANGLING_REFERENCE", "error", rental().replace("(#10),$,#40", "($,#10),$,#40"), /refers to nothing/],
  ["MALFORMED_RECORD", "error", rental(0.6, [assign(60, [20], 40, "$")]), /Factor is unset/],
  ["MALFORMED_RECORD", "error", rental(0.6, [assign(60, [20], 10)]), /IfcSpace and no IfcGroup/],
  ["DUPLICATE_ASSIGNMENT", "warning", rental(0.6, [assign(60, [10], 40)]), /by both #50 and #60. It counts once/],
  ["DUPLICATE_ASSIGNMENT", "warning", rental().replace("(#10),$,#40", "(#10,#10),$,#40"), /lists #10 more than once/],
  [
    "DUPLICATE_ASSIGNMENT",
    "error",
    step([wall, loadGroup(10), assign(11, [60], 10), assign(12, [60], 10)]),
    /add up in its weight/,
  ],
  ["OVERCOUNTED", "warning", rental(0.6, [assign(60, [30], 42)]), /"Corridor".* counts 2 times in IfcZone "Lettable"/],
  ["DUPLICATE_GLOBAL_ID", "warning", rental().replace(guid(20), guid(10)), /"Office B".* same GlobalId.*"Office A"/],
  ["MALFORMED_GLOBAL_ID", "warning", rental().replace(guid(50), "short"), /relationship #50 has the GlobalId "short"/],
  [
    "ZERO_COEFFICIENT",
    "warning",
    step([wall, loadGroup(10, "0."), assign(11, [60], 10)]),
    /"L10".* has the Coefficient 0/,
  ],
  [
    "NOT_A_NUMBER",
    "warning",
    step([wall, loadGroup(10), loadGroup(11), assign(12, [60], 10, "1.E300"), assign(13, [10], 11, "1.E300")]),
    /too large/,
  ],
  ["EMPTY_GROUP", "info", rental(0.6, [zone(60, "Vacant")]), /"Vacant".* has no members/],
])("%s (%s) names its objects, case %#", async (code, severity, file, message) => {
  expect((await read(file)).findings).toEqual([
    expect.objectContaining({ code, severity, message: expect.stringMatching(message) }),
  ]);
});

test("neither one factor over 1 nor rounded sixths are overcounting, and IFC4 frees assets of their rule", async () => {
  const sixths = [1, 2, 3, 4, 5, 6].map((n) => [
    zone(100 + n, `T${n}`),
    assign(110 + n, [10], 100 + n, 0.167),
    assign(120 + n, [100 + n], 20),
  ]);
  const asset = ["#30=IFCASSET(@,$,'Asset',$,$);", assign(31, [10], 30)];
  expect(
    (
      await read(
        step([space(10, "Room", 6), zone(20, "All"), sixths, zone(21, "Large"), assign(22, [10], 21, 2.5), asset]),
      )
    ).codes,
  ).toEqual([]);
});

test("a flood of one code is kept to a sample and a true count", async () => {
  const { findings } = await read(step(Array.from({ length: 500 }, (_, index) => zone(10 + index, "Empty"))));
  expect([findings.length, findings[0].count, countFindings(findings).total]).toEqual([50, 500, 500]);
});
