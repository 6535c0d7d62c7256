import { groupBy, type Limits } from "@sheaf/core";
import type { NamedSystems, Properties } from "@sheaf/model";
import type { StatedArea } from "../spaces/stated-area.ts";
import type { Instance } from "../step/instance.ts";
import { HASH_BITS } from "../step/record-bytes.ts";
import type { Records } from "../step/records.ts";
import { PropertyReader, type Entry } from "./properties.ts";
import type { PropertyKeys } from "./property-keys.ts";
import { storedValue } from "./stored-value.ts";
import type { Units } from "./units.ts";

const MAX_CACHED = 50_000;

/** A property set or quantity set, or several of one name merged. */
export interface PropertySet {
  name: string;
  entries: Entry[];
  /** The entries that have a value, as node properties. */
  values: Properties;
  /** The key and the unit of each number in the set. */
  measures: [string, string][];
  areas: StatedArea[];
  /** A rough estimate of the set's size in a transaction. */
  bytes: number;
  /** What it says of an element's systems. This is undefined until an element has the set, and null for nothing. */
  namedSystems: NamedSystems | null | undefined;
}

/** This relationship is read as a set with the same name as the set that it overrides. */
const OVERRIDE = "IfcRelOverridesProperties";

function membersAttributeOf(set: Instance): string {
  if (set.isA(OVERRIDE)) return "OverridingProperties";
  return set.isA("IfcElementQuantity") ? "Quantities" : "HasProperties";
}

/** Reads sets. Many objects have the same one, and many sets have the very same values: each is built once. */
export class SetReader {
  private readonly properties: PropertyReader;
  private readonly byId = new Map<number, PropertySet>();
  private readonly byContent = new Map<number, PropertySet>();
  private serials = 0;

  constructor(
    private readonly records: Records,
    private readonly units: Units,
    private readonly keys: PropertyKeys,
    limits: Limits,
  ) {
    this.properties = new PropertyReader(records, units, limits);
  }

  /** Parses, all together, the sets that `merged` will be asked for. */
  load(ids: Iterable<number>): void {
    if (this.byId.size + this.byContent.size > MAX_CACHED) for (const kept of [this.byId, this.byContent]) kept.clear();
    const unread = [...new Set(ids)].filter((id) => !this.byId.has(id)).sort((a, b) => a - b);
    // Plain loops, because flatMap is several times slower, and this is the hottest path of an import.
    const sets: { set: Instance; members: number[] }[] = [];
    const wanted: number[] = [];
    // All are parsed before any is looked at, which fixes the order of the findings.
    const all = [...this.records.read(unread, { anonymous: true })];
    for (const set of all) {
      if (set.misfits.length > 0) {
        this.records.leaveOut(set);
        continue;
      }
      const members = this.records.targets(set, membersAttributeOf(set));
      sets.push({ set, members });
      for (const id of members) wanted.push(id);
    }
    const found = this.properties.read(wanted);
    let index = 0;
    for (const { set, members } of sets) {
      const entries = this.predefined(set);
      for (const end = index + members.length; index < end; index++)
        for (const entry of found[index] ?? []) entries.push(entry);
      this.byId.set(set.id, this.setOf(this.nameOf(set), entries));
    }
  }

  /** Returns the loaded sets with these ids, without merging them. */
  each(ids: number[]): PropertySet[] {
    return ids.map((id) => this.byId.get(id)).filter((set) => set !== undefined);
  }

  /** One set for each name among `ids`. Where sets of one name both have a property, the earlier wins. */
  merged(ids: number[]): PropertySet[] {
    const sets = this.each(ids);
    const names = new Set<string>();
    for (const { name } of sets) names.add(name);
    if (names.size === sets.length) return sets;
    return Array.from(groupBy(sets, ({ name }) => name).values(), (namesakes) => this.joined(namesakes));
  }

  private joined(sets: PropertySet[]): PropertySet {
    const first = sets[0] as PropertySet;
    if (sets.length === 1) return first;
    const entries: Entry[] = [];
    for (const set of sets) for (const entry of set.entries) entries.push(entry);
    return this.setOf(first.name, entries);
  }

  private nameOf(set: Instance): string {
    const overridden = set.isA(OVERRIDE) ? this.records.follow(set, "RelatingPropertyDefinition")[0] : undefined;
    const named = overridden ?? set;
    return named.text("Name") || named.entity.name;
  }

  private setOf(name: string, entries: Entry[]): PropertySet {
    let hash = 0;
    for (const entry of entries) hash = (Math.imul(hash, 1_000_003) + (entry.serial ??= ++this.serials)) | 0;
    for (let index = 0; index < name.length; index++) hash = (Math.imul(hash, 31) + name.charCodeAt(index)) | 0;
    const known = this.byContent.get(hash & HASH_BITS);
    if (
      known?.name === name &&
      known.entries.length === entries.length &&
      known.entries.every((entry, index) => entry === entries[index])
    )
      return known;
    const set = this.build(name, entries);
    this.byContent.set(hash & HASH_BITS, set);
    return set;
  }

  /** Sets such as IfcDoorLiningProperties hold their values in attributes. */
  private predefined(set: Instance): Entry[] {
    if (set.isA("IfcPropertySet") || set.isA("IfcElementQuantity") || set.isA(OVERRIDE)) return [];
    return set.definition.attributes.slice(4).flatMap(({ name, type }) => {
      const stored = storedValue(set.get(name), type, this.units);
      return stored ? [{ name, ...stored }] : [];
    });
  }

  private build(name: string, all: Entry[]): PropertySet {
    const set: PropertySet = {
      name,
      entries: all,
      values: {},
      measures: [],
      areas: [],
      bytes: 0,
      namedSystems: undefined,
    };
    const seen = new Set<string>();
    for (const { name: property, value, unit, statedArea } of all) {
      if (statedArea) set.areas.push(statedArea);
      if (seen.has(property)) continue;
      seen.add(property);
      if (value === null) continue;
      const key = this.keys.of(name, property);
      set.values[key] = value;
      set.bytes += 40 + (typeof value === "string" ? value.length : Array.isArray(value) ? value.join().length : 0);
      if (unit !== undefined) set.measures.push([key, unit]);
    }
    return set;
  }
}
