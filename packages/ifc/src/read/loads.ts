import type { Properties } from "@sheaf/model";
import type { Instance } from "../step/instance.ts";
import type { Records } from "../step/records.ts";
import { toSi, type Units } from "./units.ts";

/** The values of a structural action's or reaction's load, in SI, as `load.ForceZ` and so on. */
export function loadValues(
  records: Records,
  units: Units,
  activity: Instance,
): { properties: Properties; measures: [string, string][] } {
  const properties: Properties = {};
  const measures: [string, string][] = [];
  const [load] = records.follow(activity, "AppliedLoad");
  if (load && load.misfits.length > 0) records.leaveOut(load);
  // A load that varies along its member has no one value to add up.
  if (!load || load.misfits.length > 0 || !load.isA("IfcStructuralLoadStatic")) return { properties, measures };
  for (const { name, kind, type } of load.definition.attributes) {
    // A temperature load is a difference, which has no offset.
    const datum = kind === "number" ? load.number(name) : undefined;
    const unit = datum === undefined ? null : units.of(type);
    if (datum === undefined || !unit) continue;
    properties[`load.${name}`] = toSi(datum, { ...unit, offset: 0 });
    measures.push([`load.${name}`, unit.symbol]);
  }
  return { properties, measures };
}
