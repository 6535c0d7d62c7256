import { appendTo, foldName, groupBy } from "@sheaf/core";
import { allocationStatus, ownFactor } from "@sheaf/leasing/allocation";
import type { Letting, Rows } from "../api/types.ts";
import { nameOf } from "../format.ts";

export interface Zone {
  stepId: number;
  name: string;
  /** The zone's own factor in the zone that holds it. */
  factor?: number;
  /** It stands for what nobody holds, or for all that has no colour left. */
  isGrey?: boolean;
}

/** Zones that divide a building in one way, such as its tenants or its fire compartments. */
export interface Scheme {
  key: string;
  title: string;
  zones: Zone[];
  /** How a query names the zone that holds them all, where one does. */
  within?: string;
  /** Whether only direct shares count, because its zones may hold each other. */
  isDirect?: boolean;
}

/** Gives the index that a zone of a scheme has its colour by. */
export const colourIndexOf = (zone: Zone, index: number): number => (zone.isGrey ? -1 : index);

export interface Share {
  zone: Zone;
  /** The zone's index in its scheme, which gives it its colour. */
  colourIndex: number;
  weight: number | null;
  /** The zone's own factor. */
  factor: number;
  /** Whether the zone's area has the room itself, rather than another space of the same floor. */
  counts: boolean;
}

/** Each zone that holds zones is a scheme, the outermost first. */
export function nestedSchemes(tree: Rows["tree"][]): Scheme[] {
  const steps = tree.filter(
    (step) => step.parentClass === "IfcZone" && step.childClass === "IfcZone" && step.parentStepId !== step.childStepId,
  );
  const held = new Set(steps.map(({ childStepId }) => childStepId));
  const wholes = [...groupBy(steps, ({ parentStepId }) => parentStepId)].sort(
    ([a], [b]) => Number(held.has(a)) - Number(held.has(b)),
  );
  return wholes.map(([stepId, inner]) => {
    const zones = [...groupBy(inner, ({ childStepId }) => childStepId)].map(([childStepId, stepsOfChild]) => ({
      stepId: childStepId,
      name: nameOf(stepsOfChild[0]?.child ?? null, childStepId),
      factor: ownFactor(stepsOfChild),
    }));
    const within = inner[0]?.parentId ?? inner[0]?.parent ?? undefined;
    return {
      key: within ?? String(stepId),
      title: nameOf(inner[0]?.parent ?? null, stepId),
      zones,
      within,
    };
  });
}

export const USUAL_WHOLE = "Lettable";

export const isUsualWhole = (name: string): boolean => foldName(name) === foldName(USUAL_WHOLE);

/** Names that say that a whole is let, in several languages. */
const LET_WHOLE = /lettab|letting|leas(e|ab|ing)|\brent|tenan|miet|huur|locati[fv]|alquil|affitt|hyr|leje|leie|vuokra/i;

/** Ranks a whole by how surely its name says that it is let. The rank 0 is for one that may be anything, such as fire compartments. */
export const letRankOf = (name: string): number => Number(isUsualWhole(name)) + Number(LET_WHOLE.test(name));

/** Lists the zones that hold zones and that a query can name. The one that is let comes first. */
export function wholesOf(tree: Rows["tree"][]): (Scheme & { within: string })[] {
  return nestedSchemes(tree)
    .flatMap((scheme) => (scheme.within ? { ...scheme, within: scheme.within } : []))
    .sort((a, b) => letRankOf(b.title) - letRankOf(a.title));
}

/** Exporters seldom nest zones, so those that stand alone are sorted into sets that give no room out twice. */
export function allSchemes(zoneRows: Rows["groups"][], tree: Rows["tree"][], members: Rows["members"][]): Scheme[] {
  const nested = nestedSchemes(tree);
  const isNested = new Set(
    tree
      .filter((step) => step.parentClass === "IfcZone" && step.childClass === "IfcZone")
      .flatMap((step) => [step.parentStepId, step.childStepId]),
  );
  const zones = zoneRows.map(({ group, groupStepId }) => ({ stepId: groupStepId, name: nameOf(group, groupStepId) }));
  const roomsOf = groupBy(members, ({ groupStepId }) => groupStepId);
  const sets: { zones: Zone[]; given: Map<number, (number | null)[]> }[] = [];
  for (const zone of zones
    .filter(({ stepId }) => !isNested.has(stepId) && roomsOf.has(stepId))
    .sort((a, b) => a.stepId - b.stepId)) {
    const rooms = roomsOf.get(zone.stepId) ?? [];
    const fitting = sets.findLast(({ given }) =>
      rooms.every((room) => allocationStatus([...(given.get(room.memberStepId) ?? []), room.weight]) !== "over"),
    );
    const set = fitting ?? { zones: [], given: new Map<number, (number | null)[]>() };
    if (!fitting) sets.push(set);
    set.zones.push(zone);
    for (const { memberStepId, weight } of rooms)
      set.given.set(memberStepId, [...(set.given.get(memberStepId) ?? []), weight]);
  }
  const apart = sets.map(({ zones: setZones }, index) => ({
    key: `set-${index + 1}`,
    title:
      setZones
        .slice(0, 3)
        .map(({ name }) => name)
        .join(", ") + (setZones.length > 3 ? ", …" : ""),
    zones: setZones,
  }));
  const mixed =
    nested.length + apart.length > 1
      ? [
          {
            key: "all",
            title: "All zones together",
            zones: zones.filter(({ stepId }) => roomsOf.has(stepId)),
            isDirect: true,
          },
        ]
      : [];
  return [...nested, ...apart, ...mixed];
}

/** Each room's shares in a scheme's zones, by the room's step id. As in `allocation`, it bears those of the spaces that cover it. */
export function sharesIn(
  scheme: Pick<Scheme, "zones" | "isDirect"> | undefined,
  members: Letting["members"],
  spaces: Rows["allocation"][],
): Map<number, Share[]> {
  const byZone = new Map(
    scheme?.zones.map((zone, index) => [
      zone.stepId,
      { zone, colourIndex: colourIndexOf(zone, index), factor: zone.factor ?? 1 },
    ]),
  );
  const sharesByRoom = new Map<number, Share[]>();
  for (const { groupStepId, memberStepId, weight, depth, covered } of members) {
    const found = byZone.get(groupStepId);
    if (found && (depth === 1 || !scheme?.isDirect))
      appendTo(sharesByRoom, memberStepId, { ...found, weight, counts: !covered });
  }
  return new Map(
    spaces.map(({ spaceStepId, coveredBy }) => {
      const borne = coveredBy.flatMap((outer) => sharesByRoom.get(outer) ?? []).filter(({ counts }) => counts);
      const others = (sharesByRoom.get(spaceStepId) ?? []).filter(
        ({ zone }) => !borne.some((share) => share.zone === zone),
      );
      return [spaceStepId, [...others, ...borne.map((share) => ({ ...share, counts: false }))]];
    }),
  );
}
