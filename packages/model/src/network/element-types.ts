import { isA, type IfcClass } from "../model.ts";
import { IN_CABLES, IN_PIPES, type Medium } from "./medium.ts";

/**
 * What a class of element is, whatever it is connected to. A heat generator is a boiler or a chiller. An air unit is unitary
 * equipment that is marked as an air handler or an air conditioning unit. An unknown element, such as a proxy, may be anything.
 */
export type Kind =
  | "terminal"
  | "heat generator"
  | "electric generator"
  | "unitary"
  | "air unit"
  | "board"
  | "tank"
  | "shut-off"
  | "segment"
  | "fitting"
  | "exchanger"
  | "device"
  | "unknown";

export interface ElementType {
  kind: Kind;
  /** The media that it passes on or gives out. The list is empty where the class does not tell. */
  media: Medium[];
}

/** An element has the first row that lists its class, or a supertype of that. */
const TYPES: [Kind, Medium[], string][] = [
  ["terminal", ["air"], "AirTerminal"],
  ["terminal", ["pipe"], "SpaceHeater FireSuppressionTerminal"],
  ["terminal", ["pipe", "drain"], "SanitaryTerminal"],
  ["terminal", ["drain"], "WasteTerminal"],
  ["terminal", ["fuel"], "GasTerminal"],
  ["terminal", ["power"], "LightFixture Lamp Outlet ElectricAppliance ElectricHeater"],
  ["terminal", [], "FlowTerminal"],
  ["heat generator", ["pipe"], "Boiler Chiller"],
  ["electric generator", ["power"], "ElectricGenerator"],
  ["unitary", ["pipe", "air"], "UnitaryEquipment"],
  ["board", IN_CABLES, "ElectricDistributionPoint ElectricDistributionBoard DistributionBoard"],
  ["tank", IN_PIPES, "Tank"],
  ["shut-off", IN_PIPES, "Valve"],
  ["shut-off", ["air"], "Damper"],
  ["shut-off", IN_CABLES, "ProtectiveDevice"],
  ["segment", IN_PIPES, "PipeSegment"],
  ["segment", ["air"], "DuctSegment"],
  ["segment", IN_CABLES, "CableSegment CableCarrierSegment"],
  ["segment", [], "FlowSegment"],
  ["fitting", IN_PIPES, "PipeFitting"],
  ["fitting", ["air"], "DuctFitting"],
  ["fitting", IN_CABLES, "CableFitting CableCarrierFitting JunctionBox"],
  ["fitting", [], "FlowFitting"],
  ["exchanger", IN_CABLES, "Transformer"],
  ["exchanger", ["air"], "AirToAirHeatRecovery"],
  ["exchanger", ["pipe", "air"], "Coil Humidifier HeatExchanger Condenser Evaporator CooledBeam EvaporativeCooler"],
  ["exchanger", [], "EnergyConversionDevice"],
  ["device", IN_PIPES, "Pump"],
  ["device", ["air"], "Fan AirTerminalBox DuctSilencer"],
  ["device", IN_CABLES, "SwitchingDevice ElectricTimeControl ElectricFlowStorageDevice"],
  ["device", [...IN_PIPES, "air"], "FlowMovingDevice Filter Interceptor"],
  [
    "device",
    [],
    "FlowController FlowStorageDevice FlowTreatmentDevice DistributionControlElement DistributionChamberElement",
  ],
];

/** IFC2X3 has only these general classes, and says what an element is through its type. */
const GENERAL =
  /^Ifc(Flow\w+|EnergyConversionDevice|Distribution(Flow|Control)?Element|BuildingElementProxy|FurnishingElement)$/;

export const UNKNOWN_TYPE: ElementType = { kind: "unknown", media: [] };

/** Gives the class that an element of a general class is by its type's class: IfcPump for IfcPumpType. */
export function classByType(className: string, typeClassName: string): string | undefined {
  return GENERAL.test(className) ? typeClassName.replace(/Type$/, "") : undefined;
}

export function elementTypeOf(ifcClass: IfcClass, typeClass: IfcClass | undefined): ElementType {
  const type = typeClass && GENERAL.test(ifcClass.name) ? { ifcClass: typeClass } : undefined;
  const fits = (name: string): boolean => isA({ ifcClass }, `Ifc${name}`) || isA(type, `Ifc${name}Type`);
  const row = TYPES.find(([, , names]) => names.split(" ").some(fits));
  return row ? { kind: row[0], media: row[1] } : UNKNOWN_TYPE;
}

/** Gives the type of unitary equipment by the PredefinedTypes of its occurrence and its type. */
export function markedUnitaryType(unitary: ElementType, predefinedTypes: (string | undefined)[]): ElementType {
  const isAirUnit = predefinedTypes.some((type) => type === "AIRHANDLER" || type === "AIRCONDITIONINGUNIT");
  return isAirUnit ? { ...unitary, kind: "air unit" } : unitary;
}

export const isPassage = ({ kind }: ElementType): boolean => kind === "segment" || kind === "fitting";
export const isUnitary = ({ kind }: ElementType): boolean => kind === "unitary" || kind === "air unit";
