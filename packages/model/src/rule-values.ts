import { foldCellText } from "@sheaf/core";
import type { Properties, RuleValues, Scalar } from "./model.ts";
import { classByType } from "./network/element-types.ts";

/** Some objects' own values and property sets, by step id. Objects share the sets that are alike. */
export type ObjectProperties = Map<number, Properties[]>;

const textOf = (value: Scalar): string =>
  typeof value === "number" ? String(Number(value.toPrecision(12))) : String(value).trim();

/** To a rule, an IfcFlowMovingDevice whose type is an IfcPumpType is an IfcPump too. */
function classesByType([{ ifcClass, typeClass } = {}]: Properties[]): Properties[] {
  const byType = typeof typeClass === "string" ? classByType(ifcClass as string, typeClass) : undefined;
  return byType === undefined || byType === ifcClass ? [] : [{ ifcClass: byType }];
}

/** Picks the properties that a sheet's rules go by from all these objects' properties. */
export function ruleValuesOf(objects: ObjectProperties, wanted: string[]): RuleValues {
  const byKey = new Map(wanted.map((key) => [foldCellText(key), new Map<number, string[]>()]));
  /** Maps each property name seen so far to its entry in `byKey`, so that a name is folded only once. */
  const seen = new Map<string, Map<number, string[]> | undefined>();
  for (const [stepId, sets] of byKey.size > 0 ? objects : []) {
    for (const [key, value] of [...sets, ...classesByType(sets)].flatMap((set) => Object.entries(set))) {
      if (!seen.has(key)) seen.set(key, byKey.get(foldCellText(key)));
      const values = seen.get(key);
      const texts = values ? [value].flat().map(textOf).filter(Boolean) : [];
      if (values && texts.length > 0) values.set(stepId, [...(values.get(stepId) ?? []), ...texts]);
    }
  }
  return { keys: [...seen.keys()], byKey };
}
