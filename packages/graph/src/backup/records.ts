// What a backup holds of the graph. The objects are not among it: they are read from the files again.
import type { Finding } from "@sheaf/core";

/** A node's properties. JSON does not tell 3 from 3.0, so `integers` names those that are whole numbers, or lists of them. */
export interface NodeRecord {
  properties: Record<string, unknown>;
  integers: string[];
}

export interface ModelRecord {
  kind: "model";
  node: NodeRecord;
  /** The oldest comes first, and the current one last. */
  revisions: NodeRecord[];
  /** The finding SAME_BUILDING rests on the order of the imports, so it is kept. */
  twinFindings: Finding[];
}

export type BackupRecord =
  | ModelRecord
  | { kind: "removed"; node: NodeRecord; revisions: NodeRecord[] }
  | { kind: "factSheet" | "token" | "event"; node: NodeRecord };

/** The moment that a backup shows. */
export interface BackupMoment {
  /** Tells a Sheaf, and every Sheaf that was recovered from it, from all others. */
  origin: string;
  madeAt: string;
  lastEvent: number;
  graphFormat: number;
}

/** Gives a record's properties as the driver must send them. */
export function propertiesOf({ properties, integers }: NodeRecord): Record<string, unknown> {
  const asInteger = (value: unknown): unknown => (Array.isArray(value) ? value.map(BigInt) : BigInt(value as number));
  return { ...properties, ...Object.fromEntries(integers.map((key) => [key, asInteger(properties[key])])) };
}

/** Gives the hashes of the stored files that a record refers to. */
export function filesOfRecord(record: BackupRecord): string[] {
  const nodes = "revisions" in record ? record.revisions : record.kind === "factSheet" ? [record.node] : [];
  return nodes
    .flatMap(({ properties: { sha256, sheetSha256, snapshot } }) => [sha256, sheetSha256, snapshot])
    .filter((hash) => typeof hash === "string");
}
