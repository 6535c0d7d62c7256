import { foldName } from "@sheaf/core";
import { Floor, type Layout, type LayoutElement } from "@sheaf/model";
import { readPositions } from "../geometry/element-positions.ts";
import { readMapConversion } from "../geometry/map-conversion.ts";
import { findModelContext, readWorld } from "../geometry/model-context.ts";
import type { Ports } from "../read/ports.ts";
import type { Reading } from "../read/reading.ts";
import { storeyFinder } from "../read/storeys.ts";
import { readLayoutObjects } from "./layout-objects.ts";
import { readSpaceFacts } from "./space-facts.ts";
import type { SpaceShapes } from "./space-shapes.ts";

/** Finds the space that contains an element by relationship, also through the whole that it is a part of. */
function containerFinder({ records, relationships }: Reading): (stepId: number) => number | undefined {
  const above = new Map<number, number>();
  for (const kind of ["PART_OF", "CONTAINED_IN"]) {
    for (const { type, starts, end } of relationships) {
      if (type !== kind) continue;
      for (const start of starts) {
        // Some exporters put an element both in its space and in its storey.
        const earlier = above.get(start);
        if (!records.isA(start, "IfcPort") && (earlier === undefined || !records.isA(earlier, "IfcSpace")))
          above.set(start, end);
      }
    }
  }
  return (stepId) => {
    const seen = new Set<number>();
    let here = above.get(stepId);
    for (; here !== undefined && records.isA(here, "IfcElement") && !seen.has(here); here = above.get(here))
      seen.add(here);
    return here !== undefined && records.isA(here, "IfcSpace") ? here : undefined;
  };
}

/**
 * Where a file's spaces and distribution elements are. With `forItself`, it measures only what it takes to locate the
 * elements in the file's own spaces.
 */
export async function readLayout(
  reading: Reading,
  { roles, owners }: Pick<Ports, "roles" | "owners">,
  shapes: SpaceShapes,
  { forItself }: { forItself: boolean },
): Promise<Layout> {
  const { records, limits } = reading;
  const containerOf = containerFinder(reading);
  const elements = [...roles].flatMap(([stepId, role]): LayoutElement[] =>
    role === "passage" ? [] : [{ stepId, isTerminal: role === "terminal", container: containerOf(stepId) }],
  );
  const wanted = elements.filter(({ container }) => !forItself || container === undefined);
  const positions = await readPositions(
    reading,
    wanted.map(({ stepId }) => stepId),
    owners,
  );
  const storeyOf = forItself ? undefined : storeyFinder(records, reading.relationships);
  const storeyNameOf = (stepId: number): string | undefined =>
    foldName(storeyOf?.(stepId)?.text("Name") ?? "") || undefined;
  for (const element of wanted) {
    element.position = positions.get(element.stepId);
    element.storey = storeyNameOf(element.stepId);
  }

  const instances = [...records.read(records.idsOf("IfcSpace", "IfcSpatialZone"))];
  const floor = new Floor(await readSpaceFacts(reading, instances, shapes), limits);
  const spaces: Layout["spaces"] = [];
  for (const space of instances) {
    spaces.push({
      stepId: space.id,
      globalId: space.text("GlobalId"),
      name: foldName(space.text("Name") ?? "") || foldName(space.text("LongName") ?? "") || undefined,
      isSpatialZone: space.isA("IfcSpatialZone"),
      isOutline: floor.kindOf(space.id) === "outline",
      coveredBy: [...floor.covering.above(space.id)],
      footprint: forItself && positions.size === 0 ? undefined : (await shapes.of(space)).footprint,
      storey: storeyNameOf(space.id),
      elevation: floor.spaces.get(space.id)?.elevation,
    });
  }
  if (forItself) return { spaces, elements, objects: [] };
  const context = findModelContext(records);
  return {
    spaces,
    elements,
    objects: readLayoutObjects(reading, owners),
    world: readWorld(reading, context),
    map: readMapConversion(reading, context),
  };
}
