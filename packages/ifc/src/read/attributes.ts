import type { Properties } from "@sheaf/model";
import type { Instance } from "../step/instance.ts";
import type { Records } from "../step/records.ts";
import { actorName, present } from "./owner-history.ts";
import { storedValue, type Stored } from "./stored-value.ts";
import type { Units } from "./units.ts";

const COMMON = ["GlobalId", "Name", "LongName", "Description", "ObjectType", "PredefinedType", "Tag", "FlowDirection"];
const camelCase = (name: string): string => name.charAt(0).toLowerCase() + name.slice(1);
const COMMON_KEYS = COMMON.map((name) => [name, camelCase(name)] as const);
/** Neo4j indexes a value of up to about 8 kB, and a character takes up to three bytes. */
const LONGEST_GLOBAL_ID = 2_000;

/** The attributes that every node has, where they are set. */
export function commonAttributes(object: Instance): Properties {
  const properties: Properties = { ifcClass: object.entity.name };
  for (const [name, key] of COMMON_KEYS) {
    const value = object.text(name);
    if (value !== undefined) properties[key] = value;
  }
  const { globalId } = properties;
  if (typeof globalId !== "string" || globalId.length <= LONGEST_GLOBAL_ID) return properties;
  return {
    ...properties,
    globalId: Buffer.from(globalId.slice(0, LONGEST_GLOBAL_ID)).toString(),
    fullGlobalId: globalId,
  };
}

/** A referenced record as one value: a cost as its amount, a date as text, anything else by its name. */
function summary(records: Records, units: Units, target: Instance): Stored | undefined {
  if (target.isA("IfcAppliedValue")) {
    const [measure] = records.follow(target, "AppliedValue");
    if (!measure) return storedValue(target.get("AppliedValue"), "IfcMonetaryMeasure", units);
    return storedValue(measure.get("ValueComponent"), "", units, records.targets(measure, "UnitComponent")[0]);
  }
  if (target.isA("IfcCalendarDate")) {
    const parts = ["YearComponent", "MonthComponent", "DayComponent"].map((name) => target.number(name));
    return parts.includes(undefined)
      ? undefined
      : { value: parts.map((part) => String(part).padStart(2, "0")).join("-") };
  }
  const name = actorName(records, target);
  return name === undefined ? undefined : { value: name };
}

/** What a class of group adds to IfcGroup, such as a load group's Coefficient or an asset's CurrentValue. */
export function groupAttributes(
  records: Records,
  units: Units,
  group: Instance,
): { properties: Properties; measures: [string, string][] } {
  const properties: Record<string, Stored["value"] | undefined> = {};
  const measures: [string, string][] = [];
  for (const { name, kind, type, depth } of group.definition.attributes) {
    if (COMMON.includes(name) || name === "OwnerHistory" || type.includes("Placement")) continue;
    const targets =
      kind === "entity" || kind === "select"
        ? records.follow(group, name).flatMap((target) => summary(records, units, target) ?? [])
        : undefined;
    const names = targets?.map(({ value }) => String(value)) ?? [];
    const stored = !targets
      ? storedValue(group.get(name), type, units)
      : depth === 0 || names.length === 0
        ? targets[0]
        : { value: names };
    // The key `owner` is taken by the owner history.
    const key = name === "Owner" ? "assetOwner" : camelCase(name);
    properties[key] = stored?.value;
    if (stored?.unit !== undefined) measures.push([key, stored.unit]);
  }
  return { properties: present(properties), measures };
}

/** Reports an object that is kept without some of its values. Under a guessed schema, unread attributes are expected to differ. */
export function reportMisfits(records: Records, object: Instance, schemaIsExact: boolean): void {
  const names = object.misfits.map((index) => object.definition.attributes[index]?.name ?? "");
  if (names.length === 0 || (!schemaIsExact && !object.isA("IfcGroup") && !names.some((name) => COMMON.includes(name))))
    return;
  const message = `${object.toString()} is kept without some of its values: ${object.describeMisfits()}. Fix the record, or export the file again.`;
  records.findings.add("MALFORMED_RECORD", object.id, message, names.includes("Coefficient") ? "error" : "warning");
}
