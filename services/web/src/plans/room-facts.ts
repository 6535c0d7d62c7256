import { compareText } from "@sheaf/core";
import { allocationStatus, type AllocationStatus } from "@sheaf/leasing/allocation";
import type { Letting, Rows, Storey } from "../api/types.ts";
import { valueText } from "../format.ts";
import { sharesIn, type Scheme, type Share, type Zone } from "./schemes.ts";

export interface RoomFacts {
  space: Rows["allocation"];
  shares: Share[];
  /** The status is undefined if there are no zones, and for a space that is no room unless a zone holds it. */
  status: AllocationStatus | undefined;
}

/** What a plan shows of each space, by step id. */
export function roomFacts(
  scheme: Pick<Scheme, "zones" | "isDirect"> | undefined,
  members: Letting["members"],
  spaces: Rows["allocation"][],
): Map<number, RoomFacts> {
  const byRoom = sharesIn(scheme, members, spaces);
  return new Map(
    spaces.map((space) => {
      const shares = byRoom.get(space.spaceStepId) ?? [];
      const isToLet = scheme !== undefined && (space.floorKind === "room" || shares.length > 0);
      const status = isToLet
        ? allocationStatus(shares.map(({ weight, factor }) => (weight === null ? null : weight * factor)))
        : undefined;
      return [space.spaceStepId, { space, shares, status }];
    }),
  );
}

/** The storeys with the spaces that `allocation` lists. */
export function storeysWith(storeys: Storey[], spaces: Rows["allocation"][]): Storey[] {
  const listed = new Set(spaces.map(({ spaceStepId }) => spaceStepId));
  return storeys
    .map((storey) => ({ ...storey, spaces: storey.spaces.filter(({ stepId }) => listed.has(stepId)) }))
    .filter((storey) => storey.spaces.length > 0);
}

/** A storey's step id changes with each export, so it only tells apart those of one name. */
export const storeyKey = ({ name, stepId }: Storey): string => `${name ?? ""}#${stepId ?? "none"}`;
export const storeyTitle = ({ name, stepId }: Storey): string =>
  name || (stepId === null ? "No storey" : `Storey #${stepId}`);

/** The storey of that key, else the ground floor: of those that can be drawn, the one nearest to the height 0. */
export function chooseStorey(storeys: Storey[], key: string | undefined): Storey | undefined {
  const drawn = storeys.filter((storey) => storey.spaces.some(({ rings }) => rings.length > 0));
  const distance = ({ elevation }: Storey): number => Math.abs(elevation ?? Number.MAX_SAFE_INTEGER);
  return (
    storeys.find((storey) => [storeyKey(storey), String(storey.stepId ?? "none")].includes(key ?? "")) ??
    storeys.find(({ name }) => name && name === key?.replace(/#\w+$/, "")) ??
    drawn.sort((a, b) => distance(a) - distance(b))[0] ??
    storeys[0]
  );
}

/** Colours the rooms by their values of a key, as if each value were a zone that holds its rooms in full. */
export function factsByValue(
  objects: Rows["objects"][],
  spaces: Rows["allocation"][],
): { zones: Zone[]; rooms: Map<number, RoomFacts> } {
  const valuesOf = ({ value }: Rows["objects"]): string[] =>
    [...new Set([value].flat().map(valueText))].filter(Boolean);
  const zones = [...new Set(objects.flatMap(valuesOf))].sort(compareText).map((name, stepId) => ({ stepId, name }));
  const colourIndexes = new Map(zones.map(({ name }, colourIndex) => [name, colourIndex]));
  const values = new Map(objects.map((object) => [object.memberStepId, valuesOf(object)]));
  const rooms = spaces.map((space): [number, RoomFacts] => {
    const shares = (values.get(space.spaceStepId) ?? []).map((name) => {
      const colourIndex = colourIndexes.get(name) ?? 0;
      return {
        zone: zones[colourIndex] as Zone,
        colourIndex,
        weight: 1,
        factor: 1,
        counts: space.floorKind === "room",
      };
    });
    return [space.spaceStepId, { space, shares, status: undefined }];
  });
  return { zones, rooms: new Map(rooms) };
}
