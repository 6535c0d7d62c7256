import type { FindingLog } from "@sheaf/model";
import { slice, type Bytes } from "../input/byte-file.ts";
import type { Entity, Schema } from "../schema/schema.ts";
import { Cleaner } from "./clean.ts";
import type { FileText } from "./file-text.ts";
import { Instance, misfitsOf } from "./instance.ts";
import type { Parser } from "./parser.ts";
import type { RecordIndex } from "./record-index.ts";
import { holds, Reference, type Datum } from "./values.ts";

const BLOCK_BYTES = 2 ** 16;
const MAX_BLOCKS = 256;
/** How much web-ifc is given at once. */
const BATCH_BYTES = 2 ** 15;
const IDENTITY = /^\('[\w$]{22}', ?(?:#\d+|\$),/;

const LAST_LIST = /, ?\((#[#\d, ]+)\)\)$/;

/** The references of a cleaned list that holds nothing else. web-ifc takes twenty times as long to hand them over. */
function referencesIn(list: string): Reference[] | undefined {
  const references: Reference[] = [];
  for (let place = 0; place < list.length; place++) {
    if (list[place] === " ") place++;
    if (list[place++] !== "#") return undefined;
    let id = 0;
    for (; place < list.length && list[place] !== ","; place++) id = id * 10 + list.charCodeAt(place) - 0x30;
    references.push(new Reference(id));
  }
  return references;
}

/** An indexed file's records, read on demand. */
export class Records {
  /** By class number; absent where no schema has the class. */
  readonly entities: (Entity | undefined)[];
  /** The objects of classes that no schema has. */
  readonly bare = new Map<number, Entity>();
  private readonly blocks = new Map<number, Buffer>();

  constructor(
    private readonly file: Bytes,
    readonly index: RecordIndex,
    readonly schema: Schema,
    private readonly parser: Parser,
    readonly findings: FindingLog,
    private readonly fileText: FileText,
  ) {
    this.entities = index.classNames.map((name) => schema.find(name));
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
    return this.index.idsOf(this.entities.map((entity) => classNames.some((name) => entity?.lineage.has(name))));
  }

  /** A record's bracketed attributes as they stand in the file, one character a byte. */
  textAt(slot: number): string {
    const offset = this.index.offsetAt(slot);
    const length = this.index.lengthAt(slot);
    const within = offset % BLOCK_BYTES;
    if (within + length > BLOCK_BYTES) return slice(this.file, offset, length).toString("latin1");
    let block = this.blocks.get(offset - within);
    if (!block) {
      if (this.blocks.size >= MAX_BLOCKS) this.blocks.delete(this.blocks.keys().next().value as number);
      this.blocks.set(offset - within, (block = slice(this.file, offset - within, BLOCK_BYTES)));
    }
    return block.toString("latin1", within, within + length);
  }

  /**
   * Parses the records, in the order given. Those that do not exist or have no class are skipped.
   * `anonymous` is for property sets and their relationships, which are most of a file's records: it leaves GlobalId
   * and OwnerHistory unset, and spares web-ifc a last attribute that only lists references.
   */
  *read(ids: Iterable<number>, { anonymous = false } = {}): Generator<Instance> {
    let batch: [number, Entity][] = [];
    let bytes = 0;
    for (const id of ids) {
      const entity = this.entityOf(id);
      if (!entity) continue;
      batch.push([id, entity]);
      if ((bytes += this.index.lengthAt(this.index.slotOf(id))) < BATCH_BYTES) continue;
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
    for (const item of from.list(attribute)) {
      if (item instanceof Reference && this.index.slotOf(item.id) >= 0) {
        isAscending &&= item.id > (ids.at(-1) ?? -1);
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

  private parse(batch: [number, Entity][], anonymous: boolean): Instance[] {
    const cleaner = new Cleaner((id, what, text) => {
      this.findings.add(
        "TEXT_REPAIRED",
        id,
        `The text "${text.slice(0, 80)}" in #${id} has ${what}. If it reads wrongly, name its code page with --encoding, or export it with STEP's escapes.`,
      );
    }, this.fileText);
    const lastLists: (Reference[] | undefined)[] = [];
    const bodies = batch.map(([id]) => {
      const text = this.textAt(this.index.slotOf(id));
      const identity = anonymous ? (IDENTITY.exec(text)?.[0].length ?? 0) : 0;
      const body = cleaner.clean(id, identity > 0 ? `($,$,${text.slice(identity)}` : text);
      const list = anonymous && cleaner.largeIds.length === 0 ? LAST_LIST.exec(body) : null;
      const references = list ? referencesIn(list[1] ?? "") : undefined;
      lastLists.push(references);
      return list && references ? `${body.slice(0, list.index)},$)` : body;
    });
    const hasNonNumbers = cleaner.placeholders.some(Number.isNaN);
    return this.parser.parse(bodies, cleaner).map((values, place) => {
      const lastList = lastLists[place];
      if (lastList) values[values.length - 1] = lastList;
      const instance = this.instance(...(batch[place] as [number, Entity]), values);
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
    // Exporters mix schemas: IFC4's LongName on an IFC2X3 zone, say. A layout that fits in full is the one they meant.
    for (const other of misfits.length > 0 ? this.schema.others : []) {
      const layout = other.own(entity.name);
      if (layout?.attributes.length === values.length && misfitsOf(values, layout).length === 0)
        return new Instance(id, entity, layout, values, []);
    }
    return new Instance(id, entity, entity, values, misfits);
  }
}
