import { compareText, foldCellText, foldName, groupBy, parseRule, type Condition } from "@sheaf/core";
import { groupOfUse, type FactRow, type FactSheet, type FactValue } from "./fact-sheet.ts";
import { ValueIndex, type FactObject } from "./value-index.ts";

/** What a row may call a model by. */
export interface ModelNames {
  /** Its name, and its former ones. */
  names: string[];
  building: string | null;
}

/** An object's or a building's facts, by key. */
export type ObjectFacts = Map<string, FactValue>;

/** A row that is ready to be applied. Of two rows, that with the higher rank wins. */
interface Rule {
  rank: number;
  row: FactRow;
  facts: [string, FactValue][];
  conditions: Condition[];
  picksAnyClass: boolean;
}

const CLASS_KEYS = ["ifcclass", "typeclass", "typename"];

/** A spreadsheet makes 7 of the name 007. */
const spellingsOf = (name: string): string[] => [
  ...new Set([foldCellText(name), foldCellText(name).replace(/^0+(?=\d+$)/, "")]),
];

/** Gives the rows of a portfolio's fact sheets to the buildings and objects that they pick. */
export class FactPicker {
  /** Every key, in the spelling of the first sheet that has it. */
  readonly keys: string[];
  /** The keys that rules go by, as they were typed. */
  readonly ruleKeys: string[];
  /** The rules by the building or else the model that they name. Those that name neither are under the empty name. */
  private readonly byName: Map<string, Rule[]>;

  /** `onPick` hears of each row that picks something, with the object's step id unless that is a building. */
  constructor(
    sheets: FactSheet[],
    private readonly onPick?: (row: FactRow, stepIds: number[]) => void,
  ) {
    const spellings = new Map<string, string>();
    const rules: Rule[] = [];
    for (const { keys, rows } of sheets.toSorted((a, b) => compareText(a.name, b.name) || (a.name < b.name ? -1 : 1))) {
      for (const key of keys) if (!spellings.has(foldName(key))) spellings.set(foldName(key), key);
      for (const row of rows) {
        const facts = new Map(
          row.values.map(([index, value]) => [spellings.get(foldName(keys[index] ?? "")) ?? "", value]),
        );
        const use = facts.get("use");
        if (use !== undefined && !facts.has("useGroup")) facts.set("useGroup", groupOfUse(String(use)) ?? "usable");
        const conditions = row.where === "" ? [] : (parseRule(row.where) ?? []);
        const picksAnyClass = conditions.some(({ key }) => CLASS_KEYS.includes(foldCellText(key)));
        rules.push({ rank: rules.length, row, facts: [...facts], conditions, picksAnyClass });
      }
    }
    this.keys = [...spellings.values()];
    this.ruleKeys = [...new Set(rules.flatMap(({ conditions }) => conditions.map(({ key }) => key)))];
    this.byName = groupBy(rules, ({ row }) => foldCellText(row.building || row.model));
  }

  /** Gives the facts of the building that these models make up. */
  ofBuilding(models: ModelNames[]): ObjectFacts {
    const rules = new Set(models.flatMap((model) => this.rulesFor(model)).filter(({ row }) => row.where === ""));
    const inOrder = [...rules].sort((a, b) => a.rank - b.rank);
    for (const { row } of inOrder) this.onPick?.(row, []);
    return new Map(inOrder.flatMap(({ facts }) => facts));
  }

  /** Says which of a model's objects some row may pick. */
  scopeIn(model: ModelNames): "none" | "rooms" | "all" {
    const rules = this.rulesFor(model).filter(({ row }) => row.where !== "");
    return rules.length === 0 ? "none" : rules.some(({ picksAnyClass }) => picksAnyClass) ? "all" : "rooms";
  }

  /** Gives the facts of each object that has any, by step id. */
  ofObjects(model: ModelNames, objects: FactObject[]): Map<number, ObjectFacts> {
    const index = new ValueIndex(objects, this.ruleKeys);
    const found = new Map<number, ObjectFacts>();
    for (const { row, facts, conditions, picksAnyClass } of this.rulesFor(model)) {
      const picked = row.where === "" ? [] : index.pick(conditions).filter(({ isRoom }) => isRoom || picksAnyClass);
      if (picked.length > 0)
        this.onPick?.(
          row,
          picked.map(({ stepId }) => stepId),
        );
      for (const { stepId } of picked) found.set(stepId, new Map([...(found.get(stepId) ?? []), ...facts]));
    }
    return found;
  }

  private rulesFor({ names, building }: ModelNames): Rule[] {
    const asModel = names.flatMap(spellingsOf);
    // A row that was written for a model by itself goes on fitting once that has joined a building.
    const asBuilding = building === null ? asModel : [...asModel, ...spellingsOf(building)];
    const fits = (text: string, spellings: string[]): boolean => text === "" || spellings.includes(foldCellText(text));
    return [...new Set(["", ...asBuilding])]
      .flatMap((name) => this.byName.get(name) ?? [])
      .filter(({ row }) => fits(row.building, asBuilding) && fits(row.model, asModel))
      .sort((a, b) => a.rank - b.rank);
  }
}
