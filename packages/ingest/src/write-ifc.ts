import { createWriteStream } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { plural, type Warning } from "@sheaf/core";
import { IfcFile, type Rewrite } from "@sheaf/ifc";
import { applySheet, ruleKeysOf } from "@sheaf/leasing";
import { FindingLog } from "@sheaf/model";
import type { ReadInput } from "./read/read-model.ts";
import { readSheetInput } from "./read/sheet-input.ts";

/** What a share sheet has added to an exported file. */
export interface Exported {
  zones: number;
  assignments: number;
  warnings: Warning[];
}

async function changesOf(
  file: IfcFile,
  input: ReadInput,
  findings: FindingLog,
): Promise<Rewrite & { excluded: number[] }> {
  const sheet = await readSheetInput(input, findings);
  if (!sheet) return { zones: [], added: [], removed: new Map(), excluded: [] };
  const reader = await file.objectReader();
  for await (const _ of reader.batches());
  const { isNew, bindings } = sheet;
  return applySheet(reader.model(ruleKeysOf(sheet)), sheet, {
    ...input,
    zoneClass: file.zoneClass,
    findings,
    isNew,
    bindings,
  });
}

function exclusionWarnings(count: number): Warning[] {
  const message = `The share sheet excludes ${plural(count, "space")} from the floor area, which IFC cannot say. Keep those rows for the exported file.`;
  return count > 0 ? [{ code: "EXCLUSIONS_NOT_EXPORTED", message }] : [];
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
      warnings: [
        ...sheetFindings.list().map(({ code, message }) => ({ code, message })),
        ...exclusionWarnings(changes.excluded.length),
      ],
    };
  } finally {
    file.close();
  }
}
