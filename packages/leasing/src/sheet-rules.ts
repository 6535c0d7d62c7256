import { didYouMean, foldCellText, listSome } from "@sheaf/core";
import type { Floor, SpaceValues } from "@sheaf/model";
import type { Sheet, SheetRow } from "./read-sheet.ts";
import { RowError } from "./row-error.ts";

const PLACEHOLDER = /\{([^{}]+)\}/g;
const MAX_ZONES_OF_A_SPACE = 1_000;

interface Condition {
  key: string;
  text: string;
}

/**
 * Parses conditions of the form `key = text`, joined by `and`. An `and` that no further `=` follows is part of a text.
 */
function conditionsOf(where: string): Condition[] | undefined {
  const conditions: Condition[] = [];
  for (const part of where.normalize("NFKC").split(/\sand\s/i)) {
    const sign = part.indexOf("=");
    const last = conditions.at(-1);
    if (sign > 0) conditions.push({ key: part.slice(0, sign).trim(), text: part.slice(sign + 1) });
    else if (last) last.text += ` and ${part}`;
    else return undefined;
  }
  return conditions.map(({ key, text }) => ({ key, text: text.trim().replace(/^["'“„](.*)["'”“]$/, "$1") }));
}

const placeholdersOf = (zone: string): string[] => [...zone.matchAll(PLACEHOLDER)].map(([, key = ""]) => key.trim());

/** The properties of spaces that a sheet goes by. */
export function ruleKeysOf(sheet: Sheet | undefined): string[] {
  const keys = sheet?.rows.flatMap(({ zone, where }) => [
    ...placeholdersOf(zone),
    ...(conditionsOf(where) ?? []).map(({ key }) => key),
  ]);
  return [...new Set(keys)];
}

/** Whether a text fits a pattern that was split at its stars. */
function fits(text: string, [first = "", ...others]: string[]): boolean {
  const last = others.at(-1);
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let offset = first.length;
  for (const piece of others.slice(0, -1)) {
    const found = text.indexOf(piece, offset);
    if (found < 0) return false;
    offset = found + piece.length;
  }
  return text.length - last.length >= offset && text.endsWith(last);
}

/** Picks rooms by `where`, and fills in the `{key}` of a zone's name. */
export class SheetRules {
  private readonly knownKeys: Set<string>;
  private readonly rooms: number[];
  /** Each rule's rooms are cached, because many rows share a rule, such as one row for each tenant. */
  private readonly picked = new Map<string, number[]>();

  constructor(
    private readonly values: SpaceValues,
    private readonly floor: Floor,
  ) {
    this.knownKeys = new Set(values.keys.map(foldCellText));
    this.rooms = [...floor.spaces.keys()].filter((stepId) => floor.kindOf(stepId) === "room");
  }

  /** The step ids of the rooms that a rule picks. It throws where there are none. */
  pick(where: string): number[] {
    const known = this.picked.get(where);
    if (known) return known;
    const conditions = conditionsOf(where);
    if (!conditions)
      throw new RowError(`"${where}" is no rule; write one such as storey = Ground floor and longName = Office*`);
    let rooms = this.rooms;
    for (const condition of conditions) {
      const fitting = this.fitting(rooms, condition);
      if (fitting.length === 0) throw new RowError(this.whyNone(condition));
      rooms = fitting;
    }
    this.picked.set(where, rooms);
    return rooms;
  }

  /** In a row that names its member, braces that hold no key are part of the zone's name. */
  makesZones({ zone, where }: SheetRow): boolean {
    return placeholdersOf(zone).some((key) => where !== "" || this.knownKeys.has(foldCellText(key)));
  }

  /** The names that a zone has for one space: none where it lacks a value, and one for each value of a list. */
  zoneNames(zone: string, stepId: number): string[] {
    let names = [""];
    // Every second piece is a key.
    zone.split(PLACEHOLDER).forEach((piece, index) => {
      const texts = index % 2 === 0 ? [piece] : (this.valuesOf(piece).get(stepId) ?? []);
      if (names.length * texts.length > MAX_ZONES_OF_A_SPACE)
        throw new RowError(`"${zone}" makes over ${MAX_ZONES_OF_A_SPACE} zones of one room; use fewer keys`);
      names = names.flatMap((name) => texts.map((text) => name + text));
    });
    return names;
  }

  private valuesOf(key: string): Map<number, string[]> {
    if (!this.knownKeys.has(foldCellText(key))) {
      const endsSo = this.values.keys.find((known) => foldCellText(known).endsWith(`.${foldCellText(key)}`));
      const near = endsSo ? ` Did you mean "${endsSo}"?` : didYouMean(key, this.values.keys);
      throw new RowError(
        `no space has the property "${key}".${near || " Write name, longName, storey, or a set's name, a dot and a property's"}`,
      );
    }
    return this.values.byKey.get(foldCellText(key)) ?? new Map<number, string[]>();
  }

  /** An empty text fits the spaces that have no value. */
  private fitting(spaces: number[], { key, text }: Condition): number[] {
    const values = this.valuesOf(key);
    const pattern = foldCellText(text).split("*");
    return spaces.filter(
      (stepId) => values.get(stepId)?.some((value) => fits(foldCellText(value), pattern)) ?? text === "",
    );
  }

  private whyNone(condition: Condition): string {
    const { key, text } = condition;
    if (this.fitting(this.rooms, condition).length > 0)
      return "no room fits all the rule's conditions at once; loosen one";
    if (this.fitting([...this.floor.spaces.keys()], condition).length > 0)
      return `${key} = ${text} fits only outlines, parts, outdoor or excluded spaces, which no rule picks; name them as members`;
    const values = [...new Set(this.rooms.flatMap((room) => this.valuesOf(key).get(room) ?? []))];
    return `no room has ${key} = ${text}.${didYouMean(text.replaceAll("*", ""), values) || ` Its values are ${listSome(values, 8)}`}`;
  }
}
