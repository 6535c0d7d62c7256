import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { read, refusal } from "../../../../test/support/read.ts";
import { guid, save } from "../../../../test/support/step.ts";

const RENTAL = readFileSync("test/cases/forms/rental.ifcxml", "utf8");
const ifc4 = (body) =>
  `<ifcXML xmlns="http://www.buildingsmart-tech.org/ifcXML/IFC4/Add2" xmlns:xsi="x">${body}</ifcXML>`;

test("the IFC2X3 form is read, with forward references, and step ids in document order", async () => {
  const root = (id, name) => `<GlobalId>${guid(id)}</GlobalId><Name>${name}</Name>`;
  const { nodes, areas, schema } =
    await read(`<ex:iso_10303_28 xmlns:ex="e" xmlns:xsi="x"><ex:iso_10303_28_header><ex:name>n</ex:name></ex:iso_10303_28_header>
    <uos xmlns="http://www.iai-tech.org/ifcXML/IFC2x3/FINAL">
      <IfcRelAssignsToGroup id="r">${root(1, "")}<RelatedObjects ex:cType="set"><IfcSpace ref="s" xsi:nil="true"/></RelatedObjects>
        <RelatingGroup><IfcZone id="z">${root(2, "A &amp; <![CDATA[B's \\]]>")}</IfcZone></RelatingGroup></IfcRelAssignsToGroup>
      <IfcSpace id="s">${root(3, "Room")}<LongName xsi:nil="true"/></IfcSpace>
      <IfcRelDefinesByProperties id="d">${root(4, "")}<RelatedObjects><IfcSpace ref="s"/></RelatedObjects><RelatingPropertyDefinition>
        <IfcElementQuantity id="q">${root(5, "Q")}<Quantities><IfcQuantityArea id="a"><Name>NetFloorArea</Name><AreaValue> 1.25E1 </AreaValue></IfcQuantityArea>
          <IfcPropertySingleValue id="p"><Name>Count</Name><NominalValue><IfcInteger>3</IfcInteger></NominalValue></IfcPropertySingleValue></Quantities></IfcElementQuantity>
      </RelatingPropertyDefinition></IfcRelDefinesByProperties>
    </uos></ex:iso_10303_28>`);
  expect([schema, areas, nodes[2].ifcClass, nodes[3]["Q.Count"], nodes[3].longName]).toEqual([
    "IFC2X3",
    { "A & B's \\": 12.5 },
    "IfcZone",
    3n,
    undefined,
  ]);
});

test("in the IFC4 form, a relationship may sit in either of its ends, or be listed there by reference", async () => {
  const { edges } = await read(
    ifc4(`<IfcGroup id="g"><IsGroupedBy><IfcRelAssignsToGroupByFactor Factor="0.5"><RelatedObjects><IfcWall id="w"/></RelatedObjects></IfcRelAssignsToGroupByFactor></IsGroupedBy></IfcGroup>
      <IfcRelAssignsToGroup id="r"><RelatingGroup ref="g"/></IfcRelAssignsToGroup>
      <IfcSlab><HasAssignments><IfcRelAssignsToGroup ref="r"/></HasAssignments><IsTypedBy><RelatingType xsi:type="IfcSlabType"/></IsTypedBy></IfcSlab>`),
  );
  expect(edges.filter(({ type }) => type !== "MEMBER_OF")).toEqual([
    { type: "ASSIGNED_TO", start: 3, end: 1, factor: 0.5 },
    { type: "ASSIGNED_TO", start: 5, end: 1 },
    { type: "OF_TYPE", start: 5, end: 7 },
  ]);
});

test("a shape in XML gives its area", async () => {
  const { nodes } = await read(
    ifc4(`<IfcSpace><Representation xsi:type="IfcProductDefinitionShape"><Representations><IfcShapeRepresentation RepresentationIdentifier="Body"><Items>
      <IfcTriangulatedFaceSet CoordIndex="1 2 3 1 2 4 2 3 4 3 1 4"><Coordinates CoordList="0 0 0 4 0 0 0 3 0 0 0 2"/></IfcTriangulatedFaceSet>
      </Items></IfcShapeRepresentation></Representations></Representation></IfcSpace>`),
  );
  expect(nodes[1].area).toBe(6);
});

test.each([
  ["UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["a declared code page", (text) => Buffer.from(text.replace("utf-8", "ISO-8859-1"), "latin1")],
  ["an undeclared code page", (text) => Buffer.from(text, "latin1")],
  ["a blank line before the declaration", (text) => `\r\n${text}`],
  [
    "a prefix on every element",
    (text) => text.replace(/<(\/?)(?=[A-Za-z])/g, "<$1ifc:").replace("xmlns=", "xmlns:ifc="),
  ],
])("XML with %s gives the same totals", async (_, change) => {
  expect((await read(change(RENTAL.replace("Tenant A", "Müller")))).areas).toEqual({
    Müller: 62,
    "Tenant B": 38,
    Lettable: 100,
  });
});

test("faults in values and references are findings, as in STEP", async () => {
  const { areas, codes } = await read(RENTAL.replace('"0.6"', '"0,6"').replace('ref="i3"', 'ref="gone"'));
  expect([areas, codes]).toEqual([
    { "Tenant A": 50, "Tenant B": 8, Lettable: 58 },
    ["DANGLING_REFERENCE", "MALFORMED_RECORD"],
  ]);
});

test("an external entity is never read", async () => {
  const doctype = `<!DOCTYPE ifcXML [<!ENTITY x SYSTEM "file://${save("private.txt", "private")}">]>`;
  expect(await refusal(doctype + ifc4("<IfcWall><Name>&x;</Name></IfcWall>"))).toEqual({
    code: "MALFORMED",
    message: expect.stringContaining("expands none"),
  });
});

test("a document cut anywhere never imports", async () => {
  const codes = new Set();
  for (let length = 50; length < RENTAL.trimEnd().length; length += 7)
    codes.add((await refusal(RENTAL.slice(0, length))).code);
  expect(codes).toEqual(new Set(["TRUNCATED"]));
});

test.each([
  ["MALFORMED", RENTAL.replace('id="i3"', 'id="i2"'), /^Line 13: two elements have the id "i2"/],
  ["MALFORMED", RENTAL.replace("</IfcProject>", "</IfcSite>"), /^Line 5/],
  ["NOT_IFC", '<?xml version="1.0"?><svg/>', /XML other than ifcXML/],
  ["LIMIT_EXCEEDED", ifc4("<a>".repeat(300) + "</a>".repeat(300)), /SHEAF_MAX_NESTING/],
])("bad XML is %s, case %#", async (code, file, message) => {
  expect(await refusal(file)).toEqual({ code, message: expect.stringMatching(message) });
});
