import { createWriteStream } from "node:fs";
import { readFile } from "node:fs/promises";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { Warning } from "@sheaf/core";
import { IfcFile, type Rewrite } from "@sheaf/ifc";
import { applySheet, readSheet } from "@sheaf/leasing";
import { FindingLog } from "@sheaf/model";
import type { ReadInput } from "./read-model.ts";

/** What a share sheet has added to an exported file. */
export interface Exported {
  zones: number;
  assignments: number;
  warnings: Warning[];
}

async function changesOf(file: IfcFile, { key, sheet, limits }: ReadInput, findings: FindingLog): Promise<Rewrite> {
  if (!sheet) return { zones: [], added: [], removed: new Map() };
  const rows = await readSheet(await readFile(sheet.path), { limits, encoding: sheet.encoding, findings });
  const reader = await file.objectReader();
  for (const _ of reader.batches());
  const model = {
    schema: file.schema,
    objects: reader.objects,
    relationships: file.relationships,
    floor: reader.floor,
  };
  return applySheet(model, rows, { key, zoneClass: file.zoneClass, findings });
}

/** Writes a model's file with its share sheet's zones and assignments in it. */
export async function writeIfcWithSheet(input: ReadInput, output: string): Promise<Exported> {
  const { path, entry, encoding, limits } = input;
  const file = await IfcFile.open(path, { entry, encoding, limits, findings: new FindingLog() });
  try {
    const sheetFindings = new FindingLog();
    const changes = await changesOf(file, input, sheetFindings);
    await pipeline(Readable.from(file.rewrite(changes)), createWriteStream(output));
    return {
      zones: changes.zones.length,
      assignments: changes.added.reduce((sum, { starts }) => sum + starts.length, 0),
      warnings: sheetFindings.list().map(({ code, message }) => ({ code, message })),
    };
  } finally {
    file.close();
  }
}
