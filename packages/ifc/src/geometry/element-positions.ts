import { groupBy } from "@sheaf/core";
import type { Reading } from "../read/reading.ts";
import { inMetres, readBodies, readPortPositions } from "./element-shapes.ts";
import { boundsOf, meanOf, type Vector } from "./vectors.ts";

/**
 * Where elements are, in metres: the centre of the bounding box, else the mean of the ports. An element's own origin
 * can lie rooms away from it, and is never used. `owners` gives each port's element.
 */
export async function readPositions(
  reading: Reading,
  elements: number[],
  owners: Map<number, number>,
): Promise<Map<number, Vector>> {
  const positions = new Map<number, Vector>();
  for (const [units, elementIds] of groupBy(elements, (stepId) => reading.projectUnits.of(stepId))) {
    const metresPerUnit = units.of("IfcLengthMeasure")?.factor;
    if (!metresPerUnit) continue;
    for await (const [element, items] of readBodies(reading, elementIds, units)) {
      const corners = items.flatMap((item) => item.corners);
      const { low, high } = boundsOf(corners);
      if (corners.length > 0) positions.set(element, inMetres(meanOf([low, high]), metresPerUnit));
    }
    const shapeless = new Set(elementIds.filter((element) => !positions.has(element)));
    for (const [element, ports] of readPortPositions(reading, shapeless, owners))
      positions.set(element, inMetres(meanOf(ports), metresPerUnit));
  }
  return positions;
}
