import { isA, type IfcClass } from "../model.ts";

/**
 * What an element does in a network. A passage is a segment or a fitting, a shut-off is a valve, a damper or a breaker,
 * and an exchanger converts energy without being a generator, as a coil does.
 */
export type Role = "terminal" | "generator" | "tank" | "shut-off" | "exchanger" | "passage" | "device";

/** An element has the first role here that lists its class. */
const CLASSES: [Role, string[]][] = [
  ["terminal", ["IfcFlowTerminal", "IfcSpaceHeater"]],
  [
    "generator",
    [
      "IfcBoiler",
      "IfcChiller",
      "IfcUnitaryEquipment",
      "IfcElectricDistributionPoint",
      "IfcElectricDistributionBoard",
      "IfcDistributionBoard",
    ],
  ],
  ["tank", ["IfcTank"]],
  ["shut-off", ["IfcValve", "IfcDamper", "IfcProtectiveDevice"]],
  ["passage", ["IfcFlowSegment", "IfcFlowFitting"]],
  ["exchanger", ["IfcEnergyConversionDevice"]],
];

/** IFC2X3 has only these general classes, and says what an element is through its type. */
const GENERAL = /^Ifc(Flow\w+|EnergyConversionDevice|Distribution(Flow)?Element|BuildingElementProxy)$/;

export function roleOf(ifcClass: IfcClass, typeClass: IfcClass | undefined): Role {
  const type = typeClass && GENERAL.test(ifcClass.name) ? { ifcClass: typeClass } : undefined;
  const fits = (name: string): boolean => isA({ ifcClass }, name) || isA(type, `${name}Type`);
  return CLASSES.find(([, names]) => names.some(fits))?.[0] ?? "device";
}

/** A device is what can cut a terminal off. */
export const isDevice = (role: Role | undefined): boolean => role !== "terminal" && role !== "passage";

/** A source is where a flow starts, as far as a model can show it. */
export const isSource = (role: Role | undefined): boolean => role === "generator" || role === "tank";
