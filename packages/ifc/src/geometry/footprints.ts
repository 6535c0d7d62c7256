import type { Footprint } from "@sheaf/model";
import type { Units } from "../read/units.ts";
import type { Instance } from "../step/instance.ts";
import type { Records } from "../step/records.ts";
import { Reference } from "../step/values.ts";
import { isTimeOut, withinDeadline } from "./deadline.ts";
import { loadRecords, type LoadedRecords } from "./load-records.ts";
import { floorOf, footprintOf } from "./measure.ts";
import { discardMesher, prepareMesher } from "./mesher.ts";
import { readObjectPlacement } from "./placements.ts";
import { facesOf } from "./representations.ts";
import { ShapeRecords, type ShapeUnits } from "./shape-records.ts";
import { unread, UnreadShape } from "./unread-shape.ts";

const SECONDS_PER_SHAPE = 20;
const MAX_PLAIN_BYTES = 20_000;
/** After this many shapes of one file have hung, the rest are not tried, so that the import ends within its deadline. */
const MAX_TIME_OUTS = 5;
/** Representations with these identifiers show something other than the floor that a space covers. */
const NO_FLOOR = /^(axis|box|annotation|clearance|profile|cog|lighting)$/i;
const PLAN = /^(footprint|plan)$/i;

/**
 * `whyUnread` completes the sentence "…has no footprint, because". It is absent if the space has no shape at all.
 * `floor` is given where a tall space stands on less than it covers.
 */
export type Measured =
  { footprint: Footprint; floor?: Footprint } | { footprint?: undefined; floor?: undefined; whyUnread?: string };

/** Spaces' footprints: the first of a space's representations that can be read in full is measured. */
export class Footprints {
  private timeOuts = 0;

  constructor(
    private readonly records: Records,
    private readonly secondsPerShape = SECONDS_PER_SHAPE,
  ) {}

  /** `units` are those of the space's project. */
  async of(space: Instance, units: Units): Promise<Measured> {
    const definition = space.get("Representation");
    if (!(definition instanceof Reference))
      return isMisfit(space, "Representation") ? { whyUnread: "its Representation is malformed" } : {};
    if (isMisfit(space, "ObjectPlacement")) return { whyUnread: "its ObjectPlacement is malformed" };
    const metresPerUnit = units.of("IfcLengthMeasure")?.factor;
    if (!metresPerUnit) return { whyUnread: "the length unit cannot be worked out" };
    const shapeUnits = { metresPerUnit, radiansPerUnit: units.of("IfcPlaneAngleMeasure")?.factor };

    const placement = space.get("ObjectPlacement");
    const loaded = loadRecords(this.records, [
      definition.id,
      ...(placement instanceof Reference ? [placement.id] : []),
    ]);
    let whyUnread = loaded.faults.get(definition.id);
    for (const representation of representationsOf(loaded, definition.id)) {
      const measured = await this.measure(space, representation, loaded, shapeUnits);
      if (measured.footprint) return measured;
      whyUnread ??= measured.whyUnread;
    }
    return { whyUnread: whyUnread ?? `its shape (#${definition.id}) has neither a body nor an outline` };
  }

  private async measure(space: Instance, from: Reference, loaded: LoadedRecords, units: ShapeUnits): Promise<Measured> {
    if (this.timeOuts >= MAX_TIME_OUTS)
      return { whyUnread: `its shape (#${from.id}) was not tried after ${MAX_TIME_OUTS} others ran out of time` };
    const mesher = isPlain(loaded) ? undefined : await prepareMesher();
    // A deadline takes a thread, which costs more than measuring a plain shape.
    const run = (work: () => Measured): Measured => (mesher ? withinDeadline(this.secondsPerShape, work) : work());
    try {
      return run(() => {
        const shape = new ShapeRecords(loaded, units);
        const representation = shape.resolve(shape.required(space, "Representation"), from, "IfcRepresentation");
        const toWorld = readObjectPlacement(shape, space, "ObjectPlacement");
        const faces = facesOf(shape, representation, toWorld, mesher);
        const footprint = footprintOf(faces);
        if (!footprint) throw unread(representation, "covers no area, seen from above");
        const floor = floorOf(faces, footprint);
        return floor && floor.area < footprint.area ? { footprint, floor } : { footprint };
      });
    } catch (error) {
      if (error instanceof UnreadShape) return { whyUnread: error.message };
      discardMesher();
      if (!isTimeOut(error)) return { whyUnread: `meshing its shape (#${from.id}) crashed (${String(error)})` };
      this.timeOuts++;
      return { whyUnread: `meshing its shape (#${from.id}) took more than ${this.secondsPerShape} seconds` };
    }
  }
}

/** Whether a shape is too small to take long, and has nothing that is multiplied or meshed. */
function isPlain({ instances, bytes }: LoadedRecords): boolean {
  const all = [...instances.values()];
  const copies = all.filter((record) => record.isA("IfcMappedItem")).length;
  return (
    bytes < MAX_PLAIN_BYTES &&
    copies <= 1 &&
    !all.some((record) => record.isA("IfcBooleanResult") || record.isA("IfcCsgSolid"))
  );
}

function isMisfit(space: Instance, attribute: string): boolean {
  return space.misfits.includes(space.definition.attributeIndexes.get(attribute) ?? -1);
}

/** The ways to a footprint, best first: the body, any other shape, and then the outline that is drawn in plan. */
function representationsOf({ instances }: LoadedRecords, definitionId: number): Reference[] {
  const textOf = ({ id }: Reference, attribute: string): string => instances.get(id)?.text(attribute) ?? "";
  const rankOf = (representation: Reference): number => {
    const identifier = textOf(representation, "RepresentationIdentifier");
    if (PLAN.test(identifier) || /curve|^geometricset$/i.test(textOf(representation, "RepresentationType"))) return 2;
    return /^body$/i.test(identifier) ? 0 : 1;
  };
  return (instances.get(definitionId)?.list("Representations") ?? [])
    .filter((representation) => representation instanceof Reference)
    .filter((representation) => !NO_FLOOR.test(textOf(representation, "RepresentationIdentifier")))
    .filter((representation) => textOf(representation, "RepresentationType") !== "BoundingBox")
    .sort((a, b) => rankOf(a) - rankOf(b));
}
