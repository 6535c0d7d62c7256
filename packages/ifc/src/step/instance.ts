import type { Attribute, Entity } from "../schema/schema.ts";
import { BAD_TOKEN } from "./clean.ts";
import { Enumeration, holds, Reference, Typed, untyped, type Datum } from "./values.ts";

const isBadToken = (leaf: Datum): boolean => leaf === BAD_TOKEN;

function allFit(items: Datum[], kind: Attribute["kind"], depth: number): boolean {
  for (const item of items) if (!fits(item, kind, depth)) return false;
  return true;
}

function fits(datum: Datum, kind: Attribute["kind"], depth: number): boolean {
  const value = untyped(datum);
  if (value === null) return true;
  if (kind === "select") return (depth === 0 || Array.isArray(value)) && !holds(value, isBadToken);
  if (depth > 0) return Array.isArray(value) && allFit(value, kind, depth - 1);
  if (kind === "text") return typeof value === "string";
  if (kind === "entity") return value instanceof Reference;
  if (kind === "number") return typeof value === "number";
  return value instanceof Enumeration || typeof value === "boolean";
}

const NO_MISFITS: readonly number[] = [];

/**
 * Returns the indexes of the values that do not fit their attributes. Values beyond the last attribute fit only if
 * unset.
 */
export function misfitsOf(values: Datum[], { attributes }: Entity): readonly number[] {
  let misfits = NO_MISFITS;
  for (let index = 0; index < values.length; index++) {
    const value = values[index] ?? null;
    const attribute = attributes[index];
    if (attribute ? fits(value, attribute.kind, attribute.depth) : value === null) continue;
    // After a decimal comma, the number before it fits, and is wrong all the same.
    const isFraction =
      typeof value === "number" && typeof values[index - 1] === "number" && !misfits.includes(index - 1);
    misfits = isFraction ? [...misfits, index - 1, index] : [...misfits, index];
    if (misfits.length > attributes.length + 1) break;
  }
  return misfits;
}

/** One record, read by its class. A value that does not fit its attribute reads as unset. */
export class Instance {
  constructor(
    readonly id: number,
    readonly entity: Entity,
    /** The definition whose attributes the values follow: the class itself, or its namesake in another schema. */
    readonly definition: Entity,
    readonly values: Datum[],
    readonly misfits: readonly number[],
  ) {}

  isA(className: string): boolean {
    return this.entity.lineage.has(className);
  }

  get(attribute: string): Datum {
    const index = this.definition.attributeIndexes.get(attribute);
    return index === undefined || this.misfits.includes(index) ? null : (this.values[index] ?? null);
  }

  text(attribute: string): string | undefined {
    const value = untyped(this.get(attribute));
    return typeof value === "string" ? value : value instanceof Enumeration ? value.name : undefined;
  }

  number(attribute: string): number | undefined {
    const value = untyped(this.get(attribute));
    return typeof value === "number" && !Number.isNaN(value) ? value : undefined;
  }

  /** The attribute's values, whether it holds one or a list. */
  list(attribute: string): Datum[] {
    const datum = this.get(attribute);
    const value = datum instanceof Typed && Array.isArray(datum.value) ? datum.value : datum;
    return Array.isArray(value) ? value : value === null ? [] : [value];
  }

  /** Says what is wrong with the values. */
  describeMisfits(): string {
    const { attributes } = this.definition;
    const names = this.misfits.flatMap((index) => attributes[index]?.name || []);
    const surplus =
      this.values.length > attributes.length
        ? [`it has ${this.values.length} values for ${attributes.length} attributes`]
        : [];
    return (
      [...surplus, ...(names.length > 0 ? [`the value of ${names.join(", ")} does not fit`] : [])].join(", and ") ||
      "a value does not fit"
    );
  }

  toString(): string {
    const name = this.text("Name");
    return `${this.entity.name}${name ? ` "${name.slice(0, 80)}"` : ""} (#${this.id})`;
  }
}
