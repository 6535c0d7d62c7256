import { areaPaths, FillRule, type Paths64 } from "clipper2-ts";
import { intersectionOf } from "./clipping.ts";
import type { Footprint, Point } from "./layout.ts";

const STEPS_PER_METRE = 1000;
/** An outline that is drawn in plan, or as a thin slab, reaches this many metres up. */
const MIN_HEIGHT = 1;
/** Walls and rounding keep shapes from matching exactly, so this share of a footprint is disregarded. */
const SLACK = 0.1;

/** A footprint made ready for many comparisons. */
export class Extent {
  readonly west: number = Infinity;
  readonly east: number = -Infinity;
  readonly south: number = Infinity;
  readonly north: number = -Infinity;
  readonly bottom: number;
  readonly top: number;
  readonly area: number;
  private readonly rings: Point[][];
  /** Four numbers for each edge: the x and y of its start, and of its end. */
  private readonly edges: number[] = [];

  constructor({ area, rings, bottom, top }: Footprint) {
    this.area = area;
    this.rings = rings;
    this.bottom = bottom;
    this.top = Math.max(top, bottom + MIN_HEIGHT);
    for (const ring of rings) {
      let start = ring.at(-1) as Point;
      for (const end of ring) {
        const x = end[0];
        const y = end[1];
        this.edges.push(start[0], start[1], x, y);
        this.west = Math.min(this.west, x);
        this.east = Math.max(this.east, x);
        this.south = Math.min(this.south, y);
        this.north = Math.max(this.north, y);
        start = end;
      }
    }
  }

  /**
   * Returns the floor that both extents cover, in m². It is 0 unless they also share most of the lower one's height.
   */
  sharedWith(other: Extent): number {
    if (this.west >= other.east || other.west >= this.east) return 0;
    if (this.south >= other.north || other.south >= this.north) return 0;
    const sharedHeight = Math.min(this.top, other.top) - Math.max(this.bottom, other.bottom);
    if (2 * sharedHeight <= Math.min(this.top - this.bottom, other.top - other.bottom)) return 0;
    const shared = intersectionOf(this.pathsFrom(this), other.pathsFrom(this), FillRule.EvenOdd);
    return Math.abs(areaPaths(shared)) / STEPS_PER_METRE ** 2;
  }

  /** Tells whether this extent lies within the other, overlaps it, or lies apart from it. */
  relationTo(other: Extent): "within" | "overlapping" | "apart" {
    const shared = this.sharedWith(other);
    if (shared >= (1 - SLACK) * this.area) return "within";
    return shared > SLACK * Math.min(this.area, other.area) ? "overlapping" : "apart";
  }

  /** Returns a point's distance from the footprint in plan, in metres. A point inside has the distance 0. */
  distanceTo(x: number, y: number): number {
    const { edges } = this;
    let isInside = false;
    let nearestSquared = Infinity;
    for (let offset = 0; offset < edges.length; offset += 4) {
      const x0 = edges[offset] as number;
      const y0 = edges[offset + 1] as number;
      const y1 = edges[offset + 3] as number;
      const dx = (edges[offset + 2] as number) - x0;
      const dy = y1 - y0;
      if (y0 > y !== y1 > y && x < x0 + (dx * (y - y0)) / dy) isInside = !isInside;
      const along = Math.max(0, Math.min(1, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1)));
      const east = x0 + along * dx - x;
      const north = y0 + along * dy - y;
      nearestSquared = Math.min(nearestSquared, east * east + north * north);
    }
    return isInside ? 0 : Math.sqrt(nearestSquared);
  }

  private pathsFrom({ west, south }: Extent): Paths64 {
    const steps = (metres: number): number => Math.round(metres * STEPS_PER_METRE);
    return this.rings.map((ring) => ring.map(([x, y]) => ({ x: steps(x - west), y: steps(y - south) })));
  }
}
