import { describeCoordinateMismatch } from "./coordinate-mismatch.ts";
import { Extent } from "./extent.ts";
import { inCoordinatesOf, type Layout, type LayoutElement } from "./layout.ts";
import type { BuildingModel, Links } from "./links.ts";
import { findRepeats, type Repeat } from "./repeats.ts";
import { SpaceIndex, type BuildingSpace } from "./space-index.ts";

/** Of two models that have one room, the earlier in this order has the original. */
function byPrecedence(a: BuildingModel, b: BuildingModel): number {
  return (
    Number(b.hasSheet) - Number(a.hasSheet) ||
    b.letSpaces - a.letSpaces ||
    a.distributionElements - b.distributionElements ||
    (a.name < b.name ? -1 : 1)
  );
}

const indexRooms = (spaces: BuildingSpace[]): SpaceIndex =>
  new SpaceIndex(spaces.filter((space) => !space.isSpatialZone));

interface Rooms {
  /** The building's spaces that are no repeat of another model's space. */
  originals: SpaceIndex;
  repeats: Map<BuildingSpace, Repeat>;
}

function locateAll(
  elements: LayoutElement[],
  ownSpaces: BuildingSpace[],
  { originals, repeats }: Rooms,
  isShifted: boolean,
): Links["locatedIn"] {
  const ownById = new Map(ownSpaces.map((space) => [space.stepId, space]));
  const ownRooms = indexRooms(isShifted ? ownSpaces : ownSpaces.filter((space) => repeats.has(space)));
  function spacesOf({
    container,
    position,
  }: LayoutElement): { space: BuildingSpace; how: "stated" | "inside" | "near" }[] {
    const stated = ownById.get(container ?? NaN);
    const found = position && !isShifted ? originals.locate(position) : [];
    if (stated)
      return found.length > 0 && repeats.get(stated)?.spansOthers ? found : [{ space: stated, how: "stated" }];
    return found.length > 0 || !position ? found : ownRooms.locate(position);
  }
  return elements.flatMap((element) => {
    const found = new Map<BuildingSpace, Links["locatedIn"][number]["how"]>();
    for (const { space, how } of spacesOf(element)) {
      const original = repeats.get(space)?.original ?? space;
      if (!found.has(original)) found.set(original, how);
    }
    return [...found].map(([space, how], index) => ({
      from: element.stepId,
      model: space.model,
      to: space.stepId,
      how,
      isRival: index > 0,
    }));
  });
}

/**
 * Returns each model's links to the spaces of its building, in the order of `models`. The rules are in
 * docs/networks.md.
 */
export function linkBuilding(models: BuildingModel[]): Links[] {
  const ranked = [...models.entries()].sort(([, a], [, b]) => byPrecedence(a, b));
  const main = ranked.find(([, { layout }]) => layout.spaces.length > 0)?.[0] ?? 0;
  const layouts = models.map(({ layout }) => inCoordinatesOf(models[main]?.layout as Layout, layout));
  const spaces = layouts.map((layout, model) =>
    layout.spaces.map((space): BuildingSpace => ({
      ...space,
      model,
      extent: space.footprint?.rings.length ? new Extent(space.footprint) : undefined,
    })),
  );
  const repeats = findRepeats(ranked.map(([model]) => spaces[model] ?? []));
  const originals = spaces.flat().filter((space) => !repeats.has(space));
  const rooms = { originals: indexRooms(originals), repeats };
  const mapsDiffer = new Set(models.map(({ layout }) => layout.map === undefined)).size > 1;

  return layouts.map(({ elements }, model): Links => {
    const ownSpaces = spaces[model] ?? [];
    const ownRepeats = ownSpaces.flatMap((space) => {
      const repeat = repeats.get(space);
      return repeat ? { space, ...repeat } : [];
    });
    // Where GlobalIds show that the coordinates differ, only the file's own rooms say where its elements are.
    const isShifted = 2 * ownRepeats.filter(({ liesElsewhere }) => liesElsewhere).length > ownRepeats.length;
    const repeated = new Set(ownRepeats.map(({ space }) => space.stepId));
    const locatedByPosition = elements.filter(({ container }) => !repeated.has(container ?? NaN));
    const othersRooms = originals.filter((space) => space.model !== model && !space.isSpatialZone);
    const locatedIn = locateAll(elements, ownSpaces, rooms, isShifted);
    const located = new Set(locatedIn.map(({ from }) => from));
    return {
      locatedIn,
      locatedTerminals: elements.filter(({ stepId, isTerminal }) => isTerminal && located.has(stepId)).length,
      repeats: ownRepeats.map(({ space, original }) => ({
        from: space.stepId,
        model: original.model,
        to: original.stepId,
      })),
      coordinateMismatch:
        isShifted || model === main
          ? undefined
          : describeCoordinateMismatch(locatedByPosition, othersRooms, mapsDiffer),
    };
  });
}
