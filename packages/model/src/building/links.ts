import { isA, type Model, type Properties } from "../model.ts";
import type { Nesting } from "../nesting.ts";
import type { Layout } from "./layout.ts";

/** What decides which of a building's models has the original of a repeated space, and whether shapes are needed. */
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

/** From an element or a space of one model to a space of the model at the place `model` in the building's list. */
export interface Link {
  from: number;
  model: number;
  to: number;
}

/** All that a model's nodes say of its building's spaces. */
export interface Links {
  /** A second space that is about as near as the first `isRival`. */
  locatedIn: (Link & { how: "stated" | "inside" | "near"; isRival: boolean })[];
  repeats: Link[];
  /** How many of its terminals are in a known space. */
  locatedTerminals: number;
  /** Given where its elements lie nowhere near the rooms: the finding's message. */
  coordinateMismatch?: string;
}

/** Shapes are measured only where something can be located in a space, or a space can be repeated. */
export function needsLayouts(models: LayoutCounts[]): boolean {
  const withSpaces = models.filter(({ spaces }) => spaces > 0).length;
  return withSpaces > 1 || (withSpaces === 1 && models.some(({ distributionElements }) => distributionElements > 0));
}

/** What a LOCATED_IN edge carries. */
export function locatedInProperties({ how, isRival }: Links["locatedIn"][number]): Properties {
  return isRival ? { how, isRival } : { how };
}
