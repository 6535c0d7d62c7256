import type { IfcClass, SchemaName } from "@sheaf/model";
import type { Kind, SchemaTable } from "./table-types.ts";
import tables from "./tables.generated.json";

export interface Attribute {
  /** The name is empty if the class derives the value. */
  name: string;
  kind: Kind;
  type: string;
  /** How many lists deep its values lie. */
  depth: number;
}

/** A class as one schema defines it. */
export interface Entity extends IfcClass {
  /** The class and all its supertypes. */
  lineage: ReadonlySet<string>;
  attributes: Attribute[];
  attributeIndexes: ReadonlyMap<string, number>;
  /**
   * For each inverse attribute: the class that refers to this one, and the index of the attribute with which it does.
   */
  inverses: ReadonlyMap<string, { entity: string; attributeIndex: number }>;
}

const NEAREST_OTHERS: Record<SchemaName, SchemaName[]> = {
  IFC2X3: ["IFC4", "IFC4X3"],
  IFC4: ["IFC4X3", "IFC2X3"],
  IFC4X3: ["IFC4", "IFC2X3"],
};

export class Schema {
  private static readonly loaded = new Map<SchemaName, Schema>();
  private readonly table: SchemaTable;
  private readonly spellings: Map<string, string>;
  private readonly entities = new Map<string, Entity>();

  private constructor(readonly name: SchemaName) {
    this.table = JSON.parse((tables as Record<string, string>)[name] ?? "") as SchemaTable;
    const names = [...Object.keys(this.table.entities), ...Object.keys(this.table.types)];
    this.spellings = new Map(names.map((spelling) => [spelling.toUpperCase(), spelling]));
  }

  static named(name: SchemaName): Schema {
    const schema = Schema.loaded.get(name) ?? new Schema(name);
    Schema.loaded.set(name, schema);
    return schema;
  }

  get others(): Schema[] {
    return NEAREST_OTHERS[this.name].map((name) => Schema.named(name));
  }

  /** The defined types, such as IfcAreaMeasure, with their kinds. */
  get types(): [string, Kind][] {
    return Object.entries(this.table.types);
  }

  /** Returns the kind of a defined type, given its name in any letter case. */
  kindOf(typeName: string): Kind | undefined {
    return this.table.types[this.spellings.get(typeName.toUpperCase()) ?? ""];
  }

  /** Finds a class that this very schema declares, by its name in any letter case. */
  findDeclared(className: string): Entity | undefined {
    const name = this.spellings.get(className.toUpperCase()) ?? "";
    const row = this.table.entities[name];
    if (!row || this.entities.has(name)) return this.entities.get(name);
    const [supertype, attributes, inverses] = row;
    const parent = this.findDeclared(supertype);
    const lineage = [name, ...(parent?.lineage ?? [])];
    const entity: Entity = {
      name,
      lineage: new Set(lineage),
      labels: lineage.slice(0, lineage.indexOf("IfcObjectDefinition") + 1),
      attributes: attributes.map(([attribute, kind, type, depth]) => ({ name: attribute, kind, type, depth })),
      attributeIndexes: new Map(attributes.map(([attribute], attributeIndex) => [attribute, attributeIndex])),
      inverses: new Map([
        ...(parent?.inverses ?? []),
        ...inverses.map(([inverse, target, attributeIndex]) => [inverse, { entity: target, attributeIndex }] as const),
      ]),
    };
    this.entities.set(name, entity);
    return entity;
  }

  /** Finds a class in this schema, or else in the nearest schema that has it. */
  find(className: string): Entity | undefined {
    return (
      this.findDeclared(className) ?? this.others.map((other) => other.findDeclared(className)).find((entity) => entity)
    );
  }

  /** Stands in for a class that no schema has: it has IfcRoot's attributes and one label. */
  bare(className: string): Entity {
    const root = this.findDeclared("IfcObjectDefinition") as Entity;
    return { ...root, name: className };
  }
}
