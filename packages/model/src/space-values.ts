import { foldCellText } from "@sheaf/core";
import type { Properties, Scalar, SpaceValues } from "./model.ts";

/** Each space's own values and property sets, by step id. Spaces share the sets that are alike. */
export type SpaceProperties = Map<number, Properties[]>;

const textOf = (value: Scalar): string =>
  typeof value === "number" ? String(Number(value.toPrecision(12))) : String(value).trim();

/** Picks the properties that a share sheet's rules go by from all the spaces' properties. */
export function spaceValuesOf(spaces: SpaceProperties, wanted: string[]): SpaceValues {
  const byKey = new Map(wanted.map((key) => [foldCellText(key), new Map<number, string[]>()]));
  /** Maps each property name seen so far to its entry in `byKey`, so that a name is folded only once. */
  const seen = new Map<string, Map<number, string[]> | undefined>();
  for (const [stepId, sets] of byKey.size > 0 ? spaces : []) {
    for (const [key, value] of sets.flatMap((set) => Object.entries(set))) {
      if (!seen.has(key)) seen.set(key, byKey.get(foldCellText(key)));
      const values = seen.get(key);
      const texts = values ? [value].flat().map(textOf).filter(Boolean) : [];
      if (values && texts.length > 0) values.set(stepId, [...(values.get(stepId) ?? []), ...texts]);
    }
  }
  return { keys: [...seen.keys()], byKey };
}
