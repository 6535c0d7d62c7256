import { piecesOf, type Element } from "./network.ts";
import { isSource } from "./roles.ts";

/**
 * A section is all that a leak drains once every valve, damper and breaker is shut. It is identified by its first
 * element.
 */
export interface Section {
  elements: Element[];
  shutOffs: Element[];
  /** The section's open ends, then its generators and tanks. It can still be fed through these. */
  openings: Element[];
}

export function sectionsOf(all: Element[]): Section[] {
  return piecesOf(all.filter(({ role }) => role !== "shut-off")).map((elements) => ({
    elements,
    shutOffs: [...new Set(elements.flatMap(({ neighbours }) => neighbours.filter(({ role }) => role === "shut-off")))],
    openings: [...elements.filter(({ isOpenEnd }) => isOpenEnd), ...elements.filter(({ role }) => isSource(role))],
  }));
}
