import { Language, type Entry, type WordList } from "./language.ts";
import { readPhrase } from "./read-phrase.ts";
import { tokensOf } from "./tokens.ts";
import { useGroupOf, type Use, type UseGroup } from "./uses.ts";
import dutch from "./words/dutch.json" with { type: "json" };
import english from "./words/english.json" with { type: "json" };
import french from "./words/french.json" with { type: "json" };
import german from "./words/german.json" with { type: "json" };
import italian from "./words/italian.json" with { type: "json" };
import russian from "./words/russian.json" with { type: "json" };
import spanish from "./words/spanish.json" with { type: "json" };
import swedish from "./words/swedish.json" with { type: "json" };

export const WORD_LISTS = { english, german, french, dutch, spanish, italian, swedish, russian } satisfies Record<
  string,
  WordList
>;

/** Where two languages explain a text equally well, the kind of word that comes first here decides. */
const KINDS_BY_RANK: Entry["kind"][] = ["notRooms", "sure", "weak", "alone"];

const languages = new Map<WordList, Language>();

function languageOf(list: WordList): Language {
  const language = languages.get(list) ?? new Language(list);
  languages.set(list, language);
  return language;
}

/**
 * Tells what a room with this text is for, and the listed word that decided. The text is read in the language that
 * explains most of its letters. It tells nothing if two such languages disagree.
 */
export function useOfText(text: string): { use: Use; word: string } | undefined {
  const tokens = tokensOf(text);
  const readings = Object.values(WORD_LISTS).map((list) => readPhrase(tokens, languageOf(list), languageOf(english)));
  const mostLetters = Math.max(...readings.map(({ letters }) => letters));
  const heads = readings.flatMap(({ head, letters }) => (head && letters === mostLetters ? [head] : []));
  const bestKind = KINDS_BY_RANK.find((kind) => heads.some((head) => head.kind === kind));
  const [head, ...rivals] = heads.filter(({ kind }) => kind === bestKind);
  if (!head?.use || rivals.some(({ use }) => use !== head.use)) return undefined;
  return { use: head.use, word: head.word };
}

export interface RoomTexts {
  /** Codes with their words, such as "13-15 11 34 11: Office", and the values of category properties. */
  classifications: string[];
  /** The long name, the name, the type's name and the ObjectType, in that order. */
  names: string[];
}

export interface RoomUse {
  use: Use;
  useGroup: UseGroup;
  useSource: "classification" | "name";
  useWord: string;
}

/** A heading for what fits nowhere else, such as OmniClass's "Other General Facility Service Spaces". */
const CATCH_ALL =
  /(?<!\p{L})(other|general|miscellaneous|sonstige|autres?|overige?|otros|altri|övriga?|прочие)(?!\p{L})/iu;

/** Tells what a room is for by the first of its texts that tells: classifications, names, then catch-all headings. */
export function useOfRoom({ classifications, names }: RoomTexts): RoomUse | undefined {
  const exact = classifications.filter((text) => !CATCH_ALL.test(text));
  return (
    firstUseOf(exact, "classification") ?? firstUseOf(names, "name") ?? firstUseOf(classifications, "classification")
  );
}

function firstUseOf(texts: string[], useSource: RoomUse["useSource"]): RoomUse | undefined {
  for (const text of texts) {
    const found = useOfText(text);
    if (found) return { use: found.use, useGroup: useGroupOf(found.use), useSource, useWord: found.word };
  }
  return undefined;
}
