// Derives Sheaf's schema tables from web-ifc's, so that no class or attribute is ever typed by hand.
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { AttributeRow, EntityRow, Kind, SchemaTable } from "../packages/ifc/src/schema/table-types.ts";

interface WebIfcTables {
  ToRawLineData: Record<number, Record<number, (line: object) => unknown>>;
  InversePropertyDef: Record<number, Record<number, [string, number, number, boolean][]>>;
}

interface Declaration {
  parent: string | undefined;
  body: string;
}

const require = createRequire(import.meta.url);
const webIfc = require("web-ifc") as WebIfcTables & Record<string, unknown>;
const declarations = readFileSync(require.resolve("web-ifc").replace(/[^\\/]+$/, "ifc-schema.d.ts"), "utf8");
const codeOf = (name: string): number => webIfc[name.toUpperCase()] as number;

function kindOfType({ parent, body }: Declaration): Kind {
  if (parent === "NumberHandle") return "number";
  if (body.includes("static ")) return "enum";
  if (body.includes("value: Array<")) return "numbers";
  return /value: (boolean|logical)/.test(body) ? "boolean" : "text";
}

function attributeRow(parameter: string, types: Record<string, Kind>): AttributeRow {
  const [name = "", declared = ""] = parameter.split(": ");
  const type = /Handle<(\w+)>/.exec(declared)?.[1] ?? /(\w+)\W*$/.exec(declared.replace(/ \| null$/, ""))?.[1] ?? "";
  const simple: Record<string, Kind> = { number: "number", boolean: "boolean", logical: "boolean", string: "text" };
  const kind = simple[type] ?? types[type] ?? (declared.includes("Handle<") ? "entity" : "select");
  const depth = declared.split("[]").length - 1;
  return kind === "numbers" ? [name, "number", type, depth + 1] : [name, kind, type, depth];
}

function schemaTable(name: string, index: number): SchemaTable {
  const text = declarations.split(`export declare namespace ${name} {`)[1]?.split("\nexport ")[0] ?? "";
  const classes = new Map<string, Declaration>();
  for (const [, className = "", parent, body = ""] of text.matchAll(
    /^ {4}class (\w+)(?: extends (\w+))? \{([^}]*)\}/gm,
  )) {
    classes.set(className, { parent, body });
  }
  const isEntity = ({ parent }: Declaration): boolean => parent?.startsWith("Ifc") ?? false;
  const names = new Map([...classes.keys()].map((className) => [codeOf(className), className]));
  const types = Object.fromEntries([...classes].filter(([, d]) => !isEntity(d)).map(([n, d]) => [n, kindOfType(d)]));
  const entities: Record<string, EntityRow> = {};
  for (const [className, { parent, body }] of [...classes].filter(([, d]) => isEntity(d))) {
    const parameters = /constructor\((.+)\);/.exec(body)?.[1]?.split(", ") ?? [];
    const attributes = parameters.map((parameter) => attributeRow(parameter, types));
    // A constructor lacks the attributes that a subtype derives (`*` in a file); the writer shows their indexes.
    const written = /=> \[(.*)\]$/s.exec(String(webIfc.ToRawLineData[index]?.[codeOf(className)]))?.[1] ?? "";
    written.split(", ").forEach((part, index) => {
      if (part === "void 0") attributes.splice(index, 0, ["", "select", "", 0]);
    });
    const inversesOf = (of: string): [string, number, number, boolean][] =>
      webIfc.InversePropertyDef[index]?.[codeOf(of)] ?? [];
    const inherited = new Set(inversesOf(parent ?? "").map(([inverse]) => inverse));
    const inverses = inversesOf(className)
      .filter(([inverse]) => !inherited.has(inverse))
      .map(([inverse, target, index]): [string, string, number] => [inverse, names.get(target) ?? "", index]);
    entities[className] = [parent === "IfcLineObject" ? "" : (parent ?? ""), attributes, inverses];
  }
  if (!entities.IfcRelAssignsToGroup) throw new Error(`web-ifc's declarations of ${name} have changed their form.`);
  return { types, entities };
}

const tables = Object.fromEntries(
  ["IFC2X3", "IFC4", "IFC4X3"].map((name, index) => [name, schemaTable(name, index + 1)]),
);
const objectClasses = Object.values(tables).flatMap(({ entities }) => {
  const isObject = (name: string): boolean =>
    name === "IfcObjectDefinition" || (name !== "" && isObject(entities[name]?.[0] ?? ""));
  return Object.keys(entities).filter(isObject);
});
// Each table stays a text until a file of its schema is read.
const texts = Object.fromEntries(Object.entries(tables).map(([name, table]) => [name, JSON.stringify(table)]));
writeFileSync("packages/ifc/src/schema/tables.generated.json", JSON.stringify(texts));
writeFileSync("packages/model/src/object-classes.generated.json", JSON.stringify([...new Set(objectClasses)].sort()));
