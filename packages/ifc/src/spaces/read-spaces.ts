import { groupBy, inChunks } from "@sheaf/core";
import { Floor, measureOverlaps, type MeasuredRoom, type Properties } from "@sheaf/model";
import type { ObjectSets } from "../read/object-sets.ts";
import { present } from "../read/owner-history.ts";
import type { Reading } from "../read/reading.ts";
import type { Instance } from "../step/instance.ts";
import { settleAreaUnit } from "./area-unit.ts";
import { readSpaceFacts } from "./space-facts.ts";
import type { SpaceShapes } from "./space-shapes.ts";
import { bestStatedArea } from "./stated-area.ts";

const SPACES_AT_ONCE = 500;
/** A shape that is this many times as large as its room's stated area is a placeholder, and says nothing of where it is. */
const PLACEHOLDER_FACTOR = 3;

interface FoundArea {
  area: number;
  areaSource: string;
}

/** A file's spaces and spatial zones. */
export interface Spaces {
  floor: Floor;
  /** The properties that each space's node has beyond its attributes, by step id. */
  properties: Map<number, Properties>;
}

/** Adds up the areas of the spaces that a space covers. Returns undefined unless all of them have an area. */
function areaOfCovered(floor: Floor, stepId: number, areas: Map<number, FoundArea>): FoundArea | undefined {
  const parts = floor.counting(floor.covering.below(stepId)).map((space) => areas.get(space)?.area ?? NaN);
  const area = parts.reduce((sum, part) => sum + part, 0);
  return area > 0 ? { area, areaSource: "rooms" } : undefined;
}

function reportUnread({ records: { findings } }: Reading, space: Instance, why: string, found?: FoundArea): void {
  const instead = found?.areaSource === "rooms" ? "the sum of the spaces that it covers" : "what its type states";
  findings.add(
    "SHAPE_UNREAD",
    space.id,
    `${space.toString()} states no floor area, and has no footprint, because ${why}. ${found ? `Its area is ${instead}` : "Totals leave it out"}. Export it with its base quantities.`,
  );
  findings.addToScope("SHAPE_UNREAD", { objects: [space.id] });
}

async function areaOfShape(reading: Reading, space: Instance, shapes: SpaceShapes): Promise<FoundArea | undefined> {
  const { footprint } = await shapes.of(space);
  if (!footprint) return undefined;
  const units = reading.projectUnits.of(space.id);
  if (!units.declares("LENGTHUNIT")) {
    units.reportAssumed(
      ["AREAUNIT"],
      null,
      "The project declares no length unit, so areas from shapes take it to be the metre. Add a LENGTHUNIT to its units.",
    );
  }
  return { area: footprint.area, areaSource: "geometry" };
}

/** Notes which rooms lie on each other. That takes their shapes, even where they state their areas. */
async function findOverlaps(
  floor: Floor,
  spaces: Instance[],
  areas: Map<number, FoundArea>,
  shapes: SpaceShapes,
): Promise<void> {
  const rooms = spaces.filter(({ id }) => floor.kindOf(id) === "room");
  if (rooms.length < 2) return;
  const measured: MeasuredRoom[] = [];
  for (const room of rooms) {
    const shape = await shapes.of(room);
    const footprint = shape.floor ?? shape.footprint;
    const facts = floor.spaces.get(room.id);
    const stated = areas.get(room.id)?.area ?? Infinity;
    if (facts && footprint && footprint.area < PLACEHOLDER_FACTOR * stated) measured.push({ facts, footprint });
  }
  measureOverlaps(measured);
}

/** Settles each project's area unit. It must be done before any object's properties are read. */
export async function settleAreaUnits(
  { records, projectUnits }: Reading,
  sets: ObjectSets,
  shapes: SpaceShapes,
): Promise<void> {
  for (const [units, spaces] of groupBy(records.idsOf("IfcSpace", "IfcSpatialZone"), (id) => projectUnits.of(id)))
    await settleAreaUnit(units, records.read(spaces), sets, shapes);
}

/** Finds each space's floor area and its `floorKind`, by the rules in docs/areas.md. */
export async function readSpaces(
  reading: Reading,
  spaces: Instance[],
  sets: ObjectSets,
  shapes: SpaceShapes,
): Promise<Spaces> {
  const { limits } = reading;
  const floor = new Floor(await readSpaceFacts(reading, spaces, shapes), limits);

  const areas = new Map<number, FoundArea>();
  const lacking: { space: Instance; ofType: FoundArea | undefined; size: number }[] = [];
  for (const chunk of inChunks(spaces, SPACES_AT_ONCE)) {
    sets.load(chunk.map(({ id }) => id));
    for (const space of chunk) {
      const found = bestStatedArea(sets.ofObject(space.id)) ?? (await areaOfShape(reading, space, shapes));
      if (found) areas.set(space.id, found);
      else
        lacking.push({
          space,
          ofType: bestStatedArea(sets.ofType(space.id)),
          size: floor.covering.below(space.id).size,
        });
    }
  }
  // A space covers more than any that it covers, so in this order those have their areas first.
  for (const { space, ofType } of lacking.sort((a, b) => a.size - b.size)) {
    const found = areaOfCovered(floor, space.id, areas) ?? ofType;
    if (found) areas.set(space.id, found);
    const measured = await shapes.of(space);
    if (!measured.footprint && measured.whyUnread) reportUnread(reading, space, measured.whyUnread, found);
  }

  await findOverlaps(floor, spaces, areas, shapes);

  const properties = new Map<number, Properties>();
  for (const { stepId, isGross } of floor.spaces.values()) {
    const { area, areaSource } = areas.get(stepId) ?? {};
    properties.set(
      stepId,
      present({ area, areaSource, floorKind: floor.kindOf(stepId), isGross: isGross || undefined }),
    );
  }
  return { floor, properties };
}
