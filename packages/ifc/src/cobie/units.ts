// Reads units as people spell them, such as "squaremeters", "sq. ft." or "m²".
import { foldCellText } from "@sheaf/core";

export type Dimension = "length" | "area" | "volume" | "mass" | "voltage" | "current" | "power";

export interface SpeltUnit {
  dimension: Dimension;
  /** How many of the SI unit it is. */
  factor: number;
  name: string;
}

const METRE = "(metre|meter|mètre|metro)[sn]?";
const LENGTHS: [name: string, spellings: string, metres: number][] = [
  ["metre", `m|${METRE}`, 1],
  ["millimetre", `mm|milli${METRE}`, 0.001],
  ["centimetre", `cm|centi${METRE}|zentimeter`, 0.01],
  ["kilometre", `km|kilo${METRE}`, 1000],
  ["foot", "f|ft|foot|feet|'", 0.3048],
  ["inch", 'in|inch|inches|"', 0.0254],
  ["yard", "yd|yds|yards?", 0.9144],
];
const POWERS: [Dimension, prefix: string, before: string, after: string, exponent: number][] = [
  ["length", "", "linear|decimal", "", 1],
  ["area", "square ", "square|sq|s|quadrat|q", "2|squared|sq|carrés?", 2],
  ["volume", "cubic ", "cubic|cu|cb|kubik", "3|cubed|cubes?", 3],
];
const OTHERS: [name: string, spellings: string, Dimension, factor: number][] = [
  ["hectare", "ha|hectares?", "area", 10_000],
  ["acre", "acres?", "area", 4046.8564224],
  ["litre", "l|(litre|liter)s?", "volume", 0.001],
  ["kilogram", "kgs?|kilogram(me)?s?", "mass", 1],
  ["pound", "lbs?|pounds?", "mass", 0.45359237],
  ["volt", "v|volts?", "voltage", 1],
  ["ampere", "a|amps?|amperes?", "current", 1],
  ["watt", "w|watts?", "power", 1],
  ["kilowatt", "kw|kilowatts?", "power", 1000],
];

const UNITS: [RegExp, SpeltUnit][] = [
  ...POWERS.flatMap(([dimension, prefix, before, after, exponent]) =>
    LENGTHS.map(([name, spellings, metres]): [RegExp, SpeltUnit] => [
      new RegExp(`^((${before})(${spellings})|(${spellings})(${after}))$`),
      { dimension, factor: Number((metres ** exponent).toPrecision(12)), name: prefix + name },
    ]),
  ),
  ...OTHERS.map(([name, spellings, dimension, factor]): [RegExp, SpeltUnit] => [
    new RegExp(`^(${spellings})$`),
    { dimension, factor, name },
  ]),
];

/** Gives undefined for a unit that Sheaf does not know. An abbreviation in brackets, as in "square feet (SF)", is skipped. */
export function readUnit(text: string | undefined): SpeltUnit | undefined {
  const bare = foldCellText(text ?? "").replace(/(?<=.)\(.*\)$|[\s._^()-]/g, "");
  return UNITS.find(([spellings]) => spellings.test(bare))?.[1];
}
