import { appendTo } from "@sheaf/core";
import { Extent, type SpaceFacts } from "@sheaf/model";
import type { Reading } from "../read/reading.ts";
import { elevationOf, storeyFinder } from "../read/storeys.ts";
import type { Instance } from "../step/instance.ts";
import type { SpaceShapes } from "./space-shapes.ts";

/**
 * Returns the word that marks a space or a space type, such as GFA. IFC2X3 has InteriorOrExteriorSpace instead of
 * PredefinedType.
 */
function markOf(object: Instance): string {
  const mark = object.text("PredefinedType") ?? object.text("InteriorOrExteriorSpace") ?? "";
  const ownWord = mark === "USERDEFINED" ? (object.text("ObjectType") ?? object.text("ElementType")) : undefined;
  return (ownWord ?? mark).trim().toUpperCase();
}

/** Maps each space to the spaces that it aggregates, and a spatial zone also to those that it references. */
function statedCovers({ records, relationships }: Reading, spaces: Set<number>): Map<number, number[]> {
  const covers = new Map<number, number[]>();
  for (const { type, starts, end } of relationships) {
    if (!spaces.has(end)) continue;
    const isReference = type === "REFERENCED_IN" || type === "CONTAINED_IN";
    if (type !== "PART_OF" && !(isReference && records.isA(end, "IfcSpatialZone"))) continue;
    for (const start of starts) if (spaces.has(start)) appendTo(covers, end, start);
  }
  return covers;
}

/** Gives each spatial zone that names no spaces those that lie within its shape. */
async function coverByShape(facts: SpaceFacts[], spaces: Instance[], shapes: SpaceShapes): Promise<void> {
  const unlinked = facts.filter(({ isSpatialZone, covers }) => isSpatialZone && covers.length === 0);
  const unlinkedIds = new Set(unlinked.map(({ stepId }) => stepId));
  const extents = new Map<number, Extent>();
  async function measure(toMeasure: Instance[]): Promise<void> {
    for (const space of toMeasure) {
      const { footprint } = await shapes.of(space);
      if (footprint) extents.set(space.id, new Extent(footprint));
    }
  }
  await measure(spaces.filter(({ id }) => unlinkedIds.has(id)));
  if (extents.size > 0) await measure(spaces.filter(({ id }) => !unlinkedIds.has(id)));

  for (const zone of unlinked) {
    const zoneExtent = extents.get(zone.stepId);
    zone.overlaps = [];
    for (const [stepId, extent] of zoneExtent ? extents : []) {
      const relation = stepId === zone.stepId ? "apart" : extent.relationTo(zoneExtent as Extent);
      if (relation === "within") zone.covers.push(stepId);
      else if (relation === "overlapping") zone.overlaps.push(stepId);
    }
  }
  for (const space of extents.size > 0 ? facts : unlinked) if (!extents.has(space.stepId)) space.isUnmeasured = true;
}

/** Reads how each space is marked, and which spaces it covers. */
export async function readSpaceFacts(reading: Reading, spaces: Instance[], shapes: SpaceShapes): Promise<SpaceFacts[]> {
  const storeyOf = storeyFinder(reading.records, reading.relationships);
  const typeIds = new Set(spaces.flatMap(({ id }) => reading.typesOf(id)));
  const typeMarks = new Map([...reading.records.read(typeIds)].map((type) => [type.id, markOf(type)]));
  const covers = statedCovers(reading, new Set(spaces.map(({ id }) => id)));
  const facts = spaces.map((space): SpaceFacts => {
    const isSpatialZone = space.isA("IfcSpatialZone");
    const marks = isSpatialZone ? [] : [markOf(space), ...reading.typesOf(space.id).map((type) => typeMarks.get(type))];
    return {
      stepId: space.id,
      isSpatialZone,
      isGross: marks.includes("GFA"),
      isComplex: space.text("CompositionType") === "COMPLEX",
      isOutdoors: marks.includes("EXTERNAL") && !marks.includes("INTERNAL"),
      storeyId: storeyOf(space.id)?.id,
      elevation: elevationOf(storeyOf(space.id), reading.projectUnits.of(space.id)),
      covers: covers.get(space.id) ?? [],
    };
  });
  // An exporter that marks most spaces EXTERNAL means nothing by it.
  const marked = facts.filter(({ isOutdoors }) => isOutdoors);
  if (2 * marked.length > facts.filter(({ isSpatialZone }) => !isSpatialZone).length)
    for (const space of marked) space.isOutdoors = false;
  await coverByShape(facts, spaces, shapes);
  return facts;
}
