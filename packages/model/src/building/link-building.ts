import { Extent } from "./extent.ts";
import { inCoordinatesOf, type Layout, type LayoutElement } from "./layout.ts";
import type { BuildingModel, Links } from "./links.ts";
import { findRepeats, type Repeat } from "./repeats.ts";
import { SpaceIndex, type PlacedSpace } from "./space-index.ts";

/** An element this many metres from every room is nowhere near them. */
const FAR = 3;
/** Fewer elements than this may well all be on the roof. */
const SEVERAL = 10;

/** Of two models that have one room, the earlier in this order has the original. */
function byPrecedence(a: BuildingModel, b: BuildingModel): number {
  return (
    Number(b.hasSheet) - Number(a.hasSheet) ||
    b.letSpaces - a.letSpaces ||
    a.distributionElements - b.distributionElements ||
    (a.name < b.name ? -1 : 1)
  );
}

const indexOf = (spaces: PlacedSpace[]): SpaceIndex => new SpaceIndex(spaces.filter((space) => !space.isSpatialZone));

interface Rooms {
  /** The building's spaces that repeat none. */
  originals: SpaceIndex;
  repeats: Map<PlacedSpace, Repeat>;
}

function locateAll(
  elements: LayoutElement[],
  own: PlacedSpace[],
  { originals, repeats }: Rooms,
  isShifted: boolean,
): Links["locatedIn"] {
  const ownById = new Map(own.map((space) => [space.stepId, space]));
  const ownRooms = indexOf(isShifted ? own : own.filter((space) => repeats.has(space)));
  function spacesOf({
    container,
    position,
  }: LayoutElement): { space: PlacedSpace; how: "stated" | "inside" | "near" }[] {
    const stated = ownById.get(container ?? NaN);
    const found = position && !isShifted ? originals.locate(position) : [];
    if (stated)
      return found.length > 0 && repeats.get(stated)?.spansOthers ? found : [{ space: stated, how: "stated" }];
    return found.length > 0 || !position ? found : ownRooms.locate(position);
  }
  return elements.flatMap((element) => {
    const found = spacesOf(element).map(({ space, how }) => ({ space: repeats.get(space)?.original ?? space, how }));
    return found
      .filter(({ space }, place) => found.findIndex((other) => other.space === space) === place)
      .map(({ space, how }, place) => ({
        from: element.stepId,
        model: space.model,
        to: space.stepId,
        how,
        isRival: place > 0,
      }));
  });
}

/** Says so where most of a model's elements are far from every room of the others, or none is in one. */
function describeAstray(elements: LayoutElement[], rooms: SpaceIndex, mapsDiffer: boolean): string | undefined {
  const positions = elements.map(({ position }) => position).filter((position) => position !== undefined);
  const far = positions.filter((position) => rooms.around(position, FAR).length === 0).length;
  const isMostlyFar = 2 * far > positions.length;
  const isNoneInside =
    positions.length >= SEVERAL && positions.every((position) => rooms.locate(position).length === 0);
  if (rooms.isEmpty || !(isMostlyFar || isNoneInside)) return undefined;
  const where = isMostlyFar
    ? `${far} of ${positions.length} distribution elements lie more than ${FAR} m from every room`
    : `None of ${positions.length} distribution elements lies in a room`;
  const cause = mapsDiffer ? "Only some of the building's files have a map conversion. " : "";
  return `${where} of the building's other files, so the coordinates may differ, and any room that is found may be wrong. ${cause}Export all files from one origin, or with their map conversions.`;
}

/** Each model's links to the spaces of its building, in the order of `models`. The rules are in docs/networks.md. */
export function linkBuilding(models: BuildingModel[]): Links[] {
  const ranked = [...models.entries()].sort(([, a], [, b]) => byPrecedence(a, b));
  const main = ranked.find(([, { layout }]) => layout.spaces.length > 0)?.[0] ?? 0;
  const layouts = models.map(({ layout }) => inCoordinatesOf(models[main]?.layout as Layout, layout));
  const spaces = layouts.map((layout, model) =>
    layout.spaces.map((space): PlacedSpace => ({
      ...space,
      model,
      extent: space.footprint?.rings.length ? new Extent(space.footprint) : undefined,
    })),
  );
  const repeats = findRepeats(ranked.map(([model]) => spaces[model] ?? []));
  const originals = spaces.flat().filter((space) => !repeats.has(space));
  const rooms = { originals: indexOf(originals), repeats };
  const mapsDiffer = new Set(models.map(({ layout }) => layout.map === undefined)).size > 1;

  return layouts.map(({ elements }, model): Links => {
    const own = spaces[model] ?? [];
    const ownRepeats = own.flatMap((space) => {
      const repeat = repeats.get(space);
      return repeat ? { space, ...repeat } : [];
    });
    // Where GlobalIds show that the coordinates differ, only the file's own rooms say where its elements are.
    const isShifted = 2 * ownRepeats.filter(({ liesElsewhere }) => liesElsewhere).length > ownRepeats.length;
    const repeated = new Set(ownRepeats.map(({ space }) => space.stepId));
    const unplaced = elements.filter(({ container }) => !repeated.has(container ?? NaN));
    const othersRooms = (): SpaceIndex => indexOf(originals.filter((space) => space.model !== model));
    const locatedIn = locateAll(elements, own, rooms, isShifted);
    const located = new Set(locatedIn.map(({ from }) => from));
    return {
      locatedIn,
      locatedTerminals: elements.filter(({ stepId, isTerminal }) => isTerminal && located.has(stepId)).length,
      repeats: ownRepeats.map(({ space, original }) => ({
        from: space.stepId,
        model: original.model,
        to: original.stepId,
      })),
      astray: isShifted || model === main ? undefined : describeAstray(unplaced, othersRooms(), mapsDiffer),
    };
  });
}
