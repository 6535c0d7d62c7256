/** What a value of a type looks like in a file. A `select` may be a reference or a typed value. */
export type Kind = "text" | "number" | "numbers" | "boolean" | "enum" | "entity" | "select";

/**
 * An attribute is its name (empty if it is derived), its kind, its declared type, and how many lists deep its values
 * lie.
 */
export type AttributeRow = [string, Kind, string, number];

/**
 * A class is its supertype, its attributes in file order, and its own inverse attributes. Each of those is a name, the
 * class that refers to this one, and the index of the attribute with which it does.
 */
export type EntityRow = [string, AttributeRow[], [string, string, number][]];

export interface SchemaTable {
  types: Record<string, Kind>;
  entities: Record<string, EntityRow>;
}
