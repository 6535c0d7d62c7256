import { appendTo, foldCellText } from "@sheaf/core";

export interface Named {
  stepId: number;
  globalId?: string;
  name?: string;
  longName?: string;
}

/** What is left of a room number once a spreadsheet has taken it for a number: 007 is 7, and 1.10 is 1.1. */
function numberKeyOf(text: string): string | undefined {
  return /^[+-]?\d+([.,]\d+)?$/.test(text.trim()) ? String(Number(text.replace(",", "."))) : undefined;
}

/** Finds the spaces, or the zones, that a share sheet's cell can mean. */
export class ShareNames<Item extends Named> {
  private readonly byKey = new Map<string, Item[]>();

  constructor(readonly items: Item[]) {
    for (const item of items) this.index(item);
  }

  add(item: Item): void {
    this.items.push(item);
    this.index(item);
  }

  /** By GlobalId, else name, else long name, else as a number. A cell that holds a number has lost its zeros, so all its spellings count. */
  find(text: string, isNumberCell = false): Item[] {
    const asNumber = `number ${numberKeyOf(text)}`;
    const keys = [
      `id ${text.trim()}`,
      ...(isNumberCell ? [asNumber] : []),
      `name ${foldCellText(text)}`,
      `long ${foldCellText(text)}`,
      asNumber,
    ];
    return keys.map((key) => this.byKey.get(key)).find((found) => found) ?? [];
  }

  private index(item: Item): void {
    const { globalId, name, longName } = item;
    const number = name && numberKeyOf(name);
    for (const key of [
      globalId && `id ${globalId}`,
      name && `name ${foldCellText(name)}`,
      longName && `long ${foldCellText(longName)}`,
      number && `number ${number}`,
    ]) {
      if (key) appendTo(this.byKey, key, item);
    }
  }
}
