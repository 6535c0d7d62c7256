import { groupBy } from "@sheaf/core";
import { chain, convert, convertLayout, inverseOf, NO_CONVERSION } from "./conversion.ts";
import { describeCoordinateMismatch } from "./coordinate-mismatch.ts";
import type { Conversion, LayoutElement, Position } from "./layout.ts";
import type { BuildingModel, Link, Links } from "./links.ts";
import { findRepeatedObjects, type BuildingObject, type RepeatedObjects } from "./repeated-objects.ts";
import { findRepeats, type Repeat } from "./repeats.ts";
import { isGeoreferenced, shareCoordinates } from "./shared-coordinates.ts";
import { indexRooms, measureSpaces, type BuildingSpace, type SpaceIndex } from "./space-index.ts";

/** Of two models that have one room, the earlier in this order has the original. */
export function byPrecedence(a: BuildingModel, b: BuildingModel): number {
  return (
    Number(b.hasSheet) - Number(a.hasSheet) ||
    b.letSpaces - a.letSpaces ||
    a.distributionElements - b.distributionElements ||
    (a.name < b.name ? -1 : 1)
  );
}

/** Returns the models' indexes by precedence, the first that has spaces, and each model's way into its coordinates. */
function arrange(models: BuildingModel[]): { ranked: number[]; main: number; conversions: Conversion[] } {
  const entries = [...models.entries()].sort(([, a], [, b]) => byPrecedence(a, b));
  const layouts = entries.map(([, { layout }]) => layout);
  const ranked = entries.map(([model]) => model);
  const first = Math.max(
    0,
    layouts.findIndex(({ spaces }) => spaces.length > 0),
  );
  const shared = shareCoordinates(layouts, first);
  const conversions = models.map((_, model) => shared[ranked.indexOf(model)] ?? NO_CONVERSION);
  return { ranked, main: ranked[first] ?? 0, conversions };
}

/** Returns the way from the coordinates of the model at the index `of` to those of that at `on`, as linking takes it. */
export function conversionBetween(models: BuildingModel[], of: number, on: number): Conversion {
  if (of === on) return NO_CONVERSION;
  const { conversions } = arrange(models);
  return chain(conversions[of] ?? NO_CONVERSION, inverseOf(conversions[on] ?? NO_CONVERSION));
}

/** Returns where the elements of the model at the index `of` are, in the coordinates of that at `on`. */
export function positionsOn(models: BuildingModel[], of: number, on: number): [stepId: number, Position][] {
  const conversion = conversionBetween(models, of, on);
  return (models[of]?.layout.elements ?? []).flatMap(({ stepId, position }) =>
    position ? [[stepId, convert(conversion, position)]] : [],
  );
}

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

/** An element that its own file does not locate is where another file has it. This adds to the models' lists. */
function shareRooms(located: Links["locatedIn"][], elements: LayoutElement[][], { originals }: RepeatedObjects): void {
  const roomsOf = located.map((links) => groupBy(links, ({ from }) => from));
  const locatable = elements.map((own) => new Set(own.map(({ stepId }) => stepId)));
  for (const [original, repeats] of groupBy(originals.keys(), (repeat) => originals.get(repeat) as BuildingObject)) {
    const copies = [original, ...repeats].filter(({ model, stepId }) => locatable[model]?.has(stepId));
    const [rooms = []] = copies.map(({ model, stepId }) => roomsOf[model]?.get(stepId)).filter((links) => links);
    for (const { model, stepId } of copies)
      if (!roomsOf[model]?.has(stepId)) located[model]?.push(...rooms.map((link) => ({ ...link, from: stepId })));
  }
}

type Linked = Pick<BuildingObject, "model" | "stepId">;
const link = (from: Linked, to: Linked): Link => ({ from: from.stepId, model: to.model, to: to.stepId });

/** Returns each model's links within its building, in the order of `models`. The rules are in docs/networks.md. */
export function linkBuilding(models: BuildingModel[]): Links[] {
  const { ranked, main, conversions } = arrange(models);
  const layouts = models.map(({ layout }, model) => convertLayout(conversions[model] ?? NO_CONVERSION, layout));
  const spaces = layouts.map(measureSpaces);
  const repeats = findRepeats(ranked.map((model) => spaces[model] ?? []));
  const originals = spaces.flat().filter((space) => !repeats.has(space));
  const rooms = { originals: indexRooms(originals), repeats };
  const mapsDiffer = new Set(models.map(({ layout }) => isGeoreferenced(layout))).size > 1;

  const repeatsById = spaces.map(
    (own) =>
      new Map(
        own.flatMap((space) =>
          repeats.has(space) ? [[space.stepId, { space, ...(repeats.get(space) as Repeat) }]] : [],
        ),
      ),
  );
  const objects = findRepeatedObjects(
    ranked.map((model) => layouts[model]?.objects.map((object) => ({ ...object, model })) ?? []),
    ({ model, stepId }) => repeatsById[model]?.get(stepId)?.original,
  );
  // Where GlobalIds show that the coordinates differ, only the file's own rooms say where its elements are.
  const shifted = repeatsById.map(
    (own) => 2 * [...own.values()].filter(({ liesElsewhere }) => liesElsewhere).length > own.size,
  );
  const located = layouts.map(({ elements }, model) =>
    locateAll(elements, spaces[model] ?? [], rooms, shifted[model] ?? false),
  );
  shareRooms(
    located,
    layouts.map(({ elements }) => elements),
    objects,
  );

  return layouts.map(({ elements }, model): Links => {
    const rank = ranked.indexOf(model);
    const locatedIn = located[model] ?? [];
    const locatedIds = new Set(locatedIn.map(({ from }) => from));
    const locatedByPosition = elements.filter(({ container }) => !repeatsById[model]?.has(container ?? NaN));
    const othersRooms = originals.filter((space) => space.model !== model && !space.isSpatialZone);
    const repeatedObjects = [...objects.originals].filter(([repeat]) => repeat.model === model);
    return {
      locatedIn,
      locatedTerminals: elements.filter(({ stepId, isTerminal }) => isTerminal && locatedIds.has(stepId)).length,
      repeats: [...(repeatsById[model]?.values() ?? [])].map(({ space, original }) => {
        // A share sheet has the last word on the zones of its model's rooms.
        const canStandIn =
          space.globalId !== undefined && space.globalId === original.globalId && !models[original.model]?.hasSheet;
        return { ...link(space, original), ...(canStandIn && { rank }) };
      }),
      repeatedObjects: repeatedObjects.map(([repeat, original]) => ({ ...link(repeat, original), rank })),
      repeatedElements: repeatedObjects.filter(([{ kind }]) => kind === "element").length,
      apart: [...objects.apart]
        .filter(([element]) => element.model === model)
        .map(([element, other]) => link(element, other)),
      coordinateMismatch:
        shifted[model] || model === main
          ? undefined
          : describeCoordinateMismatch(locatedByPosition, othersRooms, mapsDiffer),
    };
  });
}
