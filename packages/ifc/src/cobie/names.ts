// COBie's rows refer to each other by name.
import { appendTo, foldCellText } from "@sheaf/core";

const SEPARATOR = /\s*[,;\n]\s*/;

/** Names match in any letter case, and whatever blanks stand round their commas. */
export const nameKey = (name: string): string => name.split(SEPARATOR).map(foldCellText).join(",");

/** A spreadsheet drops the zeros of 007 and of 1.10. */
const numberKey = (name: string): number | undefined =>
  /^\d{1,15}(\.\d{1,15})?$/.test(name) ? Number(name) : undefined;

/** One name of a list, and all that it fits. */
export interface Mention<Item> {
  name: string;
  items: Item[];
}

export class NameIndex<Item extends { name: string | undefined }> {
  private readonly byKey = new Map<string, Item[]>();
  private readonly byNumber = new Map<number | undefined, Item[]>();
  private mostParts = 1;

  add(item: Item): void {
    if (item.name === undefined) return;
    appendTo(this.byKey, nameKey(item.name), item);
    appendTo(this.byNumber, numberKey(item.name), item);
    this.mostParts = Math.max(this.mostParts, item.name.split(SEPARATOR).length);
  }

  /** Of names that differ only in letter case, the one that is spelt alike is meant. */
  find(name: string): Item[] {
    const number = numberKey(name);
    const numbered = number === undefined ? [] : (this.byNumber.get(number) ?? []);
    const found = this.byKey.get(nameKey(name)) ?? numbered;
    const alike = found.length > 1 ? found.filter((item) => item.name === name) : [];
    return alike.length > 0 ? alike : found;
  }

  /** Splits a list at its commas. A name may itself hold some, so the split is that with the fewest unknown parts, and then the fewest names. */
  findAll(list: string): Mention<Item>[] {
    const parts = list.split(SEPARATOR).filter(Boolean);
    const whole = this.find(list);
    if (whole.length > 0) return [{ name: list, items: whole }];
    // `best[end]` is the best split of the parts before `end`, by its last name.
    const best: { cost: number; start: number; mention?: Mention<Item> }[] = [{ cost: 0, start: 0 }];
    for (let end = 1; end <= parts.length; end++) {
      for (let start = Math.max(0, end - this.mostParts); start < end; start++) {
        const name = parts.slice(start, end).join(", ");
        const items = this.find(name);
        if (items.length === 0 && start < end - 1) continue;
        const cost = (best[start]?.cost ?? 0) + (items.length > 0 ? 1 : parts.length + 1);
        if (cost < (best[end]?.cost ?? Infinity)) best[end] = { cost, start, mention: { name, items } };
      }
    }
    const mentions: Mention<Item>[] = [];
    for (let step = best[parts.length]; step?.mention; step = best[step.start]) mentions.push(step.mention);
    return mentions.reverse();
  }
}

/** Gives the value that most of a list's are, and of several such the first. */
export function commonest<Value>(values: Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}
