import type { LayoutElement } from "./layout.ts";
import { SpaceIndex, type BuildingSpace } from "./space-index.ts";

/** An element this many metres from every room is nowhere near them. */
const FAR_METRES = 3;
/** Fewer elements than this may well all be on the roof. */
const MIN_ELEMENTS = 10;
/** Exporters give some elements under a ceiling to the storey above. A shift moves nearly all. */
const NEARLY_ALL = 0.9;

function describeFar(elements: LayoutElement[], rooms: SpaceIndex): string | undefined {
  const positions = elements.map(({ position }) => position).filter((position) => position !== undefined);
  const far = positions.filter((position) => rooms.around(position, FAR_METRES).length === 0).length;
  if (2 * far > positions.length)
    return `${far} of ${positions.length} distribution elements lie more than ${FAR_METRES} m from every room`;
  if (positions.length >= MIN_ELEMENTS && positions.every((position) => rooms.locate(position).length === 0))
    return `None of ${positions.length} distribution elements lies in a room`;
  return undefined;
}

/**
 * A file that is a whole storey off still has its elements in rooms. That shift shows only if both files name their
 * storeys alike.
 */
function describeOtherStorey(elements: LayoutElement[], rooms: SpaceIndex, storeys: Set<unknown>): string | undefined {
  let compared = 0;
  let elsewhere = 0;
  for (const { position, storey } of elements) {
    const [found] = position && storey !== undefined && storeys.has(storey) ? rooms.locate(position) : [];
    if (found?.space.storey === undefined) continue;
    compared++;
    if (found.space.storey !== storey) elsewhere++;
  }
  if (compared < MIN_ELEMENTS || elsewhere < NEARLY_ALL * compared) return undefined;
  return `${elsewhere} of ${compared} distribution elements belong to one storey, and lie in a room on another storey`;
}

/** Returns a warning's message if a model's elements do not fit the rooms of its building's other models. */
export function describeCoordinateMismatch(
  elements: LayoutElement[],
  rooms: BuildingSpace[],
  mapsDiffer: boolean,
): string | undefined {
  const index = new SpaceIndex(rooms);
  if (index.isEmpty) return undefined;
  const storeys = new Set(rooms.map(({ storey }) => storey));
  const where = describeFar(elements, index) ?? describeOtherStorey(elements, index, storeys);
  if (where === undefined) return undefined;
  const cause = mapsDiffer ? "Only some of the building's files have a map conversion. " : "";
  return `${where} of the building's other files, so the coordinates may differ, and any room that is found may be wrong. ${cause}Export all files from one origin, or with their map conversions.`;
}
