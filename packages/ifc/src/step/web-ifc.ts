import { createRequire } from "node:module";
import type { SchemaName } from "@sheaf/model";
import type * as WebIfc from "web-ifc";

export type IfcApi = WebIfc.IfcAPI;

// An `import` would have Node scan six megabytes for the names of the exports first.
const load = (): typeof WebIfc => createRequire(import.meta.url)("web-ifc") as typeof WebIfc;

/** A web-ifc with a memory of its own. */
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
  // Tokens take up to three times the room of their text. The default tape would be 64 MB for even one record.
  return api.OpenModel(bytes, { ...settings, TAPE_SIZE: 3 * bytes.length + 1024 });
}
