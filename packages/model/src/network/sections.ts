import type { Properties } from "../model.ts";
import type { Medium } from "./medium.ts";
import { piecesOf, type Element } from "./network.ts";
import { isSource } from "./roles.ts";

/** A section keeps this many openings: one may be the leak itself, a second shows that it is still fed, and a warning names one more. */
const OPENINGS_KEPT = 3;

/** An element that leaks does so in the first of these that it has: a pump loses water, and no power. */
const LEAKING_MEDIA: (Medium | undefined)[][] = [
  ["pipe", "fuel"],
  ["air"],
  ["drain"],
  ["power"],
  ["signal", undefined],
];

/** A section is all that a leak drains once every valve, damper and breaker of its medium is shut. */
export interface Section {
  /** The step id of the element that stands for the section in the graph. */
  stepId: number;
  medium: Medium | undefined;
  shutOffs: number[];
  /** Some of its open ends, then of its generators and tanks. It can still be fed through these. */
  openings: bigint[];
}

/** Lists the same element in each medium that a leak of it floods. */
export function leakingIn(inAllMedia: Element[]): Element[] {
  if (inAllMedia.length === 1) return inAllMedia;
  const media = LEAKING_MEDIA.find((some) => inAllMedia.some(({ medium }) => some.includes(medium))) ?? [];
  return inAllMedia.filter(({ medium }) => media.includes(medium));
}

const leaksHere = (element: Element): boolean => leakingIn(element.inAllMedia).includes(element);

/** Finds the sections of all networks, and notes on each element's `properties` which ones a leak of it drains. */
export function findSections(networks: Element[][], propertiesOf: (stepId: number) => Properties): Section[] {
  const pieces = networks.flatMap((network) => piecesOf(network.filter(({ role }) => role !== "shut-off")));
  return pieces.map((elements) => {
    const leaking = elements.filter(leaksHere);
    // An element of one medium stands for no other section.
    const first = (leaking.find(({ inAllMedia }) => inAllMedia.length === 1) ?? leaking[0] ?? elements[0]) as Element;
    const openings = [
      ...elements.filter(({ isOpenEnd }) => isOpenEnd),
      ...elements.filter(({ role }) => isSource(role)),
    ]
      .slice(0, OPENINGS_KEPT)
      .map(({ stepId }) => BigInt(stepId));
    for (const { stepId } of leaking) {
      const properties = propertiesOf(stepId);
      properties[properties.networkSection === undefined ? "networkSection" : "networkSecondSection"] = BigInt(
        first.stepId,
      );
    }
    if (leaking.length > 0) {
      const properties = propertiesOf(first.stepId);
      properties.networkOpenings = [...((properties.networkOpenings ?? []) as bigint[]), ...openings];
    }
    const shutOffs = elements.flatMap(({ neighbours }) => neighbours.filter(({ role }) => role === "shut-off"));
    return {
      stepId: first.stepId,
      medium: first.medium,
      shutOffs: [...new Set(shutOffs.map(({ stepId }) => stepId))],
      openings,
    };
  });
}
