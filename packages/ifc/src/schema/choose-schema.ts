import { SheafError } from "@sheaf/core";
import type { FindingLog, SchemaName } from "@sheaf/model";
import { Schema } from "./schema.ts";

/** What a name in FILE_SCHEMA is read as, and whether that is the very schema or only a near one. */
const SPELLINGS: [RegExp, SchemaName, "exact" | "near"][] = [
  [/^IFC2X3(_?(TC1|FINAL))?$/, "IFC2X3", "exact"],
  [/^IFC4(X0)?(_?(ADD[12]|TC1|FINAL))*$/, "IFC4", "exact"],
  [/^IFC4X3(_?(ADD[12]|TC1|FINAL))*$/, "IFC4X3", "exact"],
  [/^IFC(2X4|4(?!X))/, "IFC4", "near"],
  [/^IFC2X/, "IFC2X3", "near"],
  [/^IFC4X/, "IFC4X3", "near"],
];

function unsupported(what: string): SheafError {
  return new SheafError(
    "UNSUPPORTED_SCHEMA",
    `${what}. Sheaf reads IFC2X to IFC4X3: export the model as IFC2X3, IFC4 or IFC4X3.`,
  );
}

/** Refuses a declared schema that is no near kin of a supported one. */
export function schemaFor(declared: string): { name: SchemaName; exact: boolean } {
  const spelling = declared
    .toUpperCase()
    .replace(/\{.*|\s/g, "")
    .replace(/^IFC_/, "IFC")
    .replace(/^IFC([24])[._-](?=\d)/, "IFC$1X");
  const found = SPELLINGS.find(([pattern]) => pattern.test(spelling));
  if (found) return { name: found[1], exact: found[2] === "exact" };
  const kind = spelling.startsWith("IFC")
    ? "too far from those that are supported"
    : "not IFC: it is a STEP file of another industry";
  throw unsupported(`The file's schema is ${declared.slice(0, 80)}, which is ${kind}`);
}

/** The schema to read a file by: the declared one, a near one, or where none is declared, the one that its classes fit. */
export function chooseSchema(
  declared: string,
  classNames: string[],
  findings: FindingLog,
): { schema: Schema; exact: boolean } {
  if (declared) {
    const { name, exact } = schemaFor(declared);
    if (!exact) {
      const guess = `The file's schema is ${declared.slice(0, 80)}, and is read as ${name}.`;
      findings.add(
        "SCHEMA_ASSUMED",
        null,
        `${guess} Attributes that differ between the two are left out. Export as ${name} to be sure.`,
      );
    }
    return { schema: Schema.named(name), exact };
  }
  const fourth = Schema.named("IFC4");
  const known = (schema: Schema): number => classNames.filter((name) => schema.findDeclared(name)).length;
  const schema = fourth.others.reduce((best, other) => (known(other) > known(best) ? other : best), fourth);
  if (known(schema) === 0) throw unsupported("The file names no schema, and has no IFC class");
  findings.add(
    "SCHEMA_ASSUMED",
    null,
    `The file names no schema, and is read as ${schema.name}, which fits its classes. State the schema in its header.`,
  );
  return { schema, exact: false };
}
