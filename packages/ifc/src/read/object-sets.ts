import { appendTo } from "@sheaf/core";
import { PropertyKeys } from "./property-keys.ts";
import { SetReader, type PropertySet } from "./property-sets.ts";
import type { Reading } from "./reading.ts";
import { readDefinitions } from "./relationships.ts";
import type { Units } from "./units.ts";

/** Finds and reads the property sets of objects, each in the units of its own project. */
export class ObjectSets {
  readonly keys: PropertyKeys;
  private readonly setsOf: Map<number, number[]>;
  private readonly typeNames = new Map<number, string | undefined>();
  private readonly readers = new Map<Units, SetReader>();

  constructor(private readonly reading: Reading) {
    const { records, limits } = reading;
    this.keys = new PropertyKeys(records.findings, limits);
    this.setsOf = readDefinitions(records);
    for (const type of records.read(records.idsOf("IfcTypeObject"))) {
      const sets = records.targets(type, "HasPropertySets").filter((id) => records.isA(id, "IfcPropertySetDefinition"));
      this.typeNames.set(type.id, type.text("Name"));
      this.setsOf.set(type.id, sets.concat(this.setsOf.get(type.id) ?? []));
    }
  }

  nameOfType(type: number): string | undefined {
    return this.typeNames.get(type);
  }

  /** Parses, all together, the sets of the objects that will be asked about next. */
  load(stepIds: number[]): void {
    const wanted = new Map<SetReader, number[]>();
    for (const stepId of stepIds) {
      const ids = this.allIds(stepId);
      const reader = ids.length > 0 ? this.readerOf(stepId) : undefined;
      if (reader) for (const id of ids) appendTo(wanted, reader, id);
    }
    for (const [reader, ids] of wanted) reader.load(ids);
  }

  /** How many sets the object and its type have. */
  countOf(stepId: number): number {
    return this.allIds(stepId).length;
  }

  /** One set for each name, in which the object's own values override its type's. */
  merged(stepId: number): PropertySet[] {
    const ids = this.allIds(stepId);
    return ids.length > 0 ? this.readerOf(stepId).merged(ids) : [];
  }

  ofObject(stepId: number): PropertySet[] {
    return this.each(stepId, this.setsOf.get(stepId) ?? []);
  }

  ofType(stepId: number): PropertySet[] {
    return this.each(stepId, this.typeSetIds(stepId));
  }

  /** Forgets what was read in units that have changed since. */
  forget(units: Units): void {
    this.readers.delete(units);
  }

  private each(stepId: number, ids: number[]): PropertySet[] {
    return ids.length > 0 ? this.readerOf(stepId).each(ids) : [];
  }

  private typeSetIds(stepId: number): number[] {
    const ids: number[] = [];
    for (const type of this.reading.typesOf(stepId)) for (const id of this.setsOf.get(type) ?? []) ids.push(id);
    return ids;
  }

  private allIds(stepId: number): number[] {
    const ofObject = this.setsOf.get(stepId) ?? [];
    const ofType = this.typeSetIds(stepId);
    return ofType.length > 0 ? ofObject.concat(ofType) : ofObject;
  }

  private readerOf(stepId: number): SetReader {
    const { records, projectUnits, limits } = this.reading;
    const units = projectUnits.of(stepId);
    const reader = this.readers.get(units) ?? new SetReader(records, units, this.keys, limits);
    this.readers.set(units, reader);
    return reader;
  }
}
