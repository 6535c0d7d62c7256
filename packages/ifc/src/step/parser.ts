import type { Schema } from "../schema/schema.ts";
import type { Kind } from "../schema/table-types.ts";
import { PLACEHOLDER_MARK, BAD_TOKEN, type Cleaner } from "./clean.ts";
import { Enumeration, Reference, Typed, type Datum } from "./values.ts";
import { openRecords, startWebIfc, typeCodeOf, type IfcApi } from "./web-ifc.ts";

/** A value as web-ifc gives it. */
type Token =
  null | undefined | Token[] | { type: number; typecode?: number; value?: string | number | boolean | Token[] };
const STRING = 1;
const TYPED = 2;
const ENUMERATION = 3;
const REAL = 4;
const REFERENCE = 5;

let shared: Promise<IfcApi> | undefined;

/** Loads the parser ahead of its first use. */
export function prepareParser(): Promise<IfcApi> {
  return (shared ??= startWebIfc());
}

/** Parses cleaned records with web-ifc, a batch at a time, so that its memory does not grow with the file. */
export class Parser {
  private readonly types = new Map<number, [string, Kind]>();
  private knowsOtherSchemas = false;

  constructor(
    private readonly api: IfcApi,
    private readonly schema: Schema,
  ) {
    this.learnTypes(schema);
  }

  /** Returns the values of each of `bodies`, which `cleaner` has written. */
  parse(bodies: string[], cleaner: Cleaner): Datum[][] {
    // web-ifc's untyped lines serve every schema alike, so the class that it is told does not matter.
    const model = openRecords(
      this.api,
      "IFC4",
      bodies.map((body, index) => `#${index + 1}=IFCROOT${body};`),
    );
    try {
      const lines = this.api.GetRawLinesData(
        model,
        bodies.map((_, index) => index + 1),
      );
      if (lines.length !== bodies.length)
        throw new Error(`web-ifc parsed ${lines.length} of ${bodies.length} records.`);
      return lines.map((line) => (line.arguments as Token[]).map((token) => this.datum(token, cleaner)));
    } finally {
      this.api.CloseModel(model);
    }
  }

  private learnTypes(schema: Schema): void {
    for (const type of schema.types)
      if (type[1] !== "enum" && !this.types.has(typeCodeOf(type[0]))) this.types.set(typeCodeOf(type[0]), type);
  }

  private datum(token: Token, cleaner: Cleaner): Datum {
    if (token === null || token === undefined) return null;
    if (Array.isArray(token)) return token.map((item) => this.datum(item, cleaner));
    const { type, value = null } = token;
    if (type === REFERENCE) return new Reference(cleaner.idOf(value as number));
    if (type === TYPED) return this.typed(token.typecode ?? 0, value, cleaner);
    if (typeof value !== "string") return value as number | boolean | null;
    if (type === STRING)
      return value[0] === PLACEHOLDER_MARK ? (cleaner.placeholders[Number(value.slice(1))] ?? null) : value;
    return type === REAL ? Number(value) : type === ENUMERATION ? new Enumeration(value) : value;
  }

  /** web-ifc gives a typed real and a typed string alike as text, so the type must tell them apart. */
  private typed(code: number, value: string | number | boolean | Token[] | null, cleaner: Cleaner): Datum {
    if (!this.types.has(code) && !this.knowsOtherSchemas) {
      for (const other of this.schema.others) this.learnTypes(other);
      this.knowsOtherSchemas = true;
    }
    const [name, kind] = this.types.get(code) ?? ["", undefined];
    if (Array.isArray(value)) return new Typed(name, this.datum(value, cleaner));
    const inner = typeof value === "string" ? this.datum({ type: STRING, value }, cleaner) : value;
    if (kind === "text" && typeof inner === "number")
      return new Typed(name, Number.isNaN(inner) ? inner : String(inner));
    if (typeof inner !== "string" || kind === "text") return new Typed(name, inner);
    if (/^-?\d{16,18}\.$/.test(inner) && name === "IfcInteger") return new Typed(name, BigInt(inner.slice(0, -1)));
    if (/^-?\d+(\.\d*)?(E[+-]?\d+)?$/i.test(inner))
      return new Typed(name, Number.isFinite(Number(inner)) ? Number(inner) : NaN);
    return new Typed(name, inner === "" ? null : kind === "number" ? BAD_TOKEN : inner);
  }
}
