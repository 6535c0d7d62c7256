import { buffer } from "node:stream/consumers";
import { expect, test } from "vitest";
import yazl from "yazl";
import { readGrids } from "./read-grids.ts";

const NAMESPACES = ["office", "style", "table", "text"]
  .map((name) => `xmlns:${name}="urn:oasis:names:tc:opendocument:xmlns:${name}:1.0"`)
  .join(" ");
const style = (name: string, display: boolean): string =>
  `<style:style style:name="${name}" style:family="table"><style:table-properties table:display="${display}"/></style:style>`;
const worksheet = (name: string, attributes: string): string =>
  `<table:table table:name="${name}" ${attributes}><table:table-row><table:table-cell office:value-type="string"><text:p>zone</text:p></table:table-cell></table:table-row></table:table>`;

function odsFile(worksheets: string[]): Promise<Buffer> {
  const type = "application/vnd.oasis.opendocument.spreadsheet";
  const entries = {
    mimetype: type,
    "styles.xml": `<office:document-styles ${NAMESPACES}/>`,
    "META-INF/manifest.xml": `<manifest:manifest xmlns:manifest="urn:oasis:names:tc:opendocument:xmlns:manifest:1.0"><manifest:file-entry manifest:full-path="/" manifest:media-type="${type}"/></manifest:manifest>`,
    "content.xml": `<office:document-content ${NAMESPACES}><office:automatic-styles>${style("ta1", true)}${style("ta2", false)}</office:automatic-styles><office:body><office:spreadsheet>${worksheets.join("")}</office:spreadsheet></office:body></office:document-content>`,
  };
  const archive = new yazl.ZipFile();
  for (const [name, text] of Object.entries(entries)) archive.addBuffer(Buffer.from(text), name);
  archive.end();
  return buffer(archive.outputStream);
}

test("the hidden worksheets of an .ods file are skipped", async () => {
  const file = await odsFile([
    worksheet("Büro &amp; alt", 'table:style-name="ta2"'),
    worksheet("Now", 'table:style-name="ta1"'),
    worksheet("Draft", 'table:display="false"'),
    worksheet("Plain", ""),
  ]);
  expect((await readGrids(file, 1e6)).grids.map((read) => read().name)).toEqual(["Now", "Plain"]);
});
