import type { Entity } from "../schema/schema.ts";
import { BAD_TOKEN, Cleaner } from "../step/clean.ts";
import type { Instance } from "../step/instance.ts";
import { Span } from "../step/record-bytes.ts";
import type { Records } from "../step/records.ts";
import type { Part } from "../step/split-record.ts";
import { Reference } from "../step/values.ts";

const MAX_RECORDS = 500_000;
const MAX_DEPTH = 200;

export interface LoadedRecords {
  instances: Map<number, Instance>;
  /** For each record that cannot be used, a clause that names it and says why. */
  faults: Map<number, string>;
  /** The total length of the records' attributes, in bytes. */
  bytes: number;
}

/** The records that some roots lead to, as web-ifc can read them. */
export interface Collected {
  /** Each record's cleaned attributes, by step id. */
  bodies: Map<number, string>;
  faults: LoadedRecords["faults"];
  cleaner: Cleaner;
}

interface Walk {
  /** Tells which classes the walk does not enter. */
  skips?: (entity: Entity) => boolean;
  /** Returns the ids that a record refers to, or undefined if it holds a value that cannot be read. */
  referencesOf: (id: number) => number[] | undefined;
}

/** Follows references from `roots`, and returns the faults that it meets. */
function walk(records: Records, roots: number[], { skips, referencesOf }: Walk): LoadedRecords["faults"] {
  const { index } = records;
  const faults = new Map<number, string>();
  const visited = new Set<number>();
  const path: number[] = [];
  const fail = (id: number, what: string): void => {
    faults.set(
      id,
      `${records.entityOf(id)?.name ?? index.classNames[index.classAt(index.slotOf(id))]} (#${id}) ${what}`,
    );
  };

  const visit = (id: number): void => {
    if (visited.has(id)) return path.includes(id) ? fail(id, "refers back to itself") : undefined;
    if (index.slotOf(id) < 0) return void faults.set(id, `#${id} is not in the file`);
    const entity = records.entityOf(id);
    if (!entity) return fail(id, "is of a class that no schema has");
    if (entity.lineage.has("IfcRepresentationContext") || skips?.(entity)) return;
    if (path.length > MAX_DEPTH) return fail(id, `is nested more than ${MAX_DEPTH} deep`);
    if (visited.size > MAX_RECORDS) return fail(id, `is one of more than ${MAX_RECORDS} records in one shape`);
    visited.add(id);
    const references = referencesOf(id);
    if (!references) return fail(id, "holds a value that cannot be read");
    path.push(id);
    for (const reference of references) visit(reference);
    path.pop();
  };

  for (const root of roots) visit(root);
  return faults;
}

/** Returns undefined if the record holds a value that cannot be read. */
function cleanRecord(
  records: Records,
  id: number,
  cleaner: Cleaner,
): { body: string; references: number[] } | undefined {
  const earlier = cleaner.placeholders.length;
  const body = cleaner.clean(id, records.textAt(records.index.slotOf(id)));
  if (cleaner.placeholders.slice(earlier).some((value) => value === BAD_TOKEN || Number.isNaN(value))) return undefined;
  const references: number[] = [];
  for (const token of body.match(/'[^']*'|#\d+/g) ?? [])
    if (token.startsWith("#")) references.push(cleaner.idOf(Number(token.slice(1))));
  return { body, references };
}

/** Adds the references among `parts`. Returns false if a part is still to be parsed, and so may be faulty. */
function addReferences(parts: (Part | number)[], references: number[]): boolean {
  for (const part of parts) {
    if (part instanceof Reference) references.push(part.id);
    else if (part instanceof Span || (Array.isArray(part) && !addReferences(part, references))) return false;
  }
  return true;
}

export function collectRecords(records: Records, roots: number[]): Collected {
  const bodies = new Map<number, string>();
  const cleaner = new Cleaner(() => undefined);
  function referencesOf(id: number): number[] | undefined {
    const cleaned = cleanRecord(records, id, cleaner);
    if (cleaned) bodies.set(id, cleaned.body);
    return cleaned?.references;
  }
  return { bodies, faults: walk(records, roots, { referencesOf }), cleaner };
}

/** Parses `roots` and all that they refer to in one go, which is far quicker than following each reference. */
export function loadRecords(records: Records, roots: number[], skips?: Walk["skips"]): LoadedRecords {
  const cleaner = new Cleaner(() => undefined);
  const ids: number[] = [];
  let bytes = 0;
  function referencesOf(id: number): number[] | undefined {
    ids.push(id);
    bytes += records.index.lengthAt(records.index.slotOf(id));
    const parts = records.partsOf(id);
    const references: number[] = [];
    return parts && addReferences(parts, references) ? references : cleanRecord(records, id, cleaner)?.references;
  }
  const faults = walk(records, roots, { skips, referencesOf });
  const instances = new Map<number, Instance>();
  for (const instance of records.read(ids.filter((id) => !faults.has(id)))) instances.set(instance.id, instance);
  return { instances, faults, bytes };
}
