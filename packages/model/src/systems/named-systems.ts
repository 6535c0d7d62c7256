// Many exporters write no systems. Their elements name their systems, board and circuit in properties instead.
import { foldCellText } from "@sheaf/core";
import type { Value } from "../model.ts";
import NAMES from "./property-names.json";

type Meaning = keyof typeof NAMES.properties;

/** What an element's properties name. A board has its own name as `panelName`, and that of its feeder as `supplyFrom`. */
export type NamedSystems = Partial<Record<Meaning, string>>;

interface Property {
  name: string;
  value: Value | null;
  unit?: string;
}

const withoutBlanks = (text: string): string => foldCellText(text).replace(/[\s_]/g, "");

const MEANINGS = new Map(
  Object.entries(NAMES.properties).flatMap(([meaning, names]) =>
    names.map((name) => [withoutBlanks(name), meaning as Meaning] as const),
  ),
);
const NOTHING = new Set(["", ...NAMES.valuesThatNameNothing.map(withoutBlanks)]);

/** Revit writes `<unnamed>`, in the user's language, where there is no name. */
export const namesNothing = (text: string): boolean => NOTHING.has(withoutBlanks(text)) || /^\s*<.*>\s*$/.test(text);

/** Gives the form in which the names of systems are compared. `9, 11` and `9,11` are one circuit. */
export const systemKey = (name: string): string => foldCellText(name).replace(/ ?([,/]) ?/g, "$1");

/** A flag or a measure names no system, such as the thickness of a "Panel". COBie fills a property with its own name. */
function textOf({ name, value, unit }: Property): string | undefined {
  if (value === null || typeof value === "boolean" || unit) return undefined;
  const text = [value].flat().join(",").trim();
  return namesNothing(text) || withoutBlanks(text) === withoutBlanks(name) ? undefined : text;
}

/** Finds what the properties of one set name. */
export class SystemPropertyReader {
  /** A file has few names and many properties, so each name is folded once. */
  private readonly meanings = new Map<string, Meaning | null>();

  /** Of two properties with one name the first counts, as an occurrence's does before its type's. */
  read(properties: Property[]): NamedSystems | undefined {
    let named: NamedSystems | undefined;
    let seen: Set<string> | undefined;
    for (const property of properties) {
      const meaning = this.meaningOf(property.name);
      if (meaning === null || seen?.has(property.name)) continue;
      seen = (seen ?? new Set()).add(property.name);
      const text = textOf(property);
      if (text !== undefined) named = { [meaning]: text, ...named };
    }
    return named;
  }

  private meaningOf(name: string): Meaning | null {
    let meaning = this.meanings.get(name);
    if (meaning === undefined) {
      meaning = MEANINGS.get(withoutBlanks(name)) ?? null;
      this.meanings.set(name, meaning);
    }
    return meaning;
  }
}
