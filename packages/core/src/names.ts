import { distance } from "fastest-levenshtein";

/** Gives the form in which typed names are compared: any letter case, any Unicode composition, no outer spaces. */
export function foldName(text: string): string {
  return text.normalize().replaceAll("\u00a0", " ").trim().toLowerCase();
}

/** A name in a spreadsheet's cell is also compared without what its author cannot see: runs of spaces, and the width of letters. */
export function foldCellText(text: string): string {
  return foldName(text.normalize("NFKC")).replace(/\s+/g, " ");
}

/** Lists up to `maxNames` of the names that someone who typed `typed` may have meant. */
export function nearest(typed: string, names: Iterable<string>, maxNames = 3): string[] {
  const wanted = foldName(typed).slice(0, 200);
  const scored = [...new Set(names)].map((name) => {
    const folded = foldName(name).slice(0, 200);
    const edits = distance(wanted, folded) / Math.max(wanted.length, folded.length, 1);
    return { name, score: wanted.length > 1 && folded.includes(wanted) ? Math.min(edits, 0.3 + edits / 10) : edits };
  });
  scored.sort((a, b) => a.score - b.score || a.name.localeCompare(b.name));
  const worst = Math.min(0.6, (scored[0]?.score ?? 0) + 0.2);
  return scored
    .filter(({ score }) => score <= worst)
    .slice(0, maxNames)
    .map(({ name }) => name);
}

interface Spelling {
  folded: string;
  /** Its words, without numbers and single letters, which tell one unit from the next. */
  words: string;
  /** The name without the punctuation at its ends. */
  bare: string;
}

function spellingOf(name: string): Spelling {
  const folded = foldCellText(name).slice(0, 200);
  const words = folded
    .replace(/\d+/g, " ")
    .split(" ")
    .filter(({ length }) => length > 2)
    .join(" ");
  return { folded, words, bare: folded.replace(/^[\s.,;:'"]+|[\s.,;:'"]+$/g, "") };
}

function areNear(a: Spelling, b: Spelling): boolean {
  if (a.bare === b.bare) return a.folded !== b.folded;
  if (a.words === b.words || Math.abs(a.folded.length - b.folded.length) > 2) return false;
  return distance(a.words, b.words) <= Math.min(2, a.words.length / 5) && distance(a.folded, b.folded) <= 2;
}

/** Tells whether one name may be a slip for the other. "Heating A" and "Heating B", or "Loop 11" and "Loop 12", are two names. */
export const isNearlySame = (a: string, b: string): boolean => areNear(spellingOf(a), spellingOf(b));

/** Comparing each of more names with all others would take seconds. */
const MAX_COMPARED = 3_000;

/** Pairs each new name that may be a slip with the known name, or the earlier new one, that it is near. */
export function findSlips(newNames: string[], known: string[] = []): [slip: string, near: string][] {
  const earlier = known.slice(0, MAX_COMPARED).map((name) => ({ name, ...spellingOf(name) }));
  return newNames.slice(0, MAX_COMPARED).flatMap((name): [string, string][] => {
    const spelling = spellingOf(name);
    const near = earlier.find((other) => areNear(spelling, other));
    earlier.push({ name, ...spelling });
    return near ? [[name, near.name]] : [];
  });
}

/** Gives a sentence to append to a message, with its leading space; empty where no name is near. */
export function didYouMean(typed: string, names: Iterable<string>): string {
  const near = nearest(typed, names).map((name) => `"${name.slice(0, 200)}"`);
  return near.length > 0 ? ` Did you mean ${near.join(" or ")}?` : "";
}
