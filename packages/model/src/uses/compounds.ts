import type { Entry, Language } from "./language.ts";

export interface Match {
  entry: Entry;
  /** How many letters of the text the language explains. */
  letters: number;
}

const MAX_LETTERS = 48;
const MIN_PART_LETTERS = 2;
/** A shorter word ends too many others by chance: a Jahrgang is no Gang. */
const MIN_HEAD_LETTERS = 5;
/** What comes before the head is a word only from this length, unless it is listed: a villager is no Lager. */
const MIN_UNLISTED_LETTERS = 4;

/** Reads a compound by the longest listed word that ends it, or by what comes before a generic word such as Raum. */
export function matchCompound(word: string, language: Language): Match | undefined {
  if (word.length > MAX_LETTERS) return undefined;
  for (let start = MIN_PART_LETTERS; start <= word.length - MIN_PART_LETTERS; start++) {
    const head = language.entries.get(language.stemOf(word.slice(start)));
    if (!head || head.kind === "separators" || head.kind === "qualifiers") continue;
    const canEndAnyWord =
      head.kind === "generic" || head.word.length >= MIN_HEAD_LETTERS || language.shortHeads.has(head.word);
    const before = word.slice(0, start);
    const front = matchListed(before, language) ?? (canEndAnyWord ? matchCompound(before, language) : undefined);
    const letters = word.length - start + (front?.letters ?? 0);
    if (front && head.word.length > MIN_PART_LETTERS) return { entry: decidingPart(front.entry, head), letters };
    if (!canEndAnyWord || (!front && start < MIN_UNLISTED_LETTERS)) continue;
    return head.kind === "alone" || head.kind === "generic" ? undefined : { entry: head, letters };
  }
  return undefined;
}

/** The first part of a compound may end in a linking s: Besprechung-s-raum. */
function matchListed(front: string, language: Language): Match | undefined {
  const entry =
    language.entries.get(language.stemOf(front)) ?? language.entries.get(language.stemOf(front.replace(/s$/, "")));
  return entry && entry.kind !== "separators" ? { entry, letters: front.length } : undefined;
}

function decidingPart(front: Entry, head: Entry): Entry {
  if (head.kind === "generic") return front;
  return head.kind === "alone" && front.use ? front : head;
}
