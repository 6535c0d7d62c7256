import { foldName, groupBy, listSome } from "@sheaf/core";
import type { FindingLog } from "../finding-log.ts";
import { describe, type IfcObject, type Model } from "../model.ts";
import type { Membership } from "../weights.ts";
import type { SpaceFacts } from "./floor.ts";

/** These bounds are in m². The largest halls have a few hectares, and the smallest shafts a few square decimetres. */
const LARGEST_ROOM = 100_000;
const SMALLEST_ROOM = 0.005;
/** Rooms may outgrow their storey's gross area by this much, since exporters round. */
const GROSS_TOLERANCE = 1.02;
/** The names of spaces under the open sky, in English, German, French and Dutch. "Roof access" and "Dachboden" are rooms. */
const OUTDOOR_NAME =
  /^((building )?site|outside( of building)?|roof(top)?|(flat )?roof (space|area|terrace)|(external|exterior|outdoor|outside) (space|area)|(\S+ )?terrace|balcony|(flach)?dach|(dach)?terr?asse|balkon|au(ss|ß)enbereich|toit(ure)?|balcon|dak|(dak)?terras)( level)?[\s\d.-]*$/;
/** Rooms with such names are reported once they make up more than this share of the floor area. */
const NOTABLE_SHARE = 0.1;

let sixDigits: Intl.NumberFormat | undefined;

export function squareMetres(area: number): string {
  sixDigits ??= new Intl.NumberFormat("en", { maximumSignificantDigits: 6 });
  return `${sixDigits.format(area)} m²`;
}

function checkStorey({ objects, floor }: Model, spaces: SpaceFacts[], findings: FindingLog): void {
  const areaOf = ({ stepId }: SpaceFacts): number => objects.get(stepId)?.area ?? 0;
  const outlines = spaces.filter(({ stepId, isGross }) => isGross && floor.kindOf(stepId) === "outline");
  const rooms = spaces.filter(({ stepId }) => floor.kindOf(stepId) === "room").sort((a, b) => areaOf(b) - areaOf(a));
  const [outline] = outlines;
  if (!outline || outlines.some((space) => areaOf(space) === 0)) return;
  const grossArea = outlines.reduce((sum, space) => sum + areaOf(space), 0);
  const roomArea = rooms.reduce((sum, room) => sum + areaOf(room), 0);
  if (roomArea <= grossArea * GROSS_TOLERANCE) return;
  const storey = outline.storeyId === undefined ? "no storey" : describe(objects.get(outline.storeyId));
  const largest = describe(objects.get(rooms[0]?.stepId ?? 0));
  findings.add(
    "AREA_IMPLAUSIBLE",
    outline.storeyId ?? outline.stepId,
    `The rooms on ${storey} add up to ${squareMetres(roomArea)}, and its gross area is ${squareMetres(grossArea)}, so some of them overlap. The largest is ${largest}. Mark outlines as GFA in the model, or give them the share exclude in a share sheet.`,
  );
  findings.addToScope("AREA_IMPLAUSIBLE", { objects: rooms.map(({ stepId }) => stepId) });
}

/** Exporters seldom mark a roof or a terrace as EXTERNAL. A name is no proof, so it still counts. */
function checkOutdoorNames({ objects, floor }: Model, findings: FindingLog): void {
  const rooms = [...floor.spaces.keys()]
    .filter((stepId) => floor.kindOf(stepId) === "room")
    .flatMap((stepId) => objects.get(stepId) ?? []);
  const outdoorNameOf = ({ name, longName }: IfcObject): string | undefined =>
    [longName, name].find((text) => text !== undefined && OUTDOOR_NAME.test(foldName(text)));
  const suspects = rooms.filter((room) => outdoorNameOf(room) !== undefined);
  const areaOf = (spaces: IfcObject[]): number => spaces.reduce((sum, { area = 0 }) => sum + area, 0);
  if (areaOf(suspects) <= NOTABLE_SHARE * areaOf(rooms)) return;
  const names = [...new Set(suspects.map((room) => `"${outdoorNameOf(room)}"`))];
  findings.add(
    "OUTDOOR_SUSPECTED",
    suspects[0]?.stepId ?? null,
    `${squareMetres(areaOf(suspects))} of the floor area of ${squareMetres(areaOf(rooms))} may be outdoors, to judge by the names: ${listSome(names, 5)}. If so, give those spaces the share exclude in a share sheet, or mark them EXTERNAL in the model.`,
  );
  findings.addToScope("OUTDOOR_SUSPECTED", { objects: suspects.map(({ stepId }) => stepId) });
}

/** Reports the rooms, and the storeys, whose areas nobody would believe. */
export function checkAreas(model: Model, findings: FindingLog): void {
  const { objects, floor } = model;
  for (const stepId of floor.spaces.keys()) {
    const space = objects.get(stepId);
    const area = space?.area;
    const isRoom = floor.kindOf(stepId) === "room";
    if (area === undefined || (area >= SMALLEST_ROOM && (area <= LARGEST_ROOM || !isRoom))) continue;
    findings.add(
      "AREA_IMPLAUSIBLE",
      stepId,
      `${describe(space)} has a floor area of ${squareMetres(area)}, which is taken as written. Check the value and the project's area unit.`,
    );
    findings.addToScope("AREA_IMPLAUSIBLE", { objects: [stepId] });
  }
  for (const spaces of groupBy([...floor.spaces.values()], ({ storeyId }) => storeyId).values())
    checkStorey(model, spaces, findings);
  checkOutdoorNames(model, findings);
}

/** Returns two spaces that both count and may be partly the same floor, or undefined if there are none. */
function findOverlap({ objects, floor }: Model, counted: number[]): [number, number] | undefined {
  const outlineOfRoom = new Map<number, number>();
  for (const outline of counted.filter((space) => floor.kindOf(space) === "outline")) {
    const { overlaps, isUnmeasured, isGross } = floor.spaces.get(outline) as SpaceFacts;
    if (objects.get(outline)?.area === undefined) continue;
    const mayOverlap = (space: number): boolean | undefined =>
      isUnmeasured ?? floor.spaces.get(space)?.isUnmeasured ?? overlaps?.includes(space);
    const other = overlaps && counted.find((space) => space !== outline && mayOverlap(space));
    if (other !== undefined) return [outline, other];
    for (const room of floor.roomsOf(outline)) {
      const earlier = outlineOfRoom.get(room);
      if (earlier !== undefined && !(isGross && floor.spaces.get(earlier)?.isGross)) return [outline, earlier];
      outlineOfRoom.set(room, outline);
    }
  }
  return undefined;
}

/**
 * Reports a zone whose area may count a floor twice, as far as the file tells. `counted` lists the spaces that count in
 * it.
 */
export function checkAmbiguousArea(model: Model, zone: IfcObject, counted: number[], findings: FindingLog): void {
  const [outline, other] = findOverlap(model, counted)?.map((space) => describe(model.objects.get(space))) ?? [];
  if (!outline) return;
  findings.add(
    "AREA_AMBIGUOUS",
    zone.stepId,
    `${describe(zone)} holds ${outline} and ${other}, which may be partly the same floor. Both count. Have the outline reference its rooms, or take one of them out of the zone.`,
  );
  findings.addToScope("AREA_AMBIGUOUS", { objects: [zone.stepId] });
}

/** Reports a zone that counts a space which the share sheet has taken out of the floor area. */
export function checkExcludedInZone(model: Model, zone: IfcObject, counted: Membership[], findings: FindingLog): void {
  const excluded = counted.filter(({ member, weight }) => weight !== 0 && model.floor.kindOf(member) === "excluded");
  if (excluded.length === 0) return;
  findings.addToScope("EXCLUDED_IN_ZONE", { objects: [zone.stepId] });
  // The zones further up hold it through this one, and need no finding of their own.
  const names = excluded.filter(({ depth }) => depth === 1).map(({ member }) => describe(model.objects.get(member)));
  if (names.length === 0) return;
  findings.add(
    "EXCLUDED_IN_ZONE",
    zone.stepId,
    `${describe(zone)} counts ${listSome(names, 5)}, which the share sheet excludes from the floor area. To leave it out of the zone's area and bill too, give it the share none there.`,
  );
}
