import type { Attribute, Entity, Schema } from "../schema/schema.ts";
import { stepAttribute, stepValue, stepValues } from "./xml-values.ts";

/** An XML element, with the namespace prefixes of its name and attributes dropped. */
export interface Element {
  name: string;
  attributes: Map<string, string>;
}

/** What is being read inside one open element. */
export interface Frame {
  open(child: Element): Frame;
  close(text: string): void;
}

/** What the frames of one document share. */
export interface Document {
  schema: Schema;
  /** The step id for an entity that starts here. */
  define(xmlId: string | undefined): number;
  resolve(xmlId: string): number;
  /**
   * Notes that `owner` lists an entity under an inverse attribute, so that the entity's attribute at `attributeIndex`
   * refers to it.
   */
  link(entity: number | string, attributeIndex: number, owner: number): void;
  linksTo(id: number, xmlId: string | undefined): [attributeIndex: number, owner: number][];
  write(record: string): void;
}

export const IGNORED: Frame = { open: () => IGNORED, close: () => undefined };

const referenceOf = ({ attributes }: Element): string | undefined =>
  attributes.get("ref") ?? attributes.get("href")?.replace(/^#/, "");

/** An entity, which becomes one record when its element closes. */
export class EntityFrame implements Frame {
  readonly id: number;
  private readonly entity: Entity;
  private readonly xmlId: string | undefined;
  private readonly values: string[][] = [];

  constructor(
    private readonly document: Document,
    className: string,
    { attributes }: Element,
  ) {
    const name = attributes.get("type")?.replace(/^.*:/, "") ?? className;
    this.entity = document.schema.find(name) ?? document.schema.bare(name.replace(/\W/g, "_"));
    this.xmlId = attributes.get("id");
    this.id = document.define(this.xmlId);
    for (const [attributeName, text] of attributes) {
      const [attributeIndex, attribute] = this.attributeNamed(attributeName);
      if (attribute) this.values[attributeIndex] = stepValues(text, attribute);
    }
  }

  open(child: Element): Frame {
    const { document } = this;
    const [attributeIndex, attribute] = this.attributeNamed(child.name);
    if (attribute) {
      const items = (this.values[attributeIndex] ??= []);
      const take = (entity: number | string): unknown =>
        items.push(`#${typeof entity === "string" ? document.resolve(entity) : entity}`);
      return new SlotFrame(document, child, attribute, take, items);
    }
    const inverse = this.entity.inverses.get(child.name);
    // Even under an attribute that this schema lacks, entities may be defined that others refer to.
    const slot: Attribute = {
      name: child.name,
      kind: inverse ? "entity" : "select",
      type: inverse?.entity ?? "",
      depth: 0,
    };
    return new SlotFrame(
      document,
      child,
      slot,
      (entity) => inverse && document.link(entity, inverse.attributeIndex, this.id),
      [],
    );
  }

  close(): void {
    const { entity, document } = this;
    for (const [attributeIndex, owner] of document.linksTo(this.id, this.xmlId)) {
      const items = (this.values[attributeIndex] ??= []);
      if (!items.includes(`#${owner}`)) items.push(`#${owner}`);
    }
    const values = entity.attributes.map((attribute, attributeIndex) =>
      stepAttribute(this.values[attributeIndex], attribute, entity),
    );
    document.write(`#${this.id}=${entity.name.toUpperCase()}(${values.join()});\n`);
  }

  private attributeNamed(name: string): [number, Attribute | undefined] {
    const attributeIndex = this.entity.attributeIndexes.get(name) ?? -1;
    return [attributeIndex, this.entity.attributes[attributeIndex]];
  }
}

/**
 * The element of one attribute. It holds text, values or entities; or, in IFC4's form, it is itself the entity or the
 * reference to it.
 */
class SlotFrame implements Frame {
  private itself: EntityFrame | undefined;
  private isEmpty = true;

  constructor(
    private readonly document: Document,
    private readonly element: Element,
    private readonly attribute: Attribute,
    private readonly takeEntity: (entity: number | string) => unknown,
    private readonly items: string[],
  ) {
    const reference = referenceOf(element);
    const { attributes } = element;
    if (reference !== undefined) takeEntity(reference);
    else if (attribute.depth === 0 && [...attributes.keys()].some((name) => /^([A-Z]|type$|id$)/.test(name)))
      this.becomeEntity();
    this.isEmpty = reference === undefined && attributes.get("nil") !== "true";
  }

  open(child: Element): Frame {
    const { document, items } = this;
    const typeName = /^(?:Seq-)?(.*?)(?:-wrapper)?$/.exec(child.name)?.[1] ?? "";
    const isValue = child.name.endsWith("-wrapper") || document.schema.kindOf(typeName) !== undefined;
    // A child that names an attribute shows this element to be the entity itself.
    if (this.isEmpty && !isValue && !/^Ifc/i.test(child.name) && child.name !== "Entity") this.becomeEntity();
    this.isEmpty = false;
    if (this.itself) return this.itself.open(child);
    if (isValue) return this.valueFrame(typeName, child, items);
    const reference = referenceOf(child);
    const frame = reference === undefined ? new EntityFrame(document, child.name, child) : undefined;
    this.takeEntity(frame?.id ?? reference ?? "");
    return frame ?? IGNORED;
  }

  close(text: string): void {
    if (this.itself) this.itself.close();
    else if (this.isEmpty) for (const value of stepValues(text, this.attribute)) this.items.push(value);
  }

  private becomeEntity(): void {
    const isEntity =
      this.attribute.kind === "entity" || (this.attribute.kind === "select" && this.element.attributes.has("type"));
    if (this.itself || !isEntity) return;
    this.itself = new EntityFrame(this.document, this.attribute.type, this.element);
    this.takeEntity(this.itself.id);
  }

  /** A value in an element of its type's name. Only under a select does STEP name the type too. */
  private valueFrame(typeName: string, element: Element, into: string[]): Frame {
    const { document, attribute } = this;
    const isSelect = attribute.kind === "select";
    const parts: string[] = [];
    const inner = { ...attribute, kind: "number" as const, depth: 1 };
    const slot = new SlotFrame(
      document,
      { name: "", attributes: new Map() },
      inner,
      (entity) => parts.push(`#${typeof entity === "string" ? document.resolve(entity) : entity}`),
      parts,
    );
    return {
      open: (child) => slot.open(child),
      close: (text) => {
        if (element.attributes.get("nil") === "true") return;
        const declared =
          document.schema.kindOf(typeName) ??
          document.schema.others.map((other) => other.kindOf(typeName)).find(Boolean);
        const isRow = attribute.kind === "number" && attribute.depth > 0 && /\S\s+\S/.test(text);
        const value =
          parts.length > 0
            ? `(${parts.join()})`
            : stepValue(text, isSelect ? (declared ?? "text") : isRow ? "numbers" : attribute.kind);
        into.push(isSelect ? `${typeName.replace(/\W/g, "_").toUpperCase()}(${value})` : value);
      },
    };
  }
}
