import { allocationStatus, type AllocationStatus } from "@sheaf/leasing/allocation";
import type { Letting, Rows, Storey } from "../api/types.ts";
import { sharesIn, type Scheme, type Share } from "./schemes.ts";

export interface RoomFacts {
  space: Rows["allocation"];
  shares: Share[];
  /** Absent where there are no zones to be allocated to, and for a space that is no room unless a zone holds it. */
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

export const storeyKey = ({ stepId }: Storey): string => String(stepId ?? "none");
export const storeyTitle = ({ name, stepId }: Storey): string =>
  name || (stepId === null ? "No storey" : `Storey #${stepId}`);

/** The storey of that key, else the lowest that can be drawn. */
export function chooseStorey(storeys: Storey[], key: string | undefined): Storey | undefined {
  return (
    storeys.find((one) => storeyKey(one) === key) ??
    storeys.find((one) => one.spaces.some(({ rings }) => rings.length > 0)) ??
    storeys[0]
  );
}
