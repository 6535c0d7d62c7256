import { appendTo, foldCellText } from "@sheaf/core";

export interface Named {
  stepId: number;
  globalId?: string;
  name?: string;
  longName?: string;
}

/** What is left of a room number once a spreadsheet has taken it for a number: 007 is 7, and 1.10 is 1.1. */
function withoutZeros(text: string): string | undefined {
  return /^[+-]?\d+([.,]\d+)?$/.test(text.trim()) ? String(Number(text.replace(",", "."))) : undefined;
}

/** Whether the text is a number with zeros that a spreadsheet would drop. */
export function hasDroppableZeros(text: string): boolean {
  return (withoutZeros(text) ?? text.replace(",", ".")) !== text.replace(",", ".");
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

  /** Finds items by GlobalId, or else by name, or else by long name. */
  find(text: string): Item[] {
    return this.first([`id ${text.trim()}`, `name ${foldCellText(text)}`, `long ${foldCellText(text)}`]);
  }

  /**
   * Finds rooms as `find` does, or else those whose names become this number in a spreadsheet. If the cell
   * `mayLackZeros`, a room with exactly this spelling is no likelier than those.
   */
  findRoom(text: string, mayLackZeros: boolean): Item[] {
    const asNumber = this.first([`number ${withoutZeros(text)}`]);
    if (mayLackZeros && asNumber.length > 0) return asNumber;
    const found = this.find(text);
    return found.length > 0 || hasDroppableZeros(text) ? found : asNumber;
  }

  private first(keys: string[]): Item[] {
    return keys.map((key) => this.byKey.get(key)).find((found) => found) ?? [];
  }

  private index(item: Item): void {
    const { globalId, name, longName } = item;
    const number = name && withoutZeros(name);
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
