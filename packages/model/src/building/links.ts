import { isA, type Model, type Properties } from "../model.ts";
import type { Nesting } from "../nesting.ts";
import type { Layout } from "./layout.ts";

/**
 * These counts decide which of a building's models has the original of a repeated space, and whether shapes are needed.
 */
export interface LayoutCounts {
  spaces: number;
  /** The spaces in zones that lie within another zone, as tenants' zones do. */
  letSpaces: number;
  distributionElements: number;
  terminals: number;
}

export function countLetSpaces({ objects, floor }: Model, nesting: Nesting): number {
  const isZone = ({ stepId }: { stepId: number }): boolean => isA(objects.get(stepId), "IfcZone");
  const innerZones = nesting.groups
    .filter(isZone)
    .flatMap(({ steps }) => steps.map(({ member }) => member).filter(isZone));
  return nesting.reach(innerZones).filter(({ stepId }) => floor.spaces.has(stepId)).length;
}

/** One model of a building. */
export interface BuildingModel extends LayoutCounts {
  name: string;
  hasSheet: boolean;
  layout: Layout;
}

/**
 * A link leads from an object of one model to an object of another or the same model. `model` is that model's
 * index in the building's list.
 */
export interface Link {
  from: number;
  model: number;
  to: number;
}

/** All the links from one model's nodes to those of its building. */
export interface Links {
  /** `isRival` marks a further space that is about as near to the element as the first. */
  locatedIn: (Link & { how: "stated" | "inside" | "near"; isRival: boolean })[];
  /** The model's spaces that repeat another model's. Only one that can stand in for its original has a `rank`. */
  repeats: (Link & { rank?: number })[];
  /** Its other objects that do. `rank` orders the repeats of one original. */
  repeatedObjects: (Link & { rank: number })[];
  /** How many of those are elements. */
  repeatedElements: number;
  /** Its elements that have the GlobalId and class of another model's, and lie elsewhere. */
  apart: Link[];
  /** The number of the model's terminals that are in a known space. */
  locatedTerminals: number;
  /** The message of the finding COORDINATES_DIFFER, if the model's elements do not fit the building's rooms. */
  coordinateMismatch?: string;
}

export const NO_LINKS: Links = {
  locatedIn: [],
  repeats: [],
  repeatedObjects: [],
  repeatedElements: 0,
  apart: [],
  locatedTerminals: 0,
};

/** Shapes are measured only where something can be repeated, or located in a space. */
export function needsLayouts(models: LayoutCounts[]): boolean {
  return models.length > 1 || models.some(({ spaces, distributionElements }) => spaces > 0 && distributionElements > 0);
}

/** Returns the properties of a LOCATED_IN edge. */
export function locatedInProperties({ how, isRival }: Links["locatedIn"][number]): Properties {
  return isRival ? { how, isRival } : { how };
}
