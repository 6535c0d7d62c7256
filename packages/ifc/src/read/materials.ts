import type { Records } from "../step/records.ts";
import { readAssociations } from "./relationships.ts";

/** The attributes that lead from a usage to its set, from a set or list to its parts, and from a part to its material. */
const LEADS_TO_MATERIALS = [
  "ForLayerSet",
  "ForProfileSet",
  "ForProfileEndSet",
  "MaterialLayers",
  "MaterialProfiles",
  "MaterialConstituents",
  "Materials",
  "Material",
];
/** The longest chain has four records: a usage, a set, a part and a material. */
const MAX_DEPTH = 4;

/**
 * Returns the distinct names of the materials that IfcRelAssociatesMaterial gives to each object and type, by step id.
 */
export function readMaterials(records: Records): Map<number, string[]> {
  const associations = readAssociations(records, "IfcRelAssociatesMaterial", "RelatingMaterial");
  const names = new Map<number, string>();
  const parts = new Map<number, number[]>();
  // One level at a time, since records are parsed far quicker together.
  for (let unread = new Set(associations.map(({ target }) => target)); unread.size > 0;) {
    const next: number[] = [];
    for (const definition of records.read(unread)) {
      const inner: number[] = [];
      for (const attribute of LEADS_TO_MATERIALS)
        for (const id of records.targets(definition, attribute)) inner.push(id);
      const name = definition.isA("IfcMaterial") ? definition.text("Name")?.trim() : undefined;
      if (name) names.set(definition.id, name);
      parts.set(definition.id, inner);
      for (const id of inner) next.push(id);
    }
    unread = new Set(next.filter((id) => !parts.has(id)));
  }

  const namesIn = (id: number, depth: number): string[] => {
    const name = names.get(id);
    if (name !== undefined) return [name];
    return depth < MAX_DEPTH ? [...new Set(parts.get(id)?.flatMap((part) => namesIn(part, depth + 1)))] : [];
  };
  const byObject = new Map<number, string[]>();
  for (const { objects, target } of associations) {
    const found = namesIn(target, 1);
    if (found.length === 0) continue;
    for (const stepId of objects) {
      const earlier = byObject.get(stepId);
      byObject.set(stepId, earlier ? [...new Set([...earlier, ...found])] : found);
    }
  }
  return byObject;
}
