// A rule picks objects by their values: `storey = Ground floor and longName = Office*`. Sheets and queries share it.
import { foldCellText } from "./names.ts";

export interface Condition {
  key: string;
  text: string;
}

export const RULE_EXAMPLE = "storey = Ground floor and longName = Office*";

/**
 * Parses conditions of the form `key = text`, joined by `and`. An `and` that no further `=` follows is part of a text.
 * Returns undefined for text that is no rule.
 */
export function parseRule(where: string): Condition[] | undefined {
  const conditions: Condition[] = [];
  for (const part of where.normalize("NFKC").split(/\sand\s/i)) {
    const sign = part.indexOf("=");
    const last = conditions.at(-1);
    if (sign > 0) conditions.push({ key: part.slice(0, sign).trim(), text: part.slice(sign + 1) });
    else if (last) last.text += ` and ${part}`;
    else return undefined;
  }
  return conditions.map(({ key, text }) => ({ key, text: text.trim().replace(/^["'“„](.*)["'”“]$/, "$1") }));
}

/** Gives the folded pieces of a condition's text, between its stars. */
const piecesOf = (text: string): string[] => foldCellText(text).split("*");

/** Returns a function that tells whether a value fits a condition's text. */
export function matcherOf(text: string): (value: string) => boolean {
  const [first = "", ...others] = piecesOf(text);
  const last = others.pop();
  return (value) => {
    const folded = foldCellText(value);
    if (last === undefined) return folded === first;
    if (!folded.startsWith(first)) return false;
    let offset = first.length;
    for (const piece of others) {
      const found = folded.indexOf(piece, offset);
      if (found < 0) return false;
      offset = found + piece.length;
    }
    return folded.length - last.length >= offset && folded.endsWith(last);
  };
}

/** A condition as the piece `fits-rule` takes it. */
export interface BoundCondition {
  /** The key, in each spelling that some model has. */
  keys: string[];
  /** A regular expression in Java's syntax, for a folded value. It is null where the object must have no value. */
  pattern: string | null;
  /** The text as a number, if it is one. */
  number: number | null;
}

/** The groups are atomic, so that a pattern with many stars takes no longer than `matcherOf` does. */
export function bindCondition({ key, text }: Condition): BoundCondition {
  const [first = "", ...others] = piecesOf(text).map((piece) =>
    piece.replace(/[!-/:-@[-`{-~]/g, "\\$&").replaceAll(" ", "\\s+"),
  );
  const last = others.pop();
  const rest = last === undefined ? "" : `${others.map((piece) => `(?>.*?${piece})`).join("")}.*${last}`;
  const number = text !== "" && String(Number(text)) === text ? Number(text) : null;
  return { keys: [key], pattern: text === "" ? null : `(?sU)${first}${rest}`, number };
}
