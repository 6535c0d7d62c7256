import { piecesOf, type Element } from "./network.ts";
import { isSource } from "./roles.ts";

/** All that a leak drains once every valve, damper and breaker is shut. Its first element stands for it. */
export interface Section {
  elements: Element[];
  shutOffs: Element[];
  /** Its open ends, then its generators and tanks: through these it can still be fed. */
  openings: Element[];
}

export function sectionsOf(all: Element[]): Section[] {
  return piecesOf(all.filter(({ role }) => role !== "shut-off")).map((elements) => ({
    elements,
    shutOffs: [...new Set(elements.flatMap(({ neighbours }) => neighbours.filter(({ role }) => role === "shut-off")))],
    openings: [...elements.filter(({ isOpenEnd }) => isOpenEnd), ...elements.filter(({ role }) => isSource(role))],
  }));
}
