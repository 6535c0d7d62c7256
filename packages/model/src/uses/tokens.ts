/** A run of letters in a room's text, in lower case and without accents. A number is a token too. */
export interface Token {
  text: string;
  /** The mark before it: a hyphen makes a compound, and a separator starts another item of a list or a remark. */
  after: "space" | "hyphen" | "separator";
}

/** No room's name is longer. The rest of a longer text is not read. */
const MAX_CHARACTERS = 300;

const CAMEL_CASE = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu}{2})(?=\p{Lu}\p{Ll}{2})/gu;
const POSSESSIVE = /['’`´]s(?!\p{L})/gu;
/** A few letters between digits, as in 1BR04, are part of a room's number. */
const WORD_OR_NUMBER = /([^\p{L}\d]*)(\p{L}+|\d+(?:\p{L}{1,3}\d+)*)/gu;
const SEPARATOR = /[/\\|&+,;:()[\]–—]|\s-|-\s/;

export function withoutAccents(lowerCase: string): string {
  return lowerCase
    .normalize("NFKD")
    .replace(/[\u0300-\u036f\u00ad]/g, "")
    .replaceAll("ß", "ss")
    .replaceAll("œ", "oe");
}

export function tokensOf(text: string): Token[] {
  const spaced = text.slice(0, MAX_CHARACTERS).normalize().replace(CAMEL_CASE, " ");
  const plain = withoutAccents(spaced.toLowerCase().replace(POSSESSIVE, "s"));
  return Array.from(plain.matchAll(WORD_OR_NUMBER), ([, gap = "", word = ""]) => ({ text: word, after: markOf(gap) }));
}

function markOf(gap: string): Token["after"] {
  if (gap === "-") return "hyphen";
  return SEPARATOR.test(gap) ? "separator" : "space";
}
