import { expect, test } from "vitest";
import { read } from "../../../../test/support/read.ts";
import { space, step } from "../../../../test/support/step.ts";

const classify = (id, objects, target) =>
  `#${id}=IFCRELASSOCIATESCLASSIFICATION(@,$,$,$,(${objects.map((one) => `#${one}`)}),#${target});`;
const reference = (id, code, name, source) => `#${id}=IFCCLASSIFICATIONREFERENCE($,'${code}','${name}',#${source});`;
const codesOf = (node) => Object.fromEntries(Object.entries(node).filter(([key]) => key.startsWith("classification")));

const USES = [
  "#50=IFCCLASSIFICATION($,$,$,'Uses');",
  [reference(51, "2", "Work", 50), reference(52, "2.1", "Office", 51), reference(53, "2.3", "Meeting", 51)],
  reference(54, "9", "Traffic", 50),
];

test("several codes of one system are a list, a code given twice is one, and a heading comes once", async () => {
  const associations = [classify(60, [10, 20], 52), classify(61, [10], 53), classify(62, [20], 52)];
  const { nodes } = await read(step([space(10, "A"), space(20, "B"), USES, associations]));
  expect(codesOf(nodes[10])).toEqual({
    classification: "2.1 Office",
    "classification.Uses": ["2.1 Office", "2.3 Meeting"],
    "classificationPath.Uses": ["2 Work", "2.1 Office", "2.3 Meeting"],
  });
  expect(nodes[20]["classification.Uses"]).toBe("2.1 Office");
});

test("an occurrence inherits all its type's codes, and one of its own replaces them with their headings", async () => {
  const type = "#30=IFCSPACETYPE(@,$,'T');#31=IFCRELDEFINESBYTYPE(@,$,$,$,(#10,#20),#30);";
  const associations = [classify(60, [30], 52), classify(61, [30], 53), classify(62, [20], 54)];
  const { nodes } = await read(step([space(10, "A"), space(20, "B"), type, USES, associations]));
  expect([nodes[10]["classification.Uses"], nodes[20]["classificationPath.Uses"]]).toEqual([
    ["2.1 Office", "2.3 Meeting"],
    ["9 Traffic"],
  ]);
});

test("references in a cycle belong to no system", async () => {
  const cycle = [reference(51, "1", "a", 52), reference(52, "2", "b", 51), classify(60, [10], 51)];
  expect(codesOf((await read(step([space(10, "A"), cycle]))).nodes[10])).toEqual({ classification: "1 a" });
});

test.each([
  ["a notation", "#70=IFCCLASSIFICATIONNOTATION((#53));"],
  [
    "a notation with a facet of its own",
    "#70=IFCCLASSIFICATIONNOTATION((#71));#71=IFCCLASSIFICATIONNOTATIONFACET('2.1');",
  ],
  ["a reference with the item's code", reference(70, "2.1", "Office", 50)],
  ["items in a cycle", "#70=IFCCLASSIFICATIONNOTATION((#53));#71=IFCCLASSIFICATIONITEMRELATIONSHIP(#54,(#52));"],
])("IFC2X3's items give the headings, with %s", async (_, picked) => {
  const items = `#50=IFCCLASSIFICATION('s','1',$,'Uses');
    #51=IFCCLASSIFICATIONNOTATIONFACET('2');#52=IFCCLASSIFICATIONITEM(#51,#50,'Work');
    #53=IFCCLASSIFICATIONNOTATIONFACET('2.1');#54=IFCCLASSIFICATIONITEM(#53,$,'Office');
    #55=IFCCLASSIFICATIONITEMRELATIONSHIP(#52,(#54));`;
  const { nodes } = await read(step([space(10, "A"), items, picked, classify(80, [10], 70)], { schema: "IFC2X3" }));
  expect(codesOf(nodes[10])).toEqual({
    classification: "2.1 Office",
    "classification.Uses": "2.1 Office",
    "classificationPath.Uses": ["2 Work", "2.1 Office"],
  });
});

test("a share sheet's rule picks rooms by any of their codes, and by a heading", async () => {
  const rooms = [space(10, "A", 30), space(20, "B", 20), space(30, "C", 10)];
  const associations = [classify(60, [10], 52), classify(61, [20], 53), classify(62, [10, 30], 54)];
  const sheet = "zone,where\nWork,classificationPath.Uses = 2 Work\nTraffic,classification.Uses = 9*";
  expect((await read(step([rooms, USES, associations]), { sheet })).areas).toEqual({ Work: 50, Traffic: 40 });
});
