import { appendTo, foldCellText, matcherOf, type Condition } from "@sheaf/core";
import { ruleValuesOf, type Properties, type RuleValues } from "@sheaf/model";

/** An object, with its built-in use and those of its file's values that some rule goes by. */
export interface FactObject {
  stepId: number;
  isRoom: boolean;
  values: Properties;
}

/** Finds the objects that fit a rule. A sheet may have a row for each room, so a value without a star is looked up. */
export class ValueIndex {
  private readonly values: RuleValues;
  private readonly byValue = new Map<string, Map<string, FactObject[]>>();

  constructor(
    private readonly objects: FactObject[],
    keys: string[],
  ) {
    this.values = ruleValuesOf(new Map(objects.map(({ stepId, values }) => [stepId, [values]])), keys);
  }

  pick(conditions: Condition[]): FactObject[] {
    const exact = conditions.find(({ text }) => text !== "" && !text.includes("*"));
    let picked = exact ? (this.indexOf(exact.key).get(foldCellText(exact.text)) ?? []) : this.objects;
    for (const { key, text } of picked.length > 0 ? conditions : []) {
      const values = this.values.byKey.get(foldCellText(key));
      const fits = matcherOf(text);
      picked = picked.filter(({ stepId }) => values?.get(stepId)?.some(fits) ?? text === "");
    }
    return picked;
  }

  private indexOf(key: string): Map<string, FactObject[]> {
    let index = this.byValue.get(key);
    if (index) return index;
    index = new Map();
    const values = this.values.byKey.get(foldCellText(key));
    for (const object of this.objects)
      for (const value of new Set(values?.get(object.stepId)?.map(foldCellText))) appendTo(index, value, object);
    this.byValue.set(key, index);
    return index;
  }
}
