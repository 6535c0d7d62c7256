import { appendTo, limitExceeded, SheafError, type Limits } from "@sheaf/core";
import type { FindingLog } from "@sheaf/model";
import type { ByteFile, Bytes } from "../input/byte-file.ts";
import { schemaFor } from "../schema/choose-schema.ts";
import { Schema } from "../schema/schema.ts";
import { EntityFrame, IGNORED, type Document, type Element, type Frame } from "./frames.ts";
import { encodingOf, walkXml, XmlFault } from "./xml-events.ts";

/** The elements that hold the entities, or describe them. */
const CONTAINER = /^(ifcxml|iso_10303_28|uos|express)$/i;
const SCHEMA_NAME = /IFC_?(2X\d?|4(?:[X_.]\d)?)(?:[_/](RC\d))?(?![a-z\d])/i;

/** One pass over an ifcXML document. Entities are numbered in document order, so that both passes agree. */
class Pass implements Document, Frame {
  declaredSchema = "";
  count = 0;
  private chosen: Schema | undefined;
  private rootName = "";
  private undefinedIds = 0;

  constructor(
    private readonly limits: Limits,
    readonly write: (record: string) => void,
    /** The first pass has found where each id is defined, and who lists it. */
    private readonly first?: Pass,
    private readonly ids: Map<string, number> = first?.ids ?? new Map<string, number>(),
    private readonly links: Map<number | string, [number, number][]> = first?.links ??
      new Map<number | string, [number, number][]>(),
  ) {}

  get schema(): Schema {
    const guess = /^ifcxml$/i.test(this.rootName) ? "IFC4" : "IFC2X3";
    return (this.chosen ??= Schema.named(this.declaredSchema ? schemaFor(this.declaredSchema).name : guess));
  }

  open(element: Element): Frame {
    const { name, attributes } = element;
    if (!CONTAINER.test(name)) {
      if (!this.rootName)
        throw new SheafError(
          "NOT_IFC",
          `This is not an IFC model: it is XML whose root is <${name.slice(0, 60)}>. Export the model as IFC or ifcXML.`,
        );
      return /^Ifc/i.test(name) && !attributes.has("ref") && !name.endsWith("-wrapper")
        ? new EntityFrame(this, name, element)
        : IGNORED;
    }
    this.rootName ||= name;
    const [, version, candidate] = SCHEMA_NAME.exec([attributes.get("xmlns"), ...attributes.values()].join(" ")) ?? [];
    if (version && !this.chosen)
      this.declaredSchema = `IFC${version.replace(/[_.]/, "X")}${candidate ? `_${candidate}` : ""}`.toUpperCase();
    return this;
  }

  close(): void {
    // A container is no record.
  }

  define(xmlId: string | undefined): number {
    if (++this.count > this.limits.records) throw limitExceeded(this.limits, "records");
    if (this.first || xmlId === undefined) return this.count;
    if (this.ids.has(xmlId)) throw new XmlFault(`two elements have the id "${xmlId.slice(0, 60)}"`);
    // A copy, because a slice would keep its whole chunk of the file in memory.
    this.ids.set(Buffer.from(xmlId).toString(), this.count);
    return this.count;
  }

  /** An id that is never defined gets a step id that no record has. */
  resolve(xmlId: string): number {
    return this.ids.get(xmlId) ?? (this.first ? this.first.count + ++this.undefinedIds : 0);
  }

  link(entity: number | string, attributeIndex: number, owner: number): void {
    if (!this.first) appendTo(this.links, entity, [attributeIndex, owner]);
  }

  linksTo(id: number, xmlId: string | undefined): [number, number][] {
    return [...(this.links.get(id) ?? []), ...(this.links.get(xmlId ?? -1) ?? [])];
  }
}

/** Writes an ifcXML document of either form as STEP records, so that one pipeline reads both. References may point forward, hence two passes. */
export function xmlToStep(
  source: Bytes,
  target: ByteFile,
  { encoding: named, limits, findings }: { encoding?: string; limits: Limits; findings: FindingLog },
): void {
  const encoding = encodingOf(source, named, findings);
  const first = new Pass(limits, () => undefined);
  walkXml(source, encoding, first, limits);
  let pending = `ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('${first.declaredSchema}'));\nENDSEC;\nDATA;\n`;
  const write = (record: string): void => {
    if ((pending += record).length < 2 ** 16) return;
    target.append(Buffer.from(pending));
    pending = "";
  };
  walkXml(source, encoding, new Pass(limits, write, first), limits);
  target.append(Buffer.from(`${pending}ENDSEC;\nEND-ISO-10303-21;\n`));
}
