import { appendTo, limitExceeded, type Limits } from "@sheaf/core";
import type { Records } from "../step/records.ts";

const ROOTED = /^\(\s*'[\w$]{22}'\s*,\s*[#$]/;
const READ_CLASSES = ["IfcRoot", "IfcProperty", "IfcPhysicalQuantity"];

/**
 * Reports the classes that the file's schema lacks. Objects of a class that no schema has are kept as bare
 * IfcObjectDefinitions.
 */
export function adoptUnknownClasses(records: Records, limits: Limits): void {
  const { index, schema, findings, entities } = records;
  const matters = index.classNames.map((name, number) => {
    const entity = entities[number];
    return !schema.findDeclared(name) && (!entity || READ_CLASSES.some((read) => entity.lineage.has(read)));
  });
  const byClass = new Map<number, number[]>();
  for (const id of index.idsOf(matters)) {
    const slot = index.slotOf(id);
    const number = index.classAt(slot);
    if (!entities[number] && !ROOTED.test(records.textAt(slot).replace(/\/\*[^]*?\*\/|[\r\n]/g, ""))) continue;
    appendTo(byClass, number, id);
  }
  for (const [number, ids] of byClass) {
    const entity = entities[number];
    const name = entity?.name ?? index.classNames[number]?.slice(0, 200) ?? "";
    const isKept = !entity && !name.startsWith("IFCREL");
    const bare = schema.bare(name);
    if (isKept) for (const id of ids) records.bare.set(id, bare);
    if (records.bare.size > limits.objects) throw limitExceeded(limits, "objects");
    const lender = schema.others.find((other) => other.findDeclared(name))?.name;
    const fate = lender ? `read as ${lender} defines it` : isKept ? "kept as a bare IfcObjectDefinition" : "left out";
    findings.add(
      "UNKNOWN_CLASS",
      ids[0] ?? null,
      `${schema.name} has no class ${name}. ${ids.length === 1 ? "Its one record is" : `Its ${ids.length} records are`} ${fate}. Check the name, or export under a schema that has it.`,
    );
  }
}
