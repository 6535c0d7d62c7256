import { foldName } from "@sheaf/core";
import { toSi, type Units } from "../read/units.ts";
import type { Instance } from "../step/instance.ts";
import { Typed, untyped } from "../step/values.ts";

/** The names of a floor area, best first. Those of one list rank equally. */
const RANKED_NAMES = [
  ["NetFloorArea"],
  ["GrossFloorArea"],
  ["GSA BIM Area"],
  ["Area", "FloorArea", "horizontal area", "GSA Space Areas"].concat(
    // What Revit writes for Area in other languages.
    ["Fläche", "Surface", "Superficie", "Área", "Oppervlakte", "Площадь", "面積", "面积"],
  ),
];
const LOOSE_RANK = RANKED_NAMES.length - 1;
const STANDARD_SETS = ["Qto_SpaceBaseQuantities", "BaseQuantities"];

const keyOf = (name: string): string => foldName(name).replace(/\s/g, "");
const AREA_NAMES = new Map(RANKED_NAMES.flatMap((names, rank) => names.map((name) => [keyOf(name), { name, rank }])));

/** One quantity or property that states a floor area. */
export interface StatedArea {
  /** The area is in m². */
  area: number;
  /** The property's name, as `RANKED_NAMES` spells it. */
  areaSource: string;
  rank: number;
  isQuantity: boolean;
  hasOwnUnit: boolean;
}

/** What a quantity or single value states of a floor area, if anything. */
export function statedAreaIn(property: Instance, units: Units, unitId: number | undefined): StatedArea | undefined {
  const isQuantity = property.isA("IfcQuantityArea");
  const datum = property.get(isQuantity ? "AreaValue" : "NominalValue");
  const number = untyped(datum);
  if (typeof number !== "number" || !(number > 0)) return undefined;
  const named = AREA_NAMES.get(keyOf(property.text("Name") ?? ""));
  const measure = datum instanceof Typed ? datum.type : "";
  // A bare number under a loose name such as Area may be anything, such as a district's code.
  const isBareArea = /^Ifc(Real|NumericMeasure)$/.test(measure) && named?.rank !== LOOSE_RANK;
  if (!named || !(isQuantity || measure === "IfcAreaMeasure" || isBareArea)) return undefined;
  const unit = units.of("IfcAreaMeasure", unitId);
  const area = unit ? toSi(number, unit) : NaN;
  if (!Number.isFinite(area)) return undefined;
  return { area, areaSource: named.name, rank: named.rank, isQuantity, hasOwnUnit: unitId !== undefined };
}

/** The best of the areas that these sets state: by name, then the standard's set, then a quantity, then the first. */
export function bestStatedArea(sets: { name: string; areas: StatedArea[] }[]): StatedArea | undefined {
  const candidates = sets.flatMap(({ name, areas }) =>
    areas.map((stated) => ({ stated, isStandard: STANDARD_SETS.includes(name) })),
  );
  return candidates.sort(
    (a, b) =>
      a.stated.rank - b.stated.rank ||
      Number(b.isStandard) - Number(a.isStandard) ||
      Number(b.stated.isQuantity) - Number(a.stated.isQuantity),
  )[0]?.stated;
}
