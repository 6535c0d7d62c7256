// Decides how the files of one building lie to each other. The rules are in docs/networks.md.
import { chain, convertLayout, inverseOf, movesNothing, NO_CONVERSION } from "./conversion.ts";
import { Fit, positionsOf } from "./fit.ts";
import type { Conversion, Layout } from "./layout.ts";

/** Exporters write a map conversion of zeros where nobody has set one. */
export const isGeoreferenced = ({ map }: Layout): boolean => map !== undefined && !movesNothing(map);

const toWorld = ({ world = NO_CONVERSION }: Layout): Conversion => inverseOf(world);
const toMap = (layout: Layout): Conversion => chain(toWorld(layout), layout.map ?? NO_CONVERSION);
const indexOfLargest = (numbers: number[]): number => numbers.indexOf(Math.max(...numbers));

/**
 * Returns each layout's way onto the map. A file that is not georeferenced may have the local coordinates of one that
 * is, or be drawn in the map's own. Such files go together, unless one of them fits better another way.
 */
function placeOnMap(layouts: Layout[]): Conversion[] {
  const georeferenced = layouts.filter(isGeoreferenced);
  if (georeferenced.length === 0 || georeferenced.length === layouts.length) return layouts.map(toMap);
  const fit = new Fit(georeferenced.map((layout) => convertLayout(toMap(layout), layout)));
  const maps = [...georeferenced.map(({ map = NO_CONVERSION }) => map), NO_CONVERSION];
  const fits = layouts.map((layout) =>
    maps.map((map) => (isGeoreferenced(layout) ? 0 : fit.of(convertLayout(chain(toWorld(layout), map), layout)))),
  );
  const totals = maps.map((_, way) => fits.reduce((sum, own) => sum + (own[way] ?? 0), 0));
  const commonWay = totals.some((total) => total > 0) ? indexOfLargest(totals) : maps.length - 1;
  return layouts.map((layout, index) => {
    if (isGeoreferenced(layout)) return toMap(layout);
    const own = fits[index] ?? [];
    const way = own[commonWay] === Math.max(...own) ? commonWay : indexOfLargest(own);
    return chain(toWorld(layout), maps[way] ?? NO_CONVERSION);
  });
}

/**
 * Some exporters use the WorldCoordinateSystem as their georeference, and leave the placements local. That shows where
 * it takes every element of a file without rooms out of the building, and most would be in rooms without it.
 */
function fitsOnlyAsDrawn(layout: Layout, conversion: Conversion, main: Layout): boolean {
  if (layout.spaces.length > 0 || (!layout.world && !main.world)) return false;
  if (isGeoreferenced(layout) && isGeoreferenced(main)) return false;
  const fit = new Fit([main]);
  return fit.of(convertLayout(conversion, layout)) === 0 && 2 * fit.of(layout) > positionsOf(layout).length;
}

/** Returns, for each of a building's layouts, the conversion into the coordinates of the one at the index `main`. */
export function shareCoordinates(layouts: Layout[], main: number): Conversion[] {
  const onMap = placeOnMap(layouts);
  const fromMap = inverseOf(onMap[main] ?? NO_CONVERSION);
  return layouts.map((layout, index) => {
    const conversion = chain(onMap[index] ?? NO_CONVERSION, fromMap);
    return index === main || fitsOnlyAsDrawn(layout, conversion, layouts[main] as Layout) ? NO_CONVERSION : conversion;
  });
}
