import type { EdgeType, Relationship } from "@sheaf/model";
import type { Instance } from "../step/instance.ts";
import type { Records } from "../step/records.ts";
import { toSi, type Units } from "./units.ts";

/** Finds the storey of a space or an element: the nearest one above it, also through the space or the whole that it is in. */
export function storeyFinder(
  records: Records,
  relationships: Relationship[],
): (stepId: number) => Instance | undefined {
  const storeys = new Map([...records.read(records.idsOf("IfcBuildingStorey"))].map((storey) => [storey.id, storey]));
  const above = new Map<number, number>();
  // A space is tied to its storey by aggregation, and an element by containment. Later kinds override earlier ones.
  const isSpace = (stepId: number): boolean => records.isA(stepId, "IfcSpace") || records.isA(stepId, "IfcSpatialZone");
  const kinds: [EdgeType, (stepId: number) => boolean][] = [
    ["REFERENCED_IN", () => true],
    ["PART_OF", (stepId) => !isSpace(stepId) && !storeys.has(stepId)],
    ["CONTAINED_IN", () => true],
    ["PART_OF", isSpace],
  ];
  for (const [kind, applies] of kinds) {
    for (const { type, starts, end } of relationships) {
      if (type === kind) for (const start of starts) if (applies(start)) above.set(start, end);
    }
  }
  return (stepId) => {
    const seen = new Set<number>();
    let here: number | undefined = stepId;
    while (here !== undefined && !storeys.has(here) && !seen.has(here)) {
      seen.add(here);
      here = above.get(here);
    }
    return storeys.get(here ?? -1);
  };
}

/** Returns a storey's elevation in metres. */
export function elevationOf(storey: Instance | undefined, units: Units): number | undefined {
  const elevation = storey?.number("Elevation");
  const length = units.of("IfcLengthMeasure");
  return elevation !== undefined && length ? toSi(elevation, length) : undefined;
}
