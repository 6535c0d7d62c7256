import type { FloorPlan } from "@sheaf/model";
import type { Reading } from "../read/reading.ts";
import { elevationOf, storeyFinder } from "../read/storeys.ts";
import { Footprints } from "./footprints.ts";

/** Every space's outline, by storey from the lowest up. */
export async function readFloorPlans({ records, projectUnits, relationships }: Reading): Promise<FloorPlan[]> {
  const footprints = new Footprints(records);
  const storeyOf = storeyFinder(records, relationships);
  const plans = new Map<number | null, FloorPlan>();
  for (const space of records.read(records.idsOf("IfcSpace", "IfcSpatialZone"))) {
    const units = projectUnits.of(space.id);
    const storey = storeyOf(space.id);
    const plan = plans.get(storey?.id ?? null) ?? {
      stepId: storey?.id ?? null,
      name: storey?.text("Name") ?? null,
      elevation: elevationOf(storey, units) ?? null,
      spaces: [],
    };
    const { footprint } = await footprints.of(space, units);
    plan.spaces.push({ stepId: space.id, footprint: footprint?.area ?? null, rings: footprint?.rings ?? [] });
    plans.set(plan.stepId, plan);
  }
  return [...plans.values()].sort((a, b) => (a.elevation ?? Number.MAX_VALUE) - (b.elevation ?? Number.MAX_VALUE));
}
