import type { BAD_TOKEN } from "./clean.ts";

export class Reference {
  constructor(readonly id: number) {}
}

export class Enumeration {
  constructor(readonly name: string) {}
}

/** A value with its defined type, such as IFCAREAMEASURE(12.5). `type` is empty where no schema has it. */
export class Typed {
  constructor(
    readonly type: string,
    readonly value: Datum,
  ) {}
}

/** One parsed value. Null is unset or unknown; NaN is an exporter's non-number. */
export type Datum =
  null | string | number | bigint | boolean | Reference | Enumeration | Typed | Datum[] | typeof BAD_TOKEN;

export function untyped(datum: Datum): Datum {
  return datum instanceof Typed ? datum.value : datum;
}

/** Whether the value, or anything within it, passes the test. */
export function holds(datum: Datum, test: (leaf: Datum) => boolean): boolean {
  const value = untyped(datum);
  return Array.isArray(value) ? value.some((item) => holds(item, test)) : test(value);
}
