import { distance } from "fastest-levenshtein";
import { SheafError } from "./errors.ts";

/** The form in which typed names are compared: any letter case, any Unicode composition, no outer spaces. */
export function fold(text: string): string {
  return text.normalize().trim().toLowerCase();
}

/** Up to three of the names that someone who typed `typed` may have meant. */
export function nearest(typed: string, names: Iterable<string>): string[] {
  const wanted = fold(typed).slice(0, 200);
  const scored = [...new Set(names)].map((name) => {
    const folded = fold(name).slice(0, 200);
    const edits = distance(wanted, folded) / Math.max(wanted.length, folded.length, 1);
    return { name, score: wanted.length > 1 && folded.includes(wanted) ? Math.min(edits, 0.3 + edits / 10) : edits };
  });
  scored.sort((a, b) => a.score - b.score || a.name.localeCompare(b.name));
  const worst = Math.min(0.6, (scored[0]?.score ?? 0) + 0.2);
  return scored
    .filter(({ score }) => score <= worst)
    .slice(0, 3)
    .map(({ name }) => name);
}

/** A sentence to append to a message, with its leading space; empty where no name is near. */
export function didYouMean(typed: string, names: Iterable<string>): string {
  const near = nearest(typed, names).map((name) => `"${name.slice(0, 200)}"`);
  return near.length > 0 ? ` Did you mean ${near.join(" or ")}?` : "";
}

export function listSome(items: string[], most = 10): string {
  return items.slice(0, most).join(", ") + (items.length > most ? ` and ${items.length - most} more` : "");
}

/** Writes control characters and direction overrides as visible escapes, so that text cannot drive a terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** A portfolio's or a model's name, in the composed form that people type. Such names are indexed, so they are bounded. */
export function checkName(kind: "portfolio" | "model", name: string): string {
  if (name.trim() !== "" && name.length <= 900) return name.normalize();
  throw new SheafError("BAD_USAGE", `A ${kind}'s name must have from 1 to 900 characters. Choose another.`);
}
