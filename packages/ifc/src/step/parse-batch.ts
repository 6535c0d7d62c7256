import type { FindingLog } from "@sheaf/model";
import { Cleaner } from "./clean.ts";
import type { FileText } from "./file-text.ts";
import type { Parser } from "./parser.ts";
import { Span, type ByRecordText } from "./record-bytes.ts";
import { RecordSplitter } from "./split-record.ts";
import type { Datum } from "./values.ts";

/** A text, number or enumeration of a split record. Its datum is set once its batch is parsed. */
export class SharedValue {
  datum: Datum = null;
}

/** Shared values are the same in records of any class. */
const ANY_CLASS = 0;

/** Gathers records, and parses their values with one call to web-ifc. */
export class ParseBatch {
  private readonly splitter = new RecordSplitter();
  private readonly cleaner: Cleaner;
  /** Each record's parts. The entry is undefined for a record that goes to web-ifc whole. */
  private readonly records: ((Datum | SharedValue)[] | undefined)[] = [];
  private readonly wholeBodies: string[] = [];
  private readonly newValues: SharedValue[] = [];
  private readonly newTexts: string[] = [];
  private repairs = 0;

  /** `known` has the values that earlier batches have parsed, and gains this one's. */
  constructor(
    private readonly known: ByRecordText<SharedValue>,
    findings: FindingLog,
    fileText: FileText,
  ) {
    this.cleaner = new Cleaner((id, what, text) => {
      this.repairs++;
      findings.add(
        "TEXT_REPAIRED",
        id,
        `The text "${text.slice(0, 80)}" in #${id} has ${what}. If it reads wrongly, name its code page with --encoding, or export it with STEP's escapes.`,
      );
    }, fileText);
  }

  /** Whether any of its records holds infinity or another non-number. */
  get hasNonNumbers(): boolean {
    return this.cleaner.placeholders.some(Number.isNaN);
  }

  /** With `anonymous`, the record's GlobalId may be left unset. */
  add(id: number, record: Span, anonymous: boolean): void {
    const parts = this.splitter.split(record, anonymous);
    if (!parts) this.wholeBodies.push(this.cleaner.clean(id, record.text));
    this.records.push(parts?.map((part) => (part instanceof Span ? this.sharedValue(id, part) : part)));
  }

  /** Returns the values of each record, in the order in which the records were added. */
  parse(parser: Parser): Datum[][] {
    const { newValues, newTexts, wholeBodies } = this;
    const bodies = newTexts.length > 0 ? [...wholeBodies, `(${newTexts.join()})`] : wholeBodies;
    const parsed = bodies.length > 0 ? parser.parse(bodies, this.cleaner) : [];
    const data = parsed[wholeBodies.length] ?? [];
    if (data.length !== newValues.length)
      throw new Error(`web-ifc parsed ${data.length} of ${newValues.length} values.`);
    newValues.forEach((value, index) => (value.datum = data[index] ?? null));
    let taken = 0;
    return this.records.map(
      (parts) => parts?.map((part) => (part instanceof SharedValue ? part.datum : part)) ?? parsed[taken++] ?? [],
    );
  }

  private sharedValue(id: number, span: Span): SharedValue {
    const known = this.known.get(ANY_CLASS, span);
    if (known) return known;
    const { cleaner, repairs } = this;
    const value = new SharedValue();
    this.newValues.push(value);
    this.newTexts.push(cleaner.clean(id, `(${span.text})`).slice(1, -1));
    // A value with a finding is parsed again for each record, so that each is reported.
    if (this.repairs === repairs && !Number.isNaN(cleaner.placeholders.at(-1))) this.known.set(ANY_CLASS, span, value);
    return value;
  }
}
