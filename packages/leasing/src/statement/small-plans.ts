import { groupBy } from "@sheaf/core";
import type { FloorPlan } from "@sheaf/model";
import type { StatementTenant } from "./statement.ts";

type Point = [number, number];

/** Each small plan is drawn in a frame of this size. */
export const PLAN_WIDTH = 480;
export const PLAN_HEIGHT = 300;
const MARGIN = 6;

export const COLOURS = { wall: "#555555", exclusive: "#3d8bbd", common: "#c3ddee" };

/** A storey's outlines in the frame, with y downwards. */
export interface SmallPlan {
  name: string;
  width: number;
  height: number;
  outlines: Map<number, Point[][]>;
}

/** A storey on which a tenant has rooms, and their colours by step id. */
export interface TenantPlan {
  plan: SmallPlan;
  colours: Map<number, string>;
}

function fitToFrame({ name, spaces }: FloorPlan): SmallPlan {
  const corners = spaces.flatMap(({ rings }) => rings.flat());
  const extreme = (axis: 0 | 1, pick: (a: number, b: number) => number): number =>
    corners.reduce((found, corner) => pick(found, corner[axis]), corners[0]?.[axis] ?? 0);
  const left = extreme(0, Math.min);
  const top = extreme(1, Math.max);
  const across = extreme(0, Math.max) - left || 1;
  const down = top - extreme(1, Math.min) || 1;
  const scale = Math.min((PLAN_WIDTH - 2 * MARGIN) / across, (PLAN_HEIGHT - 2 * MARGIN) / down);
  const toFrame = ([x, y]: Point): Point => [MARGIN + (x - left) * scale, MARGIN + (top - y) * scale];
  const drawn = spaces.filter(({ rings }) => rings.length > 0).sort((a, b) => (b.footprint ?? 0) - (a.footprint ?? 0));
  return {
    name: name ?? "No storey",
    width: PLAN_WIDTH,
    height: Math.ceil(down * scale + 2 * MARGIN),
    outlines: new Map(drawn.map(({ stepId, rings }) => [stepId, rings.map((ring) => ring.map(toFrame))])),
  };
}

/** A building's storeys, each fitted once however many tenants it has. */
export class SmallPlans {
  readonly all: SmallPlan[];
  private readonly bySpace = new Map<number, SmallPlan>();

  constructor(plans: FloorPlan[]) {
    this.all = plans.map(fitToFrame);
    for (const plan of this.all) for (const stepId of plan.outlines.keys()) this.bySpace.set(stepId, plan);
  }

  of({ rooms }: StatementTenant): TenantPlan[] {
    return [...groupBy(rooms, ({ stepId }) => this.bySpace.get(stepId))].flatMap(([plan, onStorey]) => {
      const colourOf = (share: number | null): string =>
        Math.abs((share ?? 0) - 1) < 1e-9 ? COLOURS.exclusive : COLOURS.common;
      return plan ? { plan, colours: new Map(onStorey.map(({ stepId, share }) => [stepId, colourOf(share)])) } : [];
    });
  }
}

export const PLAN_LEGEND = "Dark: held in full. Light: shared.";
