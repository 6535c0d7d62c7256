import { appendTo, limitExceeded, type Limits } from "@sheaf/core";
import type { Entity } from "../schema/schema.ts";
import { statedAreaIn, type StatedArea } from "../spaces/stated-area.ts";
import type { Instance } from "../step/instance.ts";
import { ByRecordText } from "../step/record-bytes.ts";
import type { Records } from "../step/records.ts";
import { storedValue, type Stored } from "./stored-value.ts";
import type { Units } from "./units.ts";

/** One value of a property or quantity, under its name within the set. */
export interface Entry extends Stored {
  name: string;
  statedArea?: StatedArea;
  /** The first set that holds the entry numbers it, so that sets with the same entries can be found by a hash. */
  serial?: number;
}

/** The attributes that hold a property's values, with the ending of each one's name and the attribute of its unit. */
const VALUES: Record<string, [string, string, string][]> = {
  IfcPropertySingleValue: [["NominalValue", "", "Unit"]],
  IfcPropertyListValue: [["ListValues", "", "Unit"]],
  IfcPropertyEnumeratedValue: [["EnumerationValues", "", "Unit"]],
  IfcPropertyBoundedValue: ["LowerBoundValue", "UpperBoundValue", "SetPointValue"].map((name) => [
    name,
    `.${name}`,
    "Unit",
  ]),
  IfcPropertyTableValue: [
    ["DefiningValues", ".DefiningValues", "DefiningUnit"],
    ["DefinedValues", ".DefinedValues", "DefinedUnit"],
  ],
};

const MAX_CACHED = 100_000;

const isComplex = ({ lineage }: Entity): boolean =>
  lineage.has("IfcComplexProperty") || lineage.has("IfcPhysicalComplexQuantity");

/**
 * Reads properties and quantities. Some exporters share one record among many sets, and others write the same text
 * again for every object: either way it is parsed once, and gives the very same entries.
 */
export class PropertyReader {
  private readonly cache = new Map<number, Entry[]>();
  private readonly byText = new ByRecordText<Entry[]>();
  private readonly complexes = new Map<number, Instance>();

  constructor(
    private readonly records: Records,
    private readonly units: Units,
    private readonly limits: Limits,
  ) {}

  /** The entries of each of these properties. Those that are new are parsed all together. */
  read(ids: number[]): Entry[][] {
    if (this.cache.size > MAX_CACHED) for (const kept of [this.cache, this.complexes]) kept.clear();
    if (this.byText.size > MAX_CACHED) this.byText.clear();
    const known = ids.map((id) => this.cache.get(id) ?? this.knownByText(id));
    this.load(ids.filter((_, index) => !known[index]));
    return ids.map((id, index) => known[index] ?? this.entriesOf(id));
  }

  private knownByText(id: number): Entry[] | undefined {
    const { records } = this;
    const slot = records.index.slotOf(id);
    return this.byText.get(records.index.classAt(slot), records.bytesAt(slot));
  }

  private load(ids: number[]): void {
    const { index, findings } = this.records;
    for (let pending = ids; pending.length > 0;) {
      const unread = new Map<string, number[]>();
      for (const id of pending) {
        if (this.cache.has(id) || this.complexes.has(id)) continue;
        const slot = index.slotOf(id);
        const known = pending === ids ? undefined : this.knownByText(id);
        if (known) this.cache.set(id, known);
        else appendTo(unread, `${index.classAt(slot)}${this.records.textAt(slot)}`, id);
      }
      pending = this.parse([...unread.values()].map(([first = 0]) => first));
      const singly: number[] = [];
      for (const [first = 0, ...repeats] of unread.values()) {
        // A record with a finding is read again for each repeat, so that each is reported.
        const entries = findings.concerns(first) ? undefined : this.cache.get(first);
        const slot = index.slotOf(first);
        if (entries) this.byText.set(index.classAt(slot), this.records.bytesAt(slot), entries);
        for (const id of repeats) {
          if (entries) this.cache.set(id, entries);
          else if (id !== first) singly.push(id);
        }
      }
      pending = pending.concat(this.parse(new Set(singly)));
    }
  }

  /** Parses properties, and returns the parts of the complex ones among them, which are yet to be read. */
  private parse(ids: Iterable<number>): number[] {
    const parts: number[] = [];
    for (const property of this.records.read(ids)) {
      if (isComplex(property.entity) && property.misfits.length === 0) {
        this.complexes.set(property.id, property);
        for (const id of this.partsOf(property)) parts.push(id);
      } else this.cache.set(property.id, this.simple(property));
    }
    return parts;
  }

  private entriesOf(id: number, above: number[] = []): Entry[] {
    const complex = this.complexes.get(id);
    if (!complex || this.cache.has(id)) return this.cache.get(id) ?? this.unknown(id);
    if (above.length >= this.limits.nesting) throw limitExceeded(this.limits, "nesting", `, at #${id}`);
    if (above.includes(id)) {
      this.records.leaveOut(complex, "it holds itself");
      return [];
    }
    const prefix = `${complex.text("Name") ?? complex.entity.name}.`;
    const entries = new Map<string, Entry>();
    for (const part of this.partsOf(complex)) {
      for (const { name, value, unit } of this.entriesOf(part, [...above, id])) {
        if (!entries.has(name)) entries.set(name, { name: prefix + name, value, unit });
      }
      if (entries.size > this.limits.propertyNames) throw limitExceeded(this.limits, "propertyNames");
    }
    this.cache.set(id, [...entries.values()]);
    return [...entries.values()];
  }

  private partsOf(complex: Instance): number[] {
    return this.records.targets(complex, complex.isA("IfcComplexProperty") ? "HasProperties" : "HasQuantities");
  }

  private unknown(id: number): Entry[] {
    const { index, findings, schema } = this.records;
    const name = index.classNames[index.classAt(index.slotOf(id))]?.slice(0, 200);
    findings.add(
      "UNKNOWN_CLASS",
      id,
      `${schema.name} has no class ${name}, so the property #${id} is left out. Check the name.`,
    );
    return [];
  }

  private simple(property: Instance): Entry[] {
    const { records } = this;
    const name = property.text("Name");
    if (!property.isA("IfcProperty") && !property.isA("IfcPhysicalQuantity")) {
      records.leaveOut(property, "a set lists it, and it is no property or quantity");
      return [];
    }
    if (property.misfits.length > 0 || name === undefined) {
      records.leaveOut(property, property.misfits.length > 0 ? undefined : "it has no name");
      return name === undefined ? [] : [{ name, value: null }];
    }
    if (property.isA("IfcPropertyReferenceValue")) {
      const [target] = records.follow(property, "PropertyReference");
      const value = target?.text("Name") ?? target?.text("Identification") ?? target?.text("ItemReference");
      return value === undefined ? [] : [{ name, value }];
    }
    const isQuantity = property.isA("IfcPhysicalSimpleQuantity");
    // Each kind of quantity has its own name and measure for the attribute after Unit.
    const quantity = isQuantity ? property.definition.attributes[3] : undefined;
    const unitHolder = records.follow(property, "EnumerationReference")[0] ?? property;
    const entries: Entry[] = [];
    for (const [attribute, ending, unitAttribute] of quantity
      ? [[quantity.name, "", "Unit"] as const]
      : (VALUES[property.entity.name] ?? [])) {
      // A unit that is stated and missing must not give way to the project's.
      const unitId =
        unitHolder.get(unitAttribute) === null ? undefined : (records.targets(unitHolder, unitAttribute)[0] ?? -1);
      const stored = storedValue(property.get(attribute), quantity?.type ?? "", this.units, unitId);
      if (stored)
        entries.push({
          name: name + ending,
          value: stored.value,
          unit: stored.unit,
          statedArea: typeof stored.value === "number" ? statedAreaIn(property, this.units, unitId) : undefined,
          serial: undefined,
        });
    }
    return entries;
  }
}
