import type { FindingLog } from "@sheaf/model";
import type { Bytes } from "../input/byte-file.ts";
import type { Entity, Schema } from "../schema/schema.ts";
import type { FileText } from "./file-text.ts";
import { Instance, misfitsOf } from "./instance.ts";
import { ParseBatch, type SharedValue } from "./parse-batch.ts";
import type { Parser } from "./parser.ts";
import { ByRecordText, RecordBytes, type Span } from "./record-bytes.ts";
import type { RecordIndex } from "./record-index.ts";
import { RecordSplitter, type Part } from "./split-record.ts";
import { holds, Reference, type Datum } from "./values.ts";

/** A batch is parsed once its records have this many bytes. */
const BATCH_BYTES = 2 ** 15;
const MAX_KNOWN_VALUES = 20_000;

/** Objects and relationships are asked for by class again and again. Property sets are many, and found by reference. */
const isListed = (entity: Entity | undefined): boolean =>
  entity !== undefined && entity.lineage.has("IfcRoot") && !entity.lineage.has("IfcPropertySetDefinition");

interface Unparsed {
  id: number;
  slot: number;
  entity: Entity;
}

/** An indexed file's records, read on demand. */
export class Records {
  /** The classes, by class number. An entry is undefined if no schema has the class. */
  readonly entities: (Entity | undefined)[];
  /** The objects of classes that no schema has. */
  readonly bare = new Map<number, Entity>();
  private readonly bytes: RecordBytes;
  private readonly splitter = new RecordSplitter();
  private readonly knownValues = new ByRecordText<SharedValue>();
  private isParsing = false;
  /** The slots of each listed class's records, by class number. */
  private readonly listed: Uint32Array[];

  constructor(
    file: Bytes,
    readonly index: RecordIndex,
    readonly schema: Schema,
    private readonly parser: Parser,
    readonly findings: FindingLog,
    private readonly fileText: FileText,
  ) {
    this.entities = index.classNames.map((name) => schema.find(name));
    this.bytes = new RecordBytes(file, index);
    this.listed = index.slotsByClass(this.entities.map(isListed));
  }

  entityOf(id: number): Entity | undefined {
    const slot = this.index.slotOf(id);
    return slot < 0 ? undefined : (this.entities[this.index.classAt(slot)] ?? this.bare.get(id));
  }

  isA(id: number, className: string): boolean {
    return this.entityOf(id)?.lineage.has(className) ?? false;
  }

  /** The records of these classes and their subtypes, in file order. */
  idsOf(...classNames: string[]): number[] {
    const { entities, index, listed } = this;
    const wanted = entities.map((entity) => classNames.some((name) => entity?.lineage.has(name)));
    const areListed = entities.every((entity, number) => !wanted[number] || isListed(entity));
    return areListed ? index.idsIn(listed.filter((_, number) => wanted[number])) : index.idsOf(wanted);
  }

  /**
   * Returns a record's bracketed attributes as they stand in the file. The span is valid only until the next record is
   * read.
   */
  bytesAt(slot: number): Span {
    return this.bytes.show(slot);
  }

  /** Returns a record's bracketed attributes as Latin-1 text, so that each byte is one character. */
  textAt(slot: number): string {
    return this.bytesAt(slot).text;
  }

  /** The attributes of a record that exists, if it is plainly written. They are not checked against its class. */
  partsOf(id: number): Part[] | undefined {
    return this.splitter.split(this.bytesAt(this.index.slotOf(id)), true);
  }

  /**
   * Parses the records, in the order given. Those that do not exist or have no class are skipped.
   * With `anonymous`, their GlobalIds may be left unset.
   */
  *read(ids: Iterable<number>, { anonymous = false } = {}): Generator<Instance> {
    let batch: Unparsed[] = [];
    let bytes = 0;
    for (const id of ids) {
      const entity = this.entityOf(id);
      if (!entity) continue;
      const slot = this.index.slotOf(id);
      batch.push({ id, slot, entity });
      if ((bytes += this.index.lengthAt(slot)) < BATCH_BYTES) continue;
      yield* this.parse(batch, anonymous);
      batch = [];
      bytes = 0;
    }
    if (batch.length > 0) yield* this.parse(batch, anonymous);
  }

  /** The ids that an attribute refers to, each once. A reference that leads nowhere is reported and left out. */
  targets(from: Instance, attribute: string): number[] {
    const ids: number[] = [];
    let isAscending = true;
    let last = -1;
    for (const item of from.list(attribute)) {
      if (item instanceof Reference && this.index.slotOf(item.id) >= 0) {
        isAscending &&= item.id > last;
        last = item.id;
        ids.push(item.id);
      } else if (item === null || item instanceof Reference) {
        const what = item ? `#${item.id}, which is not in the file` : "nothing ($)";
        const message = `${attribute} of ${from.toString()} refers to ${what}. That entry is left out: remove it, or export the whole model.`;
        this.findings.add("DANGLING_REFERENCE", from.id, message);
      }
    }
    return isAscending ? ids : [...new Set(ids)];
  }

  /** The records that an attribute refers to. For many records at once, `read` is far quicker. */
  follow(from: Instance | undefined, attribute: string): Instance[] {
    return from ? [...this.read(this.targets(from, attribute))] : [];
  }

  /** Reports a relationship, property or quantity that cannot be used. */
  leaveOut(instance: Instance, why = instance.describeMisfits()): void {
    const advice = "Fix the record (a number takes a decimal point, not a comma), or export the file again.";
    this.findings.add(
      "MALFORMED_RECORD",
      instance.id,
      `${instance.toString()} is left out: ${why}. ${instance.misfits.length > 0 ? advice : "Fix the record, or export the file again."}`,
    );
  }

  private parse(batch: Unparsed[], anonymous: boolean): Instance[] {
    const { knownValues } = this;
    // A batch that failed has left values without their datum.
    if (this.isParsing || knownValues.size > MAX_KNOWN_VALUES) knownValues.clear();
    this.isParsing = true;
    const parsing = new ParseBatch(knownValues, this.findings, this.fileText);
    for (const { id, slot, entity } of batch)
      parsing.add(id, this.bytesAt(slot), anonymous && entity.lineage.has("IfcRoot"));
    const parsed = parsing.parse(this.parser);
    this.isParsing = false;
    const { hasNonNumbers } = parsing;
    return batch.map(({ id, entity }, index) => {
      const values = parsed[index] ?? [];
      const instance = this.instance(id, entity, values);
      if (hasNonNumbers && holds(values, Number.isNaN)) {
        this.findings.add(
          "NOT_A_NUMBER",
          instance.id,
          `${instance.toString()} holds infinity or another non-number, which is left absent. Give it a value in the model.`,
        );
      }
      return instance;
    });
  }

  private instance(id: number, entity: Entity, all: Datum[]): Instance {
    const values = this.bare.has(id) ? all.slice(0, entity.attributes.length) : all;
    const misfits = misfitsOf(values, entity);
    // Exporters mix schemas: IFC4's LongName on an IFC2X3 zone, say. A definition that fits in full is the one they
    // meant.
    for (const other of misfits.length > 0 ? this.schema.others : []) {
      const definition = other.findDeclared(entity.name);
      if (definition?.attributes.length === values.length && misfitsOf(values, definition).length === 0)
        return new Instance(id, entity, definition, values, []);
    }
    return new Instance(id, entity, entity, values, misfits);
  }
}
