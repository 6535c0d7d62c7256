import type { Attribute, Entity } from "../schema/schema.ts";
import type { Kind } from "../schema/table-types.ts";
import { encodeString } from "../step/strings.ts";

const LOGICALS: Record<string, string> = {
  true: ".T.",
  "1": ".T.",
  t: ".T.",
  false: ".F.",
  "0": ".F.",
  f: ".F.",
  unknown: ".U.",
  u: ".U.",
};
/** This text is read as a bad token, which spoils only its own record. */
const BAD = "?";

const words = (text: string): string[] => text.split(/\s+/).filter(Boolean);

/** An XML text as one STEP value. */
export function stepValue(text: string, kind: Kind): string {
  const word = text.trim();
  if (kind === "text") return encodeString(text);
  if (word === "") return "$";
  if (kind === "numbers")
    return `(${words(word)
      .map((item) => stepValue(item, "number"))
      .join()})`;
  if (kind === "number") return /^[\w.+#-]+$/.test(word) && !word.startsWith("#") ? word : BAD;
  const logical =
    kind === "boolean" && Object.hasOwn(LOGICALS, word.toLowerCase()) ? LOGICALS[word.toLowerCase()] : undefined;
  return logical ?? (kind !== "entity" && kind !== "select" && /^\w+$/.test(word) ? `.${word.toUpperCase()}.` : BAD);
}

/** The values in an XML text. A list's are separated by spaces. */
export function stepValues(text: string, { kind, depth }: Attribute): string[] {
  return depth === 0 ? [stepValue(text, kind)] : words(text).map((word) => stepValue(word, kind));
}

/** An attribute's values as they stand in a STEP record. */
export function stepAttribute(items: string[] | undefined, { name, depth }: Attribute, entity: Entity): string {
  if (name === "") return "*";
  if (!items?.length) return "$";
  if (depth === 0)
    return items.length === 1
      ? (items[0] as string)
      : name === "RelatingPropertyDefinition"
        ? `(${items.join()})`
        : BAD;
  if (depth === 1 || items[0]?.startsWith("(")) return `(${items.join()})`;
  // ifcXML flattens lists of points and triangles.
  const width = entity.name.endsWith("2D") || name.startsWith("TexCoords") ? 2 : 3;
  const rows = Array.from(
    { length: Math.ceil(items.length / width) },
    (_, row) => `(${items.slice(row * width, (row + 1) * width).join()})`,
  );
  return `(${rows.join()})`;
}
