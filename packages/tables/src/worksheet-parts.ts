import { posix } from "node:path";
import { SaxesParser } from "saxes";

/** Lists the attributes of each element of a name, without their prefixes. */
function elementsNamed(name: string, xml: string): Record<string, string | undefined>[] {
  const bare = (qualified: string): string => qualified.replace(/^.*:/, "");
  const found: Record<string, string>[] = [];
  const parser = new SaxesParser();
  parser.on("opentag", (tag) => {
    if (bare(tag.name) === name)
      found.push(Object.fromEntries(Object.entries(tag.attributes).map(([key, value]) => [bare(key), value])));
  });
  parser.write(xml).close();
  return found;
}

/** Gives the entry of each worksheet in an .xlsx archive, by the worksheet's name. Any other archive has none. */
export async function findWorksheetParts(
  read: (entry: string) => Promise<string | undefined>,
): Promise<Map<string, string>> {
  const workbook = await read("xl/workbook.xml");
  const relationships = await read("xl/_rels/workbook.xml.rels");
  if (workbook === undefined || relationships === undefined) return new Map();
  const targets = new Map(elementsNamed("Relationship", relationships).map(({ Id, Target = "" }) => [Id, Target]));
  return new Map(
    elementsNamed("sheet", workbook).map(({ name = "", id }) => [
      name,
      posix.resolve("/xl", targets.get(id) ?? "").slice(1),
    ]),
  );
}
