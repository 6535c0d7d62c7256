import type { ObjectSets } from "../read/object-sets.ts";
import type { Units } from "../read/units.ts";
import type { Instance } from "../step/instance.ts";
import type { SpaceShapes } from "./space-shapes.ts";
import { bestStatedArea } from "./stated-area.ts";

const SAMPLE_SIZE = 25;
/** The area of a usual room, in m². */
const USUAL_ROOM = 20;

const NAMES: Record<string, string> = {
  "0.001": "square millimetres",
  "0.01": "square centimetres",
  "0.0254": "square inches",
  "0.3048": "square feet",
};

/** How many times too large or too small a value is, on a scale that treats both alike. */
const misfit = (value: number, expected: number): number => Math.abs(Math.log(value / expected));

/**
 * Settles the area unit of a project that declares none: m² or the length unit squared, whichever fits the footprints of
 * its spaces, or else gives rooms of a believable size.
 */
export async function settleAreaUnit(
  units: Units,
  spaces: Iterable<Instance>,
  sets: ObjectSets,
  shapes: SpaceShapes,
): Promise<void> {
  const metres = units.of("IfcLengthMeasure")?.factor ?? 1;
  if (units.declares("AREAUNIT") || metres === 1) return;
  units.assumeAreaUnit(1, "");
  const sample: { written: number; footprint: number | undefined }[] = [];
  for (const space of spaces) {
    sets.load([space.id]);
    const stated = bestStatedArea(sets.ofObject(space.id)) ?? bestStatedArea(sets.ofType(space.id));
    if (!stated || stated.hasOwnUnit) continue;
    if (sample.push({ written: stated.area, footprint: (await shapes.of(space)).footprint?.area }) >= SAMPLE_SIZE)
      break;
  }
  sets.forget(units);

  const measured = sample.filter(({ footprint }) => footprint !== undefined);
  const voters = measured.length > 0 ? measured : sample;
  const factor = Number((metres ** 2).toPrecision(12));
  const votes = voters.filter(
    ({ written, footprint = USUAL_ROOM }) => misfit(written * factor, footprint) < misfit(written, footprint),
  );
  const because = measured.length > 0 ? ", which fits the rooms' shapes" : ", which gives rooms of a believable size";
  const name = NAMES[Number(metres.toPrecision(6))] ?? "the length unit squared";
  if (2 * votes.length > voters.length) units.assumeAreaUnit(factor, name + because);
  else units.assumeAreaUnit(1, `square metres${voters.length > 0 ? because : ""}`);
}
