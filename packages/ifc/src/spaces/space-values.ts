import { foldCellText } from "@sheaf/core";
import type { Properties, Scalar, SpaceValues } from "@sheaf/model";

const textOf = (value: Scalar): string =>
  typeof value === "number" ? String(Number(value.toPrecision(12))) : String(value).trim();

/** Keeps, of the spaces' properties, those that a share sheet's rules go by. */
export class SpaceValueCollector {
  private readonly byKey: SpaceValues["byKey"];
  /** For each name that has come by, where its values go. */
  private readonly seen = new Map<string, Map<number, string[]> | undefined>();

  constructor(wanted: string[]) {
    this.byKey = new Map(wanted.map((key) => [foldCellText(key), new Map<number, string[]>()]));
  }

  get values(): SpaceValues {
    return { keys: [...this.seen.keys()], byKey: this.byKey };
  }

  add(stepId: number, sets: Properties[]): void {
    if (this.byKey.size === 0) return;
    for (const [key, value] of sets.flatMap((set) => Object.entries(set))) {
      if (!this.seen.has(key)) this.seen.set(key, this.byKey.get(foldCellText(key)));
      const values = this.seen.get(key);
      const texts = values ? [value].flat().map(textOf).filter(Boolean) : [];
      if (values && texts.length > 0) values.set(stepId, [...(values.get(stepId) ?? []), ...texts]);
    }
  }
}
