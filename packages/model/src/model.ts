import type { Floor } from "./floor/floor.ts";

export type SchemaName = "IFC2X3" | "IFC4" | "IFC4X3";

/** A bigint is stored as an integer, a number as a float. */
export type Scalar = string | number | bigint | boolean;
export type Value = Scalar | Scalar[];
export type Properties = Record<string, Value>;

export interface IfcClass {
  name: string;
  /** The class and each of its supertypes up to IfcObjectDefinition. */
  labels: readonly string[];
}

/** What the rules, the weights and share sheets need to know of an IfcObjectDefinition. */
export interface IfcObject {
  stepId: number;
  ifcClass: IfcClass;
  globalId?: string;
  name?: string;
  longName?: string;
  storey?: string;
  /** The floor area of a space, in m². */
  area?: number;
  /** A load group's own factor. */
  coefficient?: number;
}

export type EdgeType =
  "ASSIGNED_TO" | "PART_OF" | "CONTAINED_IN" | "REFERENCED_IN" | "SERVES" | "OF_TYPE" | "LINKED_TO";

/** One IfcRelationship, which stands for an edge from each of `starts` to `end`. */
export interface Relationship {
  type: EdgeType;
  stepId: number;
  globalId?: string;
  starts: number[];
  end: number;
  /** The properties that each of these edges gets. */
  properties: Properties & { factor?: number; relatedObjectsType?: string };
}

/** The properties of spaces that a share sheet's rules go by. */
export interface SpaceValues {
  /** The name of every property that some space has. The list is empty if the sheet has no rules. */
  keys: string[];
  /** The values as text, by folded property name and then by step id. A property that is a list has several. */
  byKey: Map<string, Map<number, string[]>>;
}

export interface Model {
  schema: SchemaName;
  objects: Map<number, IfcObject>;
  relationships: Relationship[];
  floor: Floor;
  spaceValues: SpaceValues;
}

export function isA(object: { ifcClass: IfcClass } | undefined, className: string): boolean {
  return object?.ifcClass.labels.includes(className) ?? false;
}

/** Spaces and spatial zones are what has a floor area. */
export function isSpace(object: { ifcClass: IfcClass } | undefined): boolean {
  return isA(object, "IfcSpace") || isA(object, "IfcSpatialZone");
}

/** Names an object for a message: `IfcZone "Tenant A" (#20)`. */
export function describe(object: Pick<IfcObject, "stepId" | "ifcClass" | "name"> | undefined): string {
  if (!object) return "an unknown object";
  const { name = "", stepId, ifcClass } = object;
  const quoted = name && ` "${name.length > 80 ? `${name.slice(0, 80)}…` : name}"`;
  return `${ifcClass.name}${quoted} (${stepId < 0 ? "from the share sheet" : `#${stepId}`})`;
}
