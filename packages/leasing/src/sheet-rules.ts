import { didYouMean, foldCellText, listSome, matcherOf, parseRule, RULE_EXAMPLE, type Condition } from "@sheaf/core";
import { isEquipment, type Floor, type Model, type RuleValues } from "@sheaf/model";
import type { SheetRow } from "./read-sheet.ts";
import { RowError } from "./row-error.ts";

const PLACEHOLDER = /\{([^{}]+)\}/g;
const MAX_ZONES_OF_A_SPACE = 1_000;

/** What a rule can pick, and how its messages speak of that. */
interface Candidates {
  stepIds: number[];
  /** The objects that have values, and that no rule picks. */
  unpicked: number[];
  noun: string;
  /** The word for the candidates and the unpicked together. */
  anyNoun: string;
  usualKeys: string;
  example: string;
}

const placeholdersOf = (zone: string): string[] => [...zone.matchAll(PLACEHOLDER)].map(([, key = ""]) => key.trim());

/** Lists the properties that some rows go by. */
export function ruleKeysOf(rows: { zone?: string; system?: string; where: string }[] = []): string[] {
  const keys = rows.flatMap(({ zone, system, where }) => [
    ...placeholdersOf(zone ?? system ?? ""),
    ...(parseRule(where) ?? []).map(({ key }) => key),
  ]);
  return [...new Set(keys)];
}

/** Picks rooms or elements by `where`, and fills in the `{key}` of a zone's or a system's name. */
export class SheetRules {
  private readonly knownKeys: Set<string>;
  /** What each rule picks is cached, because many rows share a rule, such as one row for each tenant. */
  private readonly picked = new Map<string, number[]>();

  private constructor(
    private readonly values: RuleValues,
    private readonly candidates: Candidates,
  ) {
    this.knownKeys = new Set(values.keys.map(foldCellText));
  }

  static forRooms(values: RuleValues, floor: Floor): SheetRules {
    const spaces = [...floor.spaces.keys()];
    return new SheetRules(values, {
      stepIds: spaces.filter((stepId) => floor.kindOf(stepId) === "room"),
      unpicked: spaces.filter((stepId) => floor.kindOf(stepId) !== "room"),
      noun: "room",
      anyNoun: "space",
      usualKeys: "name, longName, storey",
      example: RULE_EXAMPLE,
    });
  }

  static forEquipment(values: RuleValues, { objects }: Model): SheetRules {
    return new SheetRules(values, {
      stepIds: [...objects.values()].filter(isEquipment).map(({ stepId }) => stepId),
      unpicked: [],
      noun: "distribution element",
      anyNoun: "distribution element",
      usualKeys: "name, ifcClass, typeName, storey",
      example: "ifcClass = IfcLightFixture and storey = Ground floor",
    });
  }

  /** Gives the step ids of what a rule picks. It throws where that is nothing. */
  pick(where: string): number[] {
    const known = this.picked.get(where);
    if (known) return known;
    const conditions = parseRule(where);
    if (!conditions) throw new RowError(`"${where}" is no rule; write one such as ${this.candidates.example}`);
    let { stepIds } = this.candidates;
    for (const condition of conditions) {
      stepIds = this.fitting(stepIds, condition);
      if (stepIds.length === 0) throw new RowError(this.whyNone(condition));
    }
    this.picked.set(where, stepIds);
    return stepIds;
  }

  /** In a row that names its member, braces that hold no key are part of the group's name. */
  makesGroups(name: string, { where }: Pick<SheetRow, "where">): boolean {
    return placeholdersOf(name).some((key) => where !== "" || this.knownKeys.has(foldCellText(key)));
  }

  /** The names that a zone or a system has for one member: none where it lacks a value, and one for each value of a list. */
  groupNames(zone: string, stepId: number): string[] {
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
        `no ${this.candidates.anyNoun} has the property "${key}".${near || ` Write ${this.candidates.usualKeys}, or a set's name, a dot and a property's`}`,
      );
    }
    return this.values.byKey.get(foldCellText(key)) ?? new Map<number, string[]>();
  }

  /** An empty text fits the objects that have no value. */
  private fitting(stepIds: number[], { key, text }: Condition): number[] {
    const values = this.valuesOf(key);
    const fits = matcherOf(text);
    return stepIds.filter((stepId) => values.get(stepId)?.some(fits) ?? text === "");
  }

  private whyNone(condition: Condition): string {
    const { key, text } = condition;
    const { stepIds, unpicked, noun } = this.candidates;
    if (this.fitting(stepIds, condition).length > 0)
      return `no ${noun} fits all the rule's conditions at once; loosen one`;
    if (this.fitting(unpicked, condition).length > 0)
      return `${key} = ${text} fits only outlines, parts, outdoor or excluded spaces, which no rule picks; name them as members`;
    const values = [...new Set(stepIds.flatMap((stepId) => this.valuesOf(key).get(stepId) ?? []))];
    return `no ${noun} has ${key} = ${text}.${didYouMean(text.replaceAll("*", ""), values) || ` Its values are ${listSome(values, 8)}`}`;
  }
}
