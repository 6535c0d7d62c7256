import { appendTo, inChunks } from "@sheaf/core";
import { PNG } from "pngjs";
import { COLOURS, type TenantPlan } from "./small-plans.ts";

type Point = [number, number];

/** Pixels for each unit of the frame, so that lines stay sharp in print. */
const SCALE = 1.5;

const edgesOf = (rings: Point[][]): [Point, Point][] =>
  rings.flatMap((ring) => ring.map((corner, index): [Point, Point] => [ring.at(index - 1) as Point, corner]));

class Picture {
  readonly png: PNG;

  constructor(width: number, height: number) {
    this.png = new PNG({ width: Math.ceil(width * SCALE), height: Math.ceil(height * SCALE) });
    this.png.data.fill(255);
  }

  /** Fills the rings by the even-odd rule. */
  fill(rings: Point[][], colour: string): void {
    const crossings = new Map<number, number[]>();
    for (const [[x1, y1], [x2, y2]] of edgesOf(rings)) {
      for (let row = Math.ceil(Math.min(y1, y2) * SCALE); row < Math.max(y1, y2) * SCALE; row++)
        appendTo(crossings, row, (x1 + ((row / SCALE - y1) / (y2 - y1)) * (x2 - x1)) * SCALE);
    }
    const pixel = Buffer.from(`${colour.slice(1)}ff`, "hex");
    for (const [row, columns] of crossings) {
      for (const [from = 0, to = from] of inChunks(
        columns.sort((a, b) => a - b),
        2,
      ))
        this.paint(row, from, to, pixel);
    }
  }

  stroke(rings: Point[][], colour: string): void {
    const pixel = Buffer.from(`${colour.slice(1)}ff`, "hex");
    for (const [[x1, y1], [x2, y2]] of edgesOf(rings)) {
      const steps = Math.ceil(Math.hypot(x2 - x1, y2 - y1) * SCALE) || 1;
      for (let step = 0; step <= steps; step++) {
        const column = (x1 + ((x2 - x1) * step) / steps) * SCALE;
        const row = Math.round((y1 + ((y2 - y1) * step) / steps) * SCALE);
        for (const thick of [row - 1, row]) this.paint(thick, column - 1, column + 1, pixel);
      }
    }
  }

  private paint(row: number, from: number, to: number, pixel: Buffer): void {
    const start = row * this.png.width;
    this.png.data.fill(pixel, 4 * (start + Math.round(from)), 4 * (start + Math.round(to)));
  }
}

/** A tenant's plan as a PNG file, since workbooks hold no drawings that every spreadsheet program shows. */
export function planPicture({ plan, colours }: TenantPlan): Buffer {
  const picture = new Picture(plan.width, plan.height);
  for (const [stepId, rings] of plan.outlines) {
    const colour = colours.get(stepId);
    if (colour) picture.fill(rings, colour);
  }
  for (const rings of plan.outlines.values()) picture.stroke(rings, COLOURS.wall);
  return PNG.sync.write(picture.png, { filterType: 0, deflateLevel: 3 });
}
