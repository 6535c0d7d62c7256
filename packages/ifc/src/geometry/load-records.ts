import type { Entity } from "../schema/schema.ts";
import { BAD_TOKEN, Cleaner } from "../step/clean.ts";
import type { Instance } from "../step/instance.ts";
import type { Records } from "../step/records.ts";

const MAX_RECORDS = 500_000;
const MAX_DEPTH = 200;

export interface LoadedRecords {
  instances: Map<number, Instance>;
  /** For each record that cannot be used, a clause that names it and says why. */
  faults: Map<number, string>;
  /** The length of all their attributes. */
  bytes: number;
}

/** The records that some roots lead to, as web-ifc can read them. */
export interface Collected {
  /** By id: the cleaned attributes. */
  bodies: Map<number, string>;
  faults: LoadedRecords["faults"];
  cleaner: Cleaner;
}

/** Follows references from `roots`, but not into the classes that `skips`. */
export function collectRecords(records: Records, roots: number[], skips?: (entity: Entity) => boolean): Collected {
  const faults = new Map<number, string>();
  const bodies = new Map<number, string>();
  const visited = new Set<number>();
  const path = new Set<number>();
  const cleaner = new Cleaner(() => undefined);

  const visit = (id: number): void => {
    const slot = records.index.slotOf(id);
    if (slot < 0) {
      faults.set(id, `#${id} is not in the file`);
      return;
    }
    const entity = records.entityOf(id);
    const fail = (what: string): void => {
      faults.set(id, `${entity?.name ?? records.index.classNames[records.index.classAt(slot)]} (#${id}) ${what}`);
    };
    if (path.has(id)) return fail("refers back to itself");
    if (visited.has(id) || entity?.lineage.has("IfcRepresentationContext")) return;
    if (!entity) return fail("is of a class that no schema has");
    if (skips?.(entity)) return;
    if (path.size > MAX_DEPTH) return fail(`is nested more than ${MAX_DEPTH} deep`);
    if (visited.size > MAX_RECORDS) return fail(`is one of more than ${MAX_RECORDS} records in one shape`);
    visited.add(id);

    const earlier = cleaner.placeholders.length;
    const body = cleaner.clean(id, records.textAt(slot));
    if (cleaner.placeholders.slice(earlier).some((value) => value === BAD_TOKEN || Number.isNaN(value)))
      return fail("holds a value that cannot be read");
    bodies.set(id, body);
    path.add(id);
    for (const [, digits] of body.matchAll(/'[^']*'|#(\d+)/g)) if (digits) visit(cleaner.idOf(Number(digits)));
    path.delete(id);
  };

  for (const root of roots) visit(root);
  return { bodies, faults, cleaner };
}

/** Parses `roots` and all that they refer to in one go, which is far quicker than following each reference. */
export function loadRecords(records: Records, roots: number[], skips?: (entity: Entity) => boolean): LoadedRecords {
  const { bodies, faults } = collectRecords(records, roots, skips);
  const instances = new Map<number, Instance>();
  for (const instance of records.read([...bodies.keys()].filter((id) => !faults.has(id))))
    instances.set(instance.id, instance);
  return { instances, faults, bytes: [...bodies.values()].reduce((sum, { length }) => sum + length, 0) };
}
