/**
 * Lists the first items, and says how many more there are. `count` is the total, if `items` holds only the first of
 * them.
 */
export function listSome(items: string[], maxItems = 10, count = items.length): string {
  const listed = items.slice(0, maxItems);
  return listed.join(", ") + (count > listed.length ? ` and ${count - listed.length} more` : "");
}

/** Writes control characters and direction overrides as visible escapes, so that text cannot drive a terminal. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

let collator: Intl.Collator | undefined;

/** Compares names as people sort them: room 2 comes before room 10. */
export function compareText(a: string, b: string): number {
  collator ??= new Intl.Collator("en", { numeric: true });
  return collator.compare(a, b);
}

/** Cuts a long text, and never within a character. */
export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}…` : text;
}
