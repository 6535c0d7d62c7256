// Finds the elements, groups and other objects that several files of one building have. Spaces are in repeats.ts.
import { appendTo } from "@sheaf/core";
import type { Layout, LayoutObject, Position } from "./layout.ts";

/** Two elements with one GlobalId that are further apart than this many metres are two elements. */
export const APART_METRES = 1;
/** Some exporters give thousands of objects one GlobalId. An object is compared with no more than this many. */
const MAX_CANDIDATES = 200;

/** An object of one of a building's models. `model` is that model's index in the building's list. */
export interface BuildingObject extends LayoutObject {
  model: number;
}

type InModel = Pick<BuildingObject, "model" | "stepId">;

export interface RepeatedObjects {
  /** Each repeat's original. */
  originals: Map<BuildingObject, BuildingObject>;
  /** The elements that would be repeats if they did not lie elsewhere, each with the earlier one. */
  apart: Map<BuildingObject, BuildingObject>;
}

/** Returns the distance in metres, which is 0 where a position is not known. */
function distance(a: Position | undefined, b: Position | undefined): number {
  return a && b ? Math.hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]) : 0;
}

/** Positions are rounded to the millimetre, so that much is allowed for. */
export const liesApart = (a: Position | undefined, b: Position | undefined): boolean =>
  distance(a, b) > APART_METRES + 0.001;

/** Equal classes suffice, since two exports of one element may give it types of different classes, as COBie's do. */
function isSameClass(a: LayoutObject, b: LayoutObject): boolean {
  return a.ifcClass === b.ifcClass || (a.meantClass ?? a.ifcClass) === (b.meantClass ?? b.ifcClass);
}

/**
 * Lists, for each layout, the elements that it has no position for and whose GlobalId is in another layout too. Measuring
 * every wall and pipe would take far longer than an import.
 */
export function elementsToMeasure(layouts: Layout[]): number[][] {
  const elements = layouts.map(({ objects }) => objects.filter(({ kind }) => kind === "element"));
  const models = new Map<string, number>();
  for (const own of elements)
    for (const globalId of new Set(own.map((element) => element.globalId)))
      models.set(globalId, (models.get(globalId) ?? 0) + 1);
  return layouts.map((layout, model) => {
    const measured = new Set(layout.elements.map(({ stepId }) => stepId));
    const shared = (elements[model] ?? []).filter(({ globalId }) => models.get(globalId) !== 1);
    return shared.map(({ stepId }) => stepId).filter((stepId) => !measured.has(stepId));
  });
}

/** Matches a building's objects, one model after the other. */
class Matcher implements RepeatedObjects {
  readonly originals = new Map<BuildingObject, BuildingObject>();
  readonly apart = new Map<BuildingObject, BuildingObject>();
  /** The originals of the earlier models, by GlobalId. */
  private readonly earlier = new Map<string, BuildingObject[]>();
  /** For each original without a position, that of a repeat which has one. */
  private readonly lentPositions = new Map<BuildingObject, Position | undefined>();

  constructor(private readonly originalOfSpace: (space: InModel) => InModel | undefined) {}

  add(objects: BuildingObject[]): void {
    const byId = new Map(objects.map((object) => [object.stepId, object]));
    // A file that has a GlobalId twice has two objects, so each original is repeated at most once in it.
    const taken = new Set<BuildingObject>();
    const match = (object: BuildingObject, fits: (other: BuildingObject) => boolean): void => {
      const [original] = this.candidatesFor(object, taken).filter(fits);
      if (!original || this.originals.has(object)) return;
      taken.add(original);
      this.originals.set(object, original);
      if (!this.positionOf(original)) this.lentPositions.set(original, object.position);
    };
    for (const element of objects.filter(({ kind }) => kind === "element")) {
      match(element, (other) => !liesApart(element.position, this.positionOf(other)));
      const [other] = this.originals.has(element) ? [] : this.candidatesFor(element, taken);
      if (other) this.apart.set(element, other);
    }
    for (const object of objects.filter(({ kind }) => kind !== "element")) {
      const owner = byId.get(object.owner ?? NaN);
      match(object, (other) => (owner ? this.originals.has(owner) : other.name === object.name));
    }
    // A file that began as a copy keeps the GlobalIds of groups that have become others. A renamed group keeps members.
    for (const group of objects.filter(({ kind }) => kind === "group"))
      match(group, (other) => this.shareMember(group, other, byId));
    for (const object of objects) if (!this.originals.has(object)) appendTo(this.earlier, object.globalId, object);
  }

  private positionOf(original: BuildingObject): Position | undefined {
    return original.position ?? this.lentPositions.get(original);
  }

  /** Lists the earlier objects of the same GlobalId and class, the nearest first. */
  private candidatesFor(object: BuildingObject, taken: Set<BuildingObject>): BuildingObject[] {
    const distanceTo = (other: BuildingObject): number => distance(object.position, this.positionOf(other));
    return (this.earlier.get(object.globalId) ?? [])
      .slice(0, MAX_CANDIDATES)
      .filter((other) => !taken.has(other) && isSameClass(object, other))
      .sort((a, b) => distanceTo(a) - distanceTo(b));
  }

  private shareMember(group: BuildingObject, other: BuildingObject, byId: Map<number, BuildingObject>): boolean {
    const theirs = new Set(other.members);
    return (group.members ?? []).some((stepId) => {
      const member = byId.get(stepId);
      const original = member ? this.originals.get(member) : this.originalOfSpace({ model: group.model, stepId });
      return original?.model === other.model && theirs.has(original.stepId);
    });
  }
}

/**
 * Finds the objects that repeat one of an earlier model. `originalOfSpace` gives the original of a repeated space, since
 * spaces are members of groups too.
 */
export function findRepeatedObjects(
  objectsByModel: BuildingObject[][],
  originalOfSpace: (space: InModel) => InModel | undefined,
): RepeatedObjects {
  const matcher = new Matcher(originalOfSpace);
  for (const objects of objectsByModel) matcher.add(objects);
  return matcher;
}
