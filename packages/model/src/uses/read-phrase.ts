import { matchCompound, type Match } from "./compounds.ts";
import type { Entry, Language } from "./language.ts";
import { withoutAccents, type Token } from "./tokens.ts";

/** What a text says if it is in one language. */
export interface Reading {
  /** The listed word that decides, if any does. */
  head: Entry | undefined;
  /** How many letters of the text the language explains. */
  letters: number;
}

interface Word extends Match {
  /** Counts the separators before the word. */
  part: number;
  afterHyphen: boolean;
}

const MAX_PHRASE_TOKENS = 6;
/** Shorter tokens are mostly the letters of a wing or a room's number. */
const MIN_UNLISTED_LETTERS = 3;
/** An inflected word or a compound counts a little less than a word as listed: "valve" is not the Swedish "valv". */
const INEXACT_PENALTY = 0.5;

/** Reads a text as one language. Every language borrows the English words that it does not list itself. */
export function readPhrase(tokens: Token[], language: Language, english: Language): Reading {
  const words: Word[] = [];
  let hasUnlisted = false;
  let part = 0;
  let next = 0;
  for (const [index, { text, after }] of tokens.entries()) {
    if (index < next) continue;
    const phrase = tokens.slice(index, index + MAX_PHRASE_TOKENS);
    const match = matchStart(phrase, language) ?? borrow(matchStart(phrase, english));
    if (after === "separator" || match?.entry.kind === "separators") part++;
    if (match) words.push({ ...match, part, afterHyphen: after === "hyphen" });
    else if (text.length >= MIN_UNLISTED_LETTERS && !/^\d/.test(text)) hasUnlisted = true;
    next = index + (match?.tokens ?? 1);
  }

  const ofKind = (kind: Entry["kind"]): Word[] => words.filter(({ entry }) => entry.kind === kind);
  const head =
    ofKind("notRooms")[0] ??
    headOf(ofKind("sure"), language) ??
    headOf(ofKind("weak"), language) ??
    (hasUnlisted ? undefined : headOf(ofKind("alone"), language));
  return { head: head?.entry, letters: words.reduce((sum, { letters }) => sum + letters, 0) };
}

type PhraseMatch = Match & { tokens: number };

/** Finds the longest listed phrase that the tokens start with, or else reads the first one as a compound. */
function matchStart(tokens: Token[], language: Language): PhraseMatch | undefined {
  let longest: PhraseMatch | undefined;
  let key = "";
  let spelling = "";
  for (const [index, { text }] of tokens.entries()) {
    key += language.stemOf(text);
    spelling += text;
    const entry = language.entries.get(key);
    if (entry) longest = { entry, letters: spelling.length - penaltyOf(spelling, entry), tokens: index + 1 };
  }
  if (longest || language.head !== "compound") return longest;
  const compound = matchCompound(tokens[0]?.text ?? "", language);
  return compound && { entry: compound.entry, letters: compound.letters - INEXACT_PENALTY, tokens: 1 };
}

function penaltyOf(spelling: string, { word }: Entry): number {
  const listed = withoutAccents(word).replace(/[ '/&-]/g, "");
  if (spelling === listed) return 0;
  // An added ending is likelier than a changed one: "Mens" is from "men" and not from "Mensa".
  return spelling.startsWith(listed) ? INEXACT_PENALTY / 2 : INEXACT_PENALTY;
}

/** A borrowed word is no sign that the text is in the language that borrows it. */
function borrow(match: PhraseMatch | undefined): PhraseMatch | undefined {
  return match && { ...match, letters: 0 };
}

/** Picks the head word from the first part of the text that has a candidate. */
function headOf(candidates: Word[], language: Language): Word | undefined {
  const words = candidates.filter(({ part }) => part === candidates[0]?.part);
  if (language.head === "first") return words[0];
  if (language.head === "last") return words.at(-1);
  // Separate nouns have their head first ("Lager Büro"), and nouns with a hyphen last ("Lager-Büro").
  return words.find((_, index) => !words[index + 1]?.afterHyphen);
}
