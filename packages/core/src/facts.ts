import { foldName } from "./names.ts";
import { listSome, plural } from "./text.ts";

/** A fact is stored under this name, so that no key of an owner's can overwrite one of Sheaf's or of a file's. */
export const FACT_PREFIX = "fact:";
export const factProperty = (key: string): string => FACT_PREFIX + foldName(key);

/** What came of setting or removing a fact sheet. */
export interface FactsSummary {
  sheet: string;
  isRemoved: boolean;
  /** A later request for the same sheet came first, and stays. */
  superseded?: boolean;
  rows: number;
  keys: string[];
  /** How many buildings and objects the sheet's rows pick. */
  buildings: number;
  objects: number;
  /** The numbers of the rows that pick nothing. */
  idleRows: number[];
  /** The first few of those, each as its number and what it names. */
  idleExamples: string[];
  /** The uses that the word lists do not know, and that count as usable. */
  unknownUses: string[];
  /** The owner's words that mean one of Sheaf's uses, each with that use in brackets. */
  ownUses: string[];
  /** How many rows the sheet of this name had before. */
  replacedRows?: number;
  /** The keys that some picked object has from its file. The file's value stays. */
  statedKeys: string[];
  /** How the sheet's text was decoded, if that is a guess. */
  guess?: string;
}

/** Says a summary in sentences, the first of which is the headline. */
export function factsNotes(summary: FactsSummary): string[] {
  const { sheet, isRemoved, superseded, rows, keys, buildings, objects, replacedRows, guess } = summary;
  const { idleRows, idleExamples, unknownUses, ownUses, statedKeys } = summary;
  if (superseded) return [`${sheet} was changed again meanwhile, and the later change stays.`];
  if (isRemoved) return [`${sheet} is removed.`];
  const idle = listSome(idleExamples, idleExamples.length, idleRows.length);
  return [
    `${sheet}: ${plural(rows, "row")}, for ${plural(buildings, "building")} and ${plural(objects, "object")}. Keys: ${listSome(keys, 20) || "none"}.`,
    replacedRows !== undefined && `It replaces the earlier ${sheet}, which had ${plural(replacedRows, "row")}.`,
    idleRows.length > 0 &&
      `${plural(idleRows.length, "row")} ${idleRows.length === 1 ? "picks" : "pick"} nothing yet: ${idle}.`,
    unknownUses.length > 0 &&
      `Counted as usable, since no word list knows them: ${listSome(unknownUses, 20)}. A column useGroup says otherwise.`,
    ownUses.length > 0 && `Added up as uses of your own, apart from Sheaf's in brackets: ${listSome(ownUses, 20)}.`,
    statedKeys.length > 0 && `Objects whose file states ${listSome(statedKeys, 5)} keep the file's value.`,
    guess !== undefined &&
      `The sheet has ${guess}. If names read wrongly, name its code page with --encoding, or save it as CSV UTF-8.`,
  ].filter((note) => note !== false);
}
