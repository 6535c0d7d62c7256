import type { Relationship } from "@sheaf/model";
import type { Instance } from "../step/instance.ts";
import type { Records } from "../step/records.ts";
import { toSi, type Units } from "./units.ts";

/** Finds the storey of a space: the nearest one above it by aggregation or containment. */
export function storeyFinder(
  records: Records,
  relationships: Relationship[],
): (stepId: number) => Instance | undefined {
  const storeys = new Map([...records.read(records.idsOf("IfcBuildingStorey"))].map((storey) => [storey.id, storey]));
  const above = new Map<number, number>();
  // Later kinds override earlier ones.
  for (const kind of ["REFERENCED_IN", "CONTAINED_IN", "PART_OF"]) {
    for (const { type, starts, end } of relationships) {
      if (type !== kind) continue;
      for (const start of starts)
        if (records.isA(start, "IfcSpace") || records.isA(start, "IfcSpatialZone")) above.set(start, end);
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

/** In metres. */
export function elevationOf(storey: Instance | undefined, units: Units): number | undefined {
  const elevation = storey?.number("Elevation");
  const length = units.of("IfcLengthMeasure");
  return elevation !== undefined && length ? toSi(elevation, length) : undefined;
}
