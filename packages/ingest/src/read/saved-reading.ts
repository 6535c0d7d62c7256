// What reading a file has found, kept in the file store, so that a new share sheet needs no new reading.
import { gzipSync } from "node:zlib";
import { indexIn } from "@sheaf/core";
import { ruleKeysOf } from "@sheaf/leasing";
import {
  FindingLog,
  Floor,
  Nesting,
  ruleValuesOf,
  type IfcClass,
  type IfcObject,
  type Model,
  type Properties,
  type SpaceFacts,
} from "@sheaf/model";
import type { ReadInput, ReadModel } from "./read-model.ts";
import { readSheetInput } from "./sheet-input.ts";
import { parseJson } from "../stored-json.ts";

/** Saving more would take too much memory. Such a model is read again for each sheet. */
const MAX_OBJECTS = 150_000;

/** It is kept under the reader's version, so its shape may change with that. */
interface SavedReading
  extends
    Pick<ReadModel, "declaredSchema" | "measures" | "fileFindings" | "systems">,
    Pick<Model, "schema" | "relationships"> {
  /** The first class is IfcZone. */
  classes: IfcClass[];
  objects: (Omit<IfcObject, "ifcClass"> & { ifcClass: number })[];
  spaces: SpaceFacts[];
  sets: Properties[];
  /** Each space's step id, and its indexes in `sets`. */
  spaceSets: [number, number[]][];
  elements: number;
  terminals: number;
}

/** Rules compare values as text, and JSON has no big integers. */
function withoutBigIntegers(set: Properties): Properties {
  const plain: Properties = {};
  for (const key in set) {
    const value = set[key] as Properties[string];
    plain[key] =
      typeof value === "bigint"
        ? String(value)
        : Array.isArray(value) && typeof value[0] === "bigint"
          ? value.map(String)
          : value;
  }
  return plain;
}

/** Gives the reading gzipped, unless the model has no space to let, is too large, or has systems from its sheet. */
export function saveReading(read: ReadModel): Uint8Array | undefined {
  const { model, zoneClass, spaceProperties, declaredSchema, measures, fileFindings, networks, systems } = read;
  if (model.floor.spaces.size === 0 || model.objects.size > MAX_OBJECTS || systems.rows) return undefined;
  const classes = new Map([[zoneClass, 0]]);
  const sets = new Map<Properties, number>();
  const objects = [...model.objects.values()].map((object) => ({
    ...object,
    ifcClass: indexIn(classes, object.ifcClass),
  }));
  const spaceSets = [...spaceProperties].map(([stepId, own]): [number, number[]] => [
    stepId,
    own.map((set) => indexIn(sets, set)),
  ]);
  const saved: SavedReading = {
    schema: model.schema,
    declaredSchema,
    classes: [...classes.keys()].map(({ name, labels }) => ({ name, labels })),
    objects,
    relationships: model.relationships,
    spaces: [...model.floor.spaces.values()],
    sets: [...sets.keys()].map(withoutBigIntegers),
    spaceSets,
    measures,
    fileFindings,
    systems,
    elements: networks.elements,
    terminals: networks.terminals,
  };
  return gzipSync(JSON.stringify(saved), { level: 1 });
}

/**
 * Gives what `readModel` would with this input's share sheet, but for the networks and shapes, which no sheet changes. Returns
 * undefined for a sheet that has systems: its rules go by the elements' properties, which only the file has.
 */
export async function restoreReading(
  gzipped: Uint8Array,
  input: Omit<ReadInput, "path">,
): Promise<ReadModel | undefined> {
  const sheetFindings = new FindingLog();
  const [saved, sheet] = await Promise.all([parseJson<SavedReading>(gzipped), readSheetInput(input, sheetFindings)]);
  if (sheet && sheet.systemRows.length + sheet.systemFaults.length > 0) return undefined;
  const { schema, relationships, classes, declaredSchema, measures, fileFindings, elements, terminals } = saved;
  const objects = new Map(
    saved.objects.map((object) => [object.stepId, { ...object, ifcClass: classes[object.ifcClass] as IfcClass }]),
  );
  const spaceProperties = new Map(
    saved.spaceSets.map(([stepId, indexes]) => [stepId, indexes.map((index) => saved.sets[index] as Properties)]),
  );
  const findings = new FindingLog();
  findings.addSaved(fileFindings);
  findings.addSaved(sheetFindings.save());
  const nesting = new Nesting(relationships, (stepId) => objects.get(stepId));
  const floor = new Floor(saved.spaces, input.limits);
  return {
    input,
    model: {
      schema,
      objects,
      relationships,
      floor,
      spaceValues: ruleValuesOf(spaceProperties, ruleKeysOf(sheet?.rows)),
    },
    nesting,
    memberships: nesting.countMemberships(input.limits),
    sheet,
    systems: saved.systems,
    findings,
    declaredSchema,
    zoneClass: classes[0] as IfcClass,
    measures,
    networks: { connections: [], dependencies: [], sections: [], elements, terminals },
    layout: undefined,
    fileFindings,
    spaceProperties,
  };
}
