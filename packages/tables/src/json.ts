import { randomUUID } from "node:crypto";
import { printable } from "@sheaf/core";

/** JSON that is safe to print: its escapes for control characters lose nothing. */
export function toJson(value: unknown): string {
  try {
    return printable(JSON.stringify(value));
  } catch {
    // JSON.stringify refuses a bigint, which JSON itself can hold. Its digits travel as marked text, and lose their quotes.
    const mark = randomUUID();
    const text = JSON.stringify(value, (_key, inner: unknown) =>
      typeof inner === "bigint" ? `${mark}${inner}` : inner,
    );
    return printable(text.replace(new RegExp(`"${mark}(-?\\d+)"`, "g"), "$1"));
  }
}
