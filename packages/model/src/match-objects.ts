import { appendTo } from "@sheaf/core";
import type { Snapshot, SnapshotObject } from "./snapshot.ts";

type Key = (object: SnapshotObject, side: Snapshot) => string | undefined;

/** Maps each object to the objects at the other end of its steps. */
function neighbours({ steps }: Snapshot): Map<number, number[]> {
  const found = new Map<number, number[]>();
  for (const { member, group } of steps) {
    appendTo(found, group, member);
    appendTo(found, member, group);
  }
  return found;
}

/**
 * Pairs the objects of two revisions, and gives each later object's step id the earlier object.
 *
 * GlobalIds decide first, then class and name, because exporters renew the ids of groups on every export. Where
 * several objects are alike in that, their surroundings tell them apart, and at last their order in the file.
 */
export function matchObjects(before: Snapshot, after: Snapshot): Map<number, SnapshotObject> {
  const earlierOf = new Map<number, SnapshotObject>();
  const taken = new Set<number>();
  const around = new Map([before, after].map((side) => [side, neighbours(side)]));

  const pairBy = (key: Key, { evenIfAlike = false } = {}): number => {
    const buckets = new Map<string, [SnapshotObject[], SnapshotObject[]]>();
    for (const [sideIndex, side, paired] of [
      [0, before, taken],
      [1, after, earlierOf],
    ] as const) {
      for (const object of side.objects) {
        const text = paired.has(object.stepId) ? undefined : key(object, side);
        if (text === undefined) continue;
        const bucket = buckets.get(text) ?? [[], []];
        buckets.set(text, bucket);
        bucket[sideIndex].push(object);
      }
    }
    const size = earlierOf.size;
    for (const [earlier, later] of buckets.values()) {
      if (!evenIfAlike && (earlier.length > 1 || later.length > 1)) continue;
      earlier.forEach((object, index) => {
        const partner = later[index];
        if (!partner) return;
        earlierOf.set(partner.stepId, object);
        taken.add(object.stepId);
      });
    }
    return earlierOf.size - size;
  };

  const byName = ({ ifcClass, name = "" }: SnapshotObject): string => `${ifcClass} ${name}`;
  const byNameAndStorey = (object: SnapshotObject): string =>
    JSON.stringify([byName(object), object.longName, object.storey]);
  const pairedAround = ({ stepId }: SnapshotObject, side: Snapshot): string => {
    const others = around.get(side)?.get(stepId) ?? [];
    const paired =
      side === before
        ? others.filter((other) => taken.has(other))
        : others.flatMap((other) => earlierOf.get(other)?.stepId ?? []);
    return paired.sort((a, b) => a - b).join();
  };
  const bySurroundings: Key = (object, side) => `${byNameAndStorey(object)} ${pairedAround(object, side)}`;

  pairBy(({ globalId }) => globalId || undefined);
  pairBy((object) => (object.globalId ? `${object.globalId} ${byName(object)}` : undefined));
  pairBy(byName);
  pairBy(byNameAndStorey);
  while (pairBy(bySurroundings) > 0);
  pairBy((object, side) => `${bySurroundings(object, side)} ${object.area}`, { evenIfAlike: true });
  pairBy(byName, { evenIfAlike: true });
  // A group with a new id and a new name is still the same group if it has the same members and holders.
  pairBy((object, side) => {
    const surroundings = object.kind === "zone" || object.kind === "group" ? pairedAround(object, side) : "";
    const holdsSomething = surroundings && side.steps.some(({ group }) => group === object.stepId);
    return holdsSomething ? `${object.ifcClass} ${surroundings}` : undefined;
  });
  return earlierOf;
}
