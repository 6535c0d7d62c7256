import { groupBy } from "@sheaf/core";
import type { FindingLog } from "../finding-log.ts";
import { describe, type IfcObject, type Model } from "../model.ts";
import type { SpaceFacts } from "./floor.ts";

/** In m². The largest halls have a few hectares, and the smallest shafts a few square decimetres. */
const LARGEST_ROOM = 100_000;
const SMALLEST_ROOM = 0.005;
/** Rooms may outgrow their storey's gross area by this much, since exporters round. */
const GROSS_TOLERANCE = 1.02;

const squareMetres = (area: number): string =>
  `${Number(area.toPrecision(6)).toLocaleString("en", { maximumSignificantDigits: 6 })} m²`;

function checkStorey({ objects, floor }: Model, spaces: SpaceFacts[], findings: FindingLog): void {
  const areaOf = ({ stepId }: SpaceFacts): number => objects.get(stepId)?.area ?? 0;
  const outlines = spaces.filter(({ stepId, isGross }) => isGross && floor.kindOf(stepId) === "outline");
  const rooms = spaces.filter(({ stepId }) => floor.kindOf(stepId) === "room").sort((a, b) => areaOf(b) - areaOf(a));
  const [outline] = outlines;
  if (!outline || outlines.some((one) => areaOf(one) === 0)) return;
  const grossArea = outlines.reduce((sum, one) => sum + areaOf(one), 0);
  const roomArea = rooms.reduce((sum, room) => sum + areaOf(room), 0);
  if (roomArea <= grossArea * GROSS_TOLERANCE) return;
  const storey = outline.storeyId === undefined ? "no storey" : describe(objects.get(outline.storeyId));
  const largest = describe(objects.get(rooms[0]?.stepId ?? 0));
  findings.add(
    "AREA_IMPLAUSIBLE",
    outline.storeyId ?? outline.stepId,
    `The rooms on ${storey} add up to ${squareMetres(roomArea)}, and its gross area is ${squareMetres(grossArea)}, so some of them overlap. The largest is ${largest}. Mark outlines as GFA in the model, or give them the share exclude in a share sheet.`,
  );
  findings.bearOn("AREA_IMPLAUSIBLE", { objects: rooms.map(({ stepId }) => stepId) });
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
    findings.bearOn("AREA_IMPLAUSIBLE", { objects: [stepId] });
  }
  for (const spaces of groupBy([...floor.spaces.values()], ({ storeyId }) => storeyId).values())
    checkStorey(model, spaces, findings);
}

/** Two spaces that both count, and that may be partly the same floor. */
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

/** Reports a zone whose area may count a floor twice, for all that the file says. `counted` are its spaces that count. */
export function checkAmbiguousArea(model: Model, zone: IfcObject, counted: number[], findings: FindingLog): void {
  const [outline, other] = findOverlap(model, counted)?.map((space) => describe(model.objects.get(space))) ?? [];
  if (!outline) return;
  findings.add(
    "AREA_AMBIGUOUS",
    zone.stepId,
    `${describe(zone)} holds ${outline} and ${other}, which may be partly the same floor. Both count. Have the outline reference its rooms, or take one of them out of the zone.`,
  );
  findings.bearOn("AREA_AMBIGUOUS", { objects: [zone.stepId] });
}
