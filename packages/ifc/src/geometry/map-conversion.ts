import type { MapConversion } from "@sheaf/model";
import type { Reading } from "../read/reading.ts";

/** A map's scale differs from the building's by far less than 1%. */
const isAboutOne = (ratio: number): boolean => Math.abs(ratio - 1) < 0.01;

/** The file's IfcMapConversion, if it has one. */
export function readMapConversion({ records, projectUnits }: Reading): MapConversion | undefined {
  const [units] = projectUnits.all;
  const metresPerUnit = units.of("IfcLengthMeasure")?.factor;
  const conversion = [...records.read(records.idsOf("IfcMapConversion"))].find(({ misfits }) => misfits.length === 0);
  if (!conversion || !metresPerUnit) return undefined;

  const scale = conversion.number("Scale") ?? 1;
  const [mapUnit] = records.follow(conversion, "TargetCRS").flatMap((system) => records.targets(system, "MapUnit"));
  const stated = mapUnit === undefined ? undefined : units.of("IfcLengthMeasure", mapUnit)?.factor;
  const metresPerMapUnit = stated ?? (isAboutOne(scale / metresPerUnit) ? 1 : metresPerUnit);
  // Scale should also turn the file's unit into the map's. Exporters disagree on that, and no building is stretched.
  const stretch = [(scale * metresPerMapUnit) / metresPerUnit, scale].find(isAboutOne) ?? 1;

  const angle = Math.atan2(conversion.number("XAxisOrdinate") ?? 0, conversion.number("XAxisAbscissa") ?? 1);
  const metres = (attribute: string): number => (conversion.number(attribute) ?? 0) * metresPerMapUnit;
  return {
    origin: [metres("Eastings"), metres("Northings"), metres("OrthogonalHeight")],
    xAxis: [stretch * Math.cos(angle), stretch * Math.sin(angle)],
  };
}
