import { foldName } from "@sheaf/core";
import type { Conversion } from "@sheaf/model";
import type { Reading } from "../read/reading.ts";
import { readDefinitions } from "../read/relationships.ts";
import type { Instance } from "../step/instance.ts";
import { Typed } from "../step/values.ts";
import { rootContextOf } from "./model-context.ts";

/** IFC2X3's property sets name the map's unit in words. Each name is followed by its length in metres. */
const UNIT_NAMES: [RegExp, number][] = [
  [/^(mm|milli.?met(re|er)s?)$/, 0.001],
  [/^(cm|centi.?met(re|er)s?)$/, 0.01],
  [/^(m|met(re|er)s?)$/, 1],
  [/survey.?f(oo|ee)t/, 1200 / 3937],
  [/^(ft|f(oo|ee)t)$/, 0.3048],
];

/** A georeference as the file states it, in any of its three forms. */
interface Stated {
  /** Returns a value by the name that IfcMapConversion has for it. */
  number: (name: string) => number | undefined;
  metresPerMapUnit: number | undefined;
}

/** A map's scale differs from the building's by far less than 1%. */
const isAboutOne = (ratio: number): boolean => Math.abs(ratio - 1) < 0.01;

/** IfcRigidOperation may give a latitude and a longitude instead, and those lead to no plane. */
function isPlanar(operation: Instance): boolean {
  const first = operation.get("FirstCoordinate");
  return !(first instanceof Typed && /angle/i.test(first.type));
}

/** Reads the model context's IfcMapConversion or IfcRigidOperation, else the file's first. */
function readOperation({ records, projectUnits }: Reading, context: Instance | undefined): Stated | undefined {
  const operations = [...records.read(records.idsOf("IfcMapConversion", "IfcRigidOperation"))].filter(
    (operation) => operation.misfits.length === 0 && isPlanar(operation),
  );
  const isOfContext = (operation: Instance): boolean =>
    records.follow(operation, "SourceCRS").some((source) => rootContextOf(records, source).id === context?.id);
  const operation = operations.find(isOfContext) ?? operations[0];
  if (!operation) return undefined;
  const [mapUnit] = records.follow(operation, "TargetCRS").flatMap((system) => records.targets(system, "MapUnit"));
  const rigidNames: Record<string, string> = {
    Eastings: "FirstCoordinate",
    Northings: "SecondCoordinate",
    OrthogonalHeight: "Height",
  };
  return {
    number: (name) => operation.number(name) ?? operation.number(rigidNames[name] ?? name),
    metresPerMapUnit: mapUnit === undefined ? undefined : projectUnits.all[0].of("IfcLengthMeasure", mapUnit)?.factor,
  };
}

/** IFC2X3 has no IfcMapConversion, so its exporters write the same values into a property set of the project or site. */
function readPropertySets({ records, projectUnits }: Reading): Stated | undefined {
  const setsOf = readDefinitions(records);
  const owners = ["IfcProject", "IfcSite", "IfcBuilding"].flatMap((className) => records.idsOf(className));
  const sets = [...records.read(owners.flatMap((owner) => setsOf.get(owner) ?? []))];
  const isNamed = (instance: Instance, name: string): boolean =>
    foldName(instance.text("Name") ?? "") === foldName(name);
  const propertiesOf = (name: string): Instance[] =>
    records.follow(
      sets.find((set) => isNamed(set, name)),
      "HasProperties",
    );
  const properties = propertiesOf("ePSet_MapConversion");
  if (properties.length === 0) return undefined;
  const find = (name: string): Instance | undefined => properties.find((property) => isNamed(property, name));
  function number(name: string): number | undefined {
    const value = find(name)?.number("NominalValue") ?? Number(find(name)?.text("NominalValue")?.trim() || NaN);
    return Number.isFinite(value) ? value : undefined;
  }
  const eastings = find("Eastings");
  const [ownUnit] = eastings ? records.targets(eastings, "Unit") : [];
  const mapUnit = propertiesOf("ePSet_ProjectedCRS").find((property) => isNamed(property, "MapUnit"));
  const unitName = foldName(mapUnit?.text("NominalValue") ?? "");
  return {
    number,
    metresPerMapUnit:
      ownUnit === undefined
        ? UNIT_NAMES.find(([pattern]) => pattern.test(unitName))?.[1]
        : projectUnits.all[0].of("IfcLengthMeasure", ownUnit)?.factor,
  };
}

/** Reads the way from the model context onto the map, if the file is georeferenced. */
export function readMapConversion(reading: Reading, context: Instance | undefined): Conversion | undefined {
  const metresPerUnit = reading.projectUnits.all[0].of("IfcLengthMeasure")?.factor;
  const stated = readOperation(reading, context) ?? readPropertySets(reading);
  if (!stated || !metresPerUnit) return undefined;

  const scale = stated.number("Scale") ?? 1;
  const metresPerMapUnit = stated.metresPerMapUnit ?? (isAboutOne(scale / metresPerUnit) ? 1 : metresPerUnit);
  // Scale should also turn the file's unit into the map's. Exporters disagree on that, and no building is stretched.
  const stretch = [(scale * metresPerMapUnit) / metresPerUnit, scale].find(isAboutOne) ?? 1;

  const angle = Math.atan2(stated.number("XAxisOrdinate") ?? 0, stated.number("XAxisAbscissa") ?? 1);
  const metres = (name: string): number => (stated.number(name) ?? 0) * metresPerMapUnit;
  return {
    origin: [metres("Eastings"), metres("Northings"), metres("OrthogonalHeight")],
    xAxis: [stretch * Math.cos(angle), stretch * Math.sin(angle)],
  };
}
