import { foldName } from "@sheaf/core";
import { useGroupOf, useOfText, USES, type Use, type UseGroup } from "@sheaf/model";

export type FactValue = string | number;

/** One row of a fact sheet. An empty text picks any building, any model, or no objects. */
export interface FactRow {
  number: number;
  building: string;
  model: string;
  where: string;
  /** The cells that are not empty, by the index of their key in the sheet's `keys`. */
  values: [key: number, value: FactValue][];
}

/** A fact sheet as it is read. It is stored so, as JSON, and may only gain optional fields. */
export interface FactSheet {
  name: string;
  /** The keys as the header spells them, but for `use` and `useGroup`, which are always spelt so. */
  keys: string[];
  rows: FactRow[];
}

const knownUseOf = (text: string): Use | undefined =>
  USES.find((known) => known === foldName(text)) ?? useOfText(text)?.use;

/** Gives the group of an owner's word for a use, or undefined if no word list knows it. */
export function groupOfUse(text: string): UseGroup | undefined {
  const use = knownUseOf(text);
  return use && useGroupOf(use);
}

/** Lists the owner's words that mean one of Sheaf's uses, each with that use. They are added up apart from it. */
export function ownUsesOf({ keys, rows }: FactSheet): string[] {
  const words = rows.flatMap(({ values }) => values.find(([index]) => keys[index] === "use")?.[1].toString() ?? []);
  return [...new Set(words)].flatMap((word) => {
    const use = knownUseOf(word);
    return use && use !== word ? `${word} (${use})` : [];
  });
}

/** Lists the uses that count as usable only because nothing says otherwise. */
export function unknownUsesOf({ keys, rows }: FactSheet): string[] {
  const uses = rows.flatMap(({ values }) => {
    const valueOf = (key: string): FactValue | undefined => values.find(([index]) => keys[index] === key)?.[1];
    return valueOf("useGroup") === undefined ? (valueOf("use")?.toString() ?? []) : [];
  });
  return [...new Set(uses)].filter((use) => groupOfUse(use) === undefined);
}
