import { createWriteStream } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { listSome, plural, type Warning } from "@sheaf/core";
import { IfcFile, type Rewrite } from "@sheaf/ifc";
import { applySheet, ruleKeysOf } from "@sheaf/leasing";
import { describe, exportedSystems, FindingLog, isA, type Model } from "@sheaf/model";
import type { ReadInput } from "./read/read-model.ts";
import { assignSystems } from "./read/read-systems.ts";
import { readSheetInput } from "./read/sheet-input.ts";

/** What a share sheet has added to an exported file. */
export interface Exported {
  zones: number;
  systems: number;
  assignments: number;
  /** How many of those come from properties. The exported file states them like any other. */
  fromProperties: number;
  warnings: Warning[];
}

interface Changes extends Rewrite {
  objects: Model["objects"];
  /** The spaces that the sheet excludes, and the elements that it takes out of a system which their properties name. */
  excluded: number[];
  returning: number[];
}

async function changesOf(file: IfcFile, input: ReadInput, findings: FindingLog): Promise<Changes> {
  const sheet = await readSheetInput(input, findings);
  if (!sheet) return { groups: [], added: [], removed: new Map(), objects: new Map(), excluded: [], returning: [] };
  const reader = await file.objectReader();
  reader.keepsEquipment = ruleKeysOf(sheet.systemRows).length > 0;
  for await (const _ of reader.batches());
  const fileModel = reader.model(ruleKeysOf(sheet.rows));
  const assigned = assignSystems(fileModel, reader, { sheet, findings, limits: input.limits });
  const { isNew, bindings } = sheet;
  const options = { ...input, zoneClass: file.zoneClass, findings, isNew, bindings, systemRows: assigned.rows };
  const { model, zones, added, removed, excluded } = applySheet(assigned.model, sheet, options);
  const takenBack = assigned.rows?.takenBack ?? [];
  const ofSystems = exportedSystems(fileModel, assigned, reader.namedSystems, takenBack);
  return {
    groups: [...zones, ...ofSystems.systems],
    added: [...added, ...ofSystems.added],
    removed: new Map([...removed, ...assigned.removed]),
    objects: model.objects,
    excluded,
    returning: [...new Set([...takenBack, ...ofSystems.returning])],
  };
}

const countOf = (added: Changes["added"]): number => added.reduce((sum, { starts }) => sum + starts.length, 0);

function exportWarnings({ objects, excluded, returning }: Changes, emptyGroups: number[]): Warning[] {
  const named = (stepIds: number[]): string =>
    listSome(
      stepIds.map((stepId) => describe(objects.get(stepId))),
      5,
    );
  const warnings: Warning[] = [];
  if (excluded.length > 0) {
    const message = `The share sheet excludes ${plural(excluded.length, "space")} from the floor area, which IFC cannot say. Keep those rows for the exported file.`;
    warnings.push({ code: "EXCLUSIONS_NOT_EXPORTED", message });
  }
  if (returning.length > 0) {
    const message = `The share sheet overrules what the properties of ${plural(returning.length, "element")} say, which IFC cannot: ${named(returning)}. Keep those rows for the exported file, or correct the properties.`;
    warnings.push({ code: "EXCLUSIONS_NOT_EXPORTED", message });
  }
  if (emptyGroups.length > 0) {
    const message = `IFC2X3 cannot hold a group with no members, so the file lacks ${named(emptyGroups)}.`;
    warnings.push({ code: "EMPTY_GROUPS_NOT_EXPORTED", message });
  }
  return warnings;
}

/** Writes a model's file with its share sheet's zones, systems and assignments in it. */
export async function writeIfcWithSheet(input: ReadInput, output: string): Promise<Exported> {
  const { path, entry, encoding, limits } = input;
  const file = await IfcFile.open(path, { entry, encoding, limits, findings: new FindingLog() });
  try {
    const sheetFindings = new FindingLog();
    const changes = await changesOf(file, input, sheetFindings);
    const { bytes, emptyGroups } = file.rewrite(changes);
    await pipeline(Readable.from(bytes), createWriteStream(output));
    const groups = changes.groups.filter(({ stepId }) => !emptyGroups.includes(stepId));
    const zones = groups.filter((group) => isA(group, "IfcZone")).length;
    return {
      zones,
      systems: groups.length - zones,
      assignments: countOf(changes.added),
      fromProperties: countOf(changes.added.filter(({ properties }) => properties.source === "property")),
      warnings: [
        ...sheetFindings.list().map(({ code, message }) => ({ code, message })),
        ...exportWarnings(changes, emptyGroups),
      ],
    };
  } finally {
    file.close();
  }
}
