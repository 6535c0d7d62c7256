import { SaxesParser, type SaxesTagNS } from "saxes";

const TABLE = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
const STYLE = "urn:oasis:names:tc:opendocument:xmlns:style:1.0";

function attributeOf(tag: SaxesTagNS, namespace: string, name: string): string | undefined {
  return Object.values(tag.attributes).find(({ uri, local }) => uri === namespace && local === name)?.value;
}

/**
 * Gives the indexes of the hidden worksheets in an .ods file's content.xml, which SheetJS reports as visible.
 * LibreOffice hides one by giving it a style that says `table:display="false"`.
 */
export function hiddenOdsWorksheets(contentXml: string): Set<number> {
  const hidden = new Set<number>();
  if (!/:display\s*=\s*["']false["']/.test(contentXml)) return hidden;
  const hidingStyles = new Set<string>();
  let style = "";
  let index = 0;
  const parser = new SaxesParser({ xmlns: true });
  // SheetJS judges whether the file can be read, and it forgives more than an XML parser does.
  parser.on("error", () => undefined);
  parser.on("opentag", (tag) => {
    const saysHidden = attributeOf(tag, TABLE, "display") === "false";
    if (tag.uri === STYLE && tag.local === "style") style = attributeOf(tag, STYLE, "name") ?? "";
    if (tag.uri === STYLE && tag.local === "table-properties" && saysHidden) hidingStyles.add(style);
    if (tag.uri !== TABLE || tag.local !== "table") return;
    const ownStyle = attributeOf(tag, TABLE, "style-name");
    if (saysHidden || (ownStyle && hidingStyles.has(ownStyle))) hidden.add(index);
    index++;
  });
  parser.write(contentXml).close();
  return hidden;
}
