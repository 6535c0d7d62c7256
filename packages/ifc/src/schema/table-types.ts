/** What a value of a type looks like in a file. A `select` may be a reference or a typed value. */
export type Kind = "text" | "number" | "numbers" | "boolean" | "enum" | "entity" | "select";

/** Name (empty where the attribute is derived), kind, declared type, and how many lists deep. */
export type AttributeRow = [string, Kind, string, number];

/** Supertype, attributes in file order, and its own inverse attributes: name, the class that refers here, and at which place. */
export type EntityRow = [string, AttributeRow[], [string, string, number][]];

export interface SchemaTable {
  types: Record<string, Kind>;
  entities: Record<string, EntityRow>;
}
