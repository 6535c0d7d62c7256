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

/** Where a group or an assignment comes from, if the file does not state it. */
export type Origin = "sheet" | "property";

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
  /** An element's tag. */
  tag?: string;
  /** Only a group has these two here. */
  predefinedType?: string;
  description?: string;
  source?: Origin;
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
  properties: Properties & { factor?: number; relatedObjectsType?: string; source?: Origin };
}

/** The members that leave each of the file's relationships, by its step id. */
export type RemovedMembers = Map<number, Set<number>>;

/** A relationship goes with its last member. */
export function withoutMembers(relationships: Relationship[], removed: RemovedMembers): Relationship[] {
  return relationships
    .map((relationship) => {
      const gone = removed.get(relationship.stepId);
      return gone ? { ...relationship, starts: relationship.starts.filter((start) => !gone.has(start)) } : relationship;
    })
    .filter(({ starts }) => starts.length > 0);
}

/** The properties that a sheet's rules go by, of the objects that they can pick. */
export interface RuleValues {
  /** The name of every property that one of these objects has. The list is empty if the sheet has no rules. */
  keys: string[];
  /** The values as text, by folded property name and then by step id. A property that is a list has several. */
  byKey: Map<string, Map<number, string[]>>;
}

export interface Model {
  schema: SchemaName;
  objects: Map<number, IfcObject>;
  relationships: Relationship[];
  floor: Floor;
  spaceValues: RuleValues;
}

export function isA(object: { ifcClass: IfcClass } | undefined, className: string): boolean {
  return object?.ifcClass.labels.includes(className) ?? false;
}

/** Spaces and spatial zones are what has a floor area. */
export function isSpace(object: { ifcClass: IfcClass } | undefined): boolean {
  return isA(object, "IfcSpace") || isA(object, "IfcSpatialZone");
}

/** IFC4 counts a zone as a system, and nobody else does. */
export function isSystem(object: { ifcClass: IfcClass } | undefined): boolean {
  return isA(object, "IfcSystem") && !isA(object, "IfcZone");
}

/** Equipment is what may name its systems in properties: the distribution elements, and the proxies that stand for them. */
export function isEquipment(object: { ifcClass: IfcClass } | undefined): boolean {
  return isA(object, "IfcDistributionElement") || isA(object, "IfcBuildingElementProxy");
}

/** What the file does not have gets step ids from this one downwards. */
export function firstFreeStepId({ objects, relationships }: Pick<Model, "objects" | "relationships">): number {
  let lowest = 0;
  for (const stepId of objects.keys()) lowest = Math.min(lowest, stepId);
  for (const { stepId } of relationships) lowest = Math.min(lowest, stepId);
  return lowest - 1;
}

/** Names an object for a message: `IfcZone "Tenant A" (#20)`. */
export function describe(object: Pick<IfcObject, "stepId" | "ifcClass" | "name" | "source"> | undefined): string {
  if (!object) return "an unknown object";
  const { name = "", stepId, ifcClass, source } = object;
  const quoted = name && ` "${name.length > 80 ? `${name.slice(0, 80)}…` : name}"`;
  const origin = source === "property" ? "from properties" : "from the share sheet";
  return `${ifcClass.name}${quoted} (${stepId < 0 ? origin : `#${stepId}`})`;
}
