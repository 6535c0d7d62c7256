import { withoutAccents } from "./tokens.ts";
import { USES, type Use } from "./uses.ts";

/** Each line holds words and phrases, with a comma and a space between them. */
type Lines = string[];
type LinesByUse = Partial<Record<Use, Lines>>;

/** One file in words/. */
export interface WordList {
  /** Where a phrase has its head word: "first", "last", or "compound" in a language that joins its nouns. */
  head: string;
  /** Endings of plurals and cases, which are ignored. */
  endings: Lines;
  /** Words that tell a use. */
  sure: LinesByUse;
  /** Words that tell a use unless a sure word does: an apartment's bathroom is sanitary. */
  weak: LinesByUse;
  /** Words that tell a use only if the text has no word that is not listed: "Hall 2", but not "Jubilee Hall". */
  alone: LinesByUse;
  /** Words for any room, which leave the use to the other words. */
  generic: Lines;
  /** Words that say whose a room is, where it is or how large, and words too vague to tell a use. */
  qualifiers: Lines;
  /** Words for a space that is no room, such as a void. A text with one of them tells no use. */
  notRooms: Lines;
  /** Words such as "for" and "and", which end the phrase that holds the head word. */
  separators?: Lines;
  /** Words of under five letters that can end a compound whatever comes before them. */
  shortHeads?: Lines;
}

export interface Entry {
  /** The word or phrase as it is listed. */
  word: string;
  kind: "sure" | "weak" | "alone" | "generic" | "qualifiers" | "notRooms" | "separators";
  use?: Use;
}

const MIN_STEM_LETTERS = 4;
const PLAIN_WORD = /^[a-z ]+$/;
const BETWEEN_WORDS = /[ '/&-]/;
const SPELLED_OUT: Record<string, string> = { ä: "ae", ö: "oe", ü: "ue", å: "aa" };

const wordsOf = (lines: Lines = []): string[] => lines.flatMap((line) => line.split(", "));

export function entriesOf(list: WordList): Entry[] {
  const telling = (["sure", "weak", "alone"] as const).flatMap((kind) =>
    USES.flatMap((use) => wordsOf(list[kind][use]).map((word) => ({ word, kind, use }))),
  );
  const others = (["generic", "qualifiers", "notRooms", "separators"] as const).flatMap((kind) =>
    wordsOf(list[kind]).map((word) => ({ word, kind })),
  );
  return [...telling, ...others];
}

/** A word list as a table. A key is a phrase's stems with nothing between them, so "bed rooms" finds "bedroom". */
export class Language {
  readonly head: string;
  readonly shortHeads: Set<string>;
  readonly entries = new Map<string, Entry>();
  private readonly endings: RegExp;

  constructor(list: WordList) {
    this.head = list.head;
    this.shortHeads = new Set(wordsOf(list.shortHeads));
    const endings = wordsOf(list.endings).map(withoutAccents);
    // A plural's s also comes off a word of three letters: labs, bins.
    const shortPlural = endings.includes("s") ? "|(?<=^...)s$" : "";
    this.endings = new RegExp(`(?<=.{${MIN_STEM_LETTERS}})(?:${endings.join("|")})$${shortPlural}`);
    for (const entry of entriesOf(list)) {
      for (const key of this.keysOf(entry.word)) if (!this.entries.has(key)) this.entries.set(key, entry);
    }
  }

  stemOf(word: string): string {
    return word.replace(this.endings, "");
  }

  /** A word with an umlaut has more keys: Büro is also typed Buro and Buero. */
  keysOf(word: string): string[] {
    if (PLAIN_WORD.test(word)) return this.keysOfSpelling(word);
    const spelledOut = word.replace(/[äöüå]/g, (letter) => SPELLED_OUT[letter] ?? letter);
    const keys = this.keysOfSpelling(withoutAccents(word));
    return spelledOut === word ? keys : keys.concat(this.keysOfSpelling(withoutAccents(spelledOut)));
  }

  private keysOfSpelling(spelling: string): string[] {
    if (!BETWEEN_WORDS.test(spelling)) {
      // A word may only seem to have an ending: the stem of the Swedish "korridorer" is all of "korridor".
      const stem = this.stemOf(spelling);
      return stem === spelling ? [stem] : [stem, spelling];
    }
    return [spelling.split(BETWEEN_WORDS).reduce((key, part) => key + this.stemOf(part), "")];
  }
}
