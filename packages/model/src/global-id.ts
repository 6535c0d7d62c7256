import { createHash } from "node:crypto";

const ALPHABET = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";

/** A GlobalId that is the same whenever its parts are: 128 bits of their hash, in IFC's base 64. */
export function stableGlobalId(...parts: unknown[]): string {
  const bits = BigInt(`0x${createHash("sha256").update(JSON.stringify(parts)).digest("hex").slice(0, 32)}`);
  return Array.from({ length: 22 }, (_, index) => ALPHABET[Number((bits >> BigInt(6 * (21 - index))) & 63n)]).join("");
}

/** Whether a text has the form of a GlobalId: 22 characters of IFC's base 64. */
export const isGlobalId = (text: string): boolean => /^[\w$]{22}$/.test(text);
