import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { compileFunction } from "node:vm";
import type { SchemaName } from "@sheaf/model";
import type * as WebIfc from "web-ifc";

export type IfcApi = WebIfc.IfcAPI;

/**
 * Five of web-ifc's six megabytes are a JavaScript class for each IFC class, which untyped lines and meshes do not use.
 * Compiling them takes longer than reading a small model, so each stretch from one of these texts to the other is skipped.
 */
const TYPED_CLASSES = [
  ["\nFromRawLineData[1] = {", "\nSchemaNames[2] = "],
  ["\nFromRawLineData[2] = {", "\nSchemaNames[3] = "],
  ["\nFromRawLineData[3] = {", "\n// dist/helpers/properties.ts"],
] as const;

let loaded: typeof WebIfc | undefined;

function load(): typeof WebIfc {
  if (loaded) return loaded;
  const path = createRequire(import.meta.url).resolve("web-ifc");
  const bytes = readFileSync(path);
  let source = "";
  let offset = 0;
  for (const [first, next] of TYPED_CLASSES) {
    const start = bytes.indexOf(first, offset);
    const end = bytes.indexOf(next, start);
    if (start < 0 || end < 0) throw new Error(`${path} is not the version of web-ifc that Sheaf was built for.`);
    source += bytes.toString("utf8", offset, start);
    offset = end;
  }
  source += bytes.toString("utf8", offset);
  const module = { exports: {} };
  const given = {
    module,
    exports: module.exports,
    require: createRequire(path),
    __filename: path,
    __dirname: dirname(path),
  };
  compileFunction(source, Object.keys(given), { filename: path }).call(module.exports, ...Object.values(given));
  return (loaded = module.exports as typeof WebIfc);
}

/** Starts an instance of web-ifc that has its own memory. */
export async function startWebIfc(): Promise<IfcApi> {
  const { IfcAPI, LogLevel } = load();
  const api = new IfcAPI();
  await api.Init();
  api.SetLogLevel(LogLevel.LOG_LEVEL_OFF);
  return api;
}

/** The number under which web-ifc reports a class or a defined type. */
export function typeCodeOf(name: string): number {
  return (load() as unknown as Record<string, number>)[name.toUpperCase()] ?? 0;
}

/** Opens cleaned records as a small model of their own. */
export function openRecords(
  api: IfcApi,
  schema: SchemaName,
  records: string[],
  settings: WebIfc.LoaderSettings = {},
): number {
  const header = `ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('${schema}'));ENDSEC;DATA;\n`;
  const bytes = Buffer.from(`${header}${records.join("\n")}\nENDSEC;END-ISO-10303-21;`, "latin1");
  // Tokens take up to three times the memory of their text. The default tape would be 64 MB for even one record.
  return api.OpenModel(bytes, { ...settings, TAPE_SIZE: 3 * bytes.length + 1024 });
}
