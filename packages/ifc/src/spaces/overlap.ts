import { areaPaths, FillRule, intersect, type Paths64 } from "clipper2-ts";
import type { Footprint } from "../geometry/measure.ts";

const STEPS_PER_METRE = 1000;
/** An outline that is drawn in plan, or as a thin slab, reaches this many metres up. */
const LEAST_HEIGHT = 1;
/** Walls and rounding keep shapes from matching exactly, so this share of a footprint is disregarded. */
const SLACK = 0.1;

/** A footprint made ready for many comparisons. */
export class Extent {
  private readonly paths: Paths64;
  private readonly west: number = Infinity;
  private readonly east: number = -Infinity;
  private readonly south: number = Infinity;
  private readonly north: number = -Infinity;
  private readonly top: number;

  constructor(private readonly footprint: Footprint) {
    this.top = Math.max(footprint.top, footprint.bottom + LEAST_HEIGHT);
    this.paths = footprint.rings.map((ring) =>
      ring.map(([x, y]) => ({ x: Math.round(x * STEPS_PER_METRE), y: Math.round(y * STEPS_PER_METRE) })),
    );
    for (const { x, y } of this.paths.flat()) {
      this.west = Math.min(this.west, x);
      this.east = Math.max(this.east, x);
      this.south = Math.min(this.south, y);
      this.north = Math.max(this.north, y);
    }
  }

  /** How this one lies to another. */
  relationTo(other: Extent): "within" | "overlapping" | "apart" {
    if (this.west >= other.east || other.west >= this.east) return "apart";
    if (this.south >= other.north || other.south >= this.north) return "apart";
    const sharedHeight = Math.min(this.top, other.top) - Math.max(this.footprint.bottom, other.footprint.bottom);
    if (2 * sharedHeight <= Math.min(this.top - this.footprint.bottom, other.top - other.footprint.bottom))
      return "apart";
    const shared = Math.abs(areaPaths(intersect(this.paths, other.paths, FillRule.EvenOdd))) / STEPS_PER_METRE ** 2;
    if (shared >= (1 - SLACK) * this.footprint.area) return "within";
    return shared > SLACK * Math.min(this.footprint.area, other.footprint.area) ? "overlapping" : "apart";
  }
}
