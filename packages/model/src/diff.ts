import { compareText, type Column } from "@sheaf/core";
import { matchObjects } from "./match-objects.ts";
import type { Origin } from "./model.ts";
import { roomChanges } from "./room-changes.ts";
import type { Snapshot, SnapshotObject } from "./snapshot.ts";

const CHANGES = [
  "group added",
  "group removed",
  "group renamed",
  "member moved",
  "member added",
  "member removed",
  "factor changed",
  "coefficient changed",
  "area changed",
  "space excluded",
  "space included",
  "room added",
  "room removed",
  "room renamed",
  "room resized",
] as const;

type Side = string | number | null;

export type DiffRow = {
  change: (typeof CHANGES)[number];
  group: string | null;
  member: string | null;
  before: Side;
  after: Side;
  groupId: string | null;
  groupClass: string;
  memberId: string | null;
  memberClass: string | null;
  source: string | null;
};

export const DIFF_COLUMNS: Column[] = [
  { name: "change", type: "text", valueType: "string" },
  { name: "group", type: "text" },
  { name: "member", type: "text" },
  { name: "before", valueType: "string | number | null" },
  { name: "after", valueType: "string | number | null" },
  { name: "groupId", type: "id" },
  { name: "groupClass", type: "id" },
  { name: "memberId", type: "id" },
  { name: "memberClass", type: "id", valueType: "string | null" },
  { name: "source", type: "text" },
];

/** A member's steps into one group, taken together. */
interface Share {
  plain: boolean;
  factor?: number;
  source?: Origin;
}

/** Returns each member's groups. `objectOf` replaces every object by the one that stands for it in both revisions. */
function sharesOf(
  { steps }: Snapshot,
  objectOf: Map<number, SnapshotObject>,
): Map<SnapshotObject, Map<SnapshotObject, Share>> {
  const members = new Map<SnapshotObject, Map<SnapshotObject, Share>>();
  for (const step of steps) {
    const member = objectOf.get(step.member);
    const group = objectOf.get(step.group);
    if (!member || !group) continue;
    const groups = members.get(member) ?? new Map<SnapshotObject, Share>();
    const { plain = false, factor } = groups.get(group) ?? {};
    const share = step.factor === undefined ? { plain: true, factor } : { plain, factor: (factor ?? 0) + step.factor };
    groups.set(group, { ...share, source: step.source });
    members.set(member, groups);
  }
  return members;
}

const shown = (share?: Share): Side =>
  !share ? null : share.factor === undefined ? "plain" : share.factor + Number(share.plain);
const isGroup = ({ kind }: SnapshotObject): boolean => kind === "zone" || kind === "group";

/** A square millimetre. Less is the rounding of another export. */
const LEAST_AREA_CHANGE = 1e-6;

/** Numbers that differ only by the order in which they were added up are the same. */
function differ(a: Side, b: Side, leastChange = 0): boolean {
  return typeof a === "number" && typeof b === "number"
    ? Math.abs(a - b) > Math.max(leastChange, 1e-9 * Math.max(Math.abs(a), Math.abs(b)))
    : a !== b;
}

/** An area that changes by less than this many m² shows as the same, and may be an exporter's rounding. */
const LEAST_RESIZING = 0.005;

/** Such a change concerns no group. */
function spaceRow(
  change: DiffRow["change"],
  { name, globalId, ifcClass }: SnapshotObject,
  before: Side,
  after: Side,
): DiffRow {
  const ids = { groupId: null, groupClass: "", memberId: globalId ?? null, memberClass: ifcClass };
  return { change, group: null, member: name ?? null, before, after, ...ids, source: null };
}

/** `before` and `after` are what the space adds to the model's floor area. */
function exclusionRow(space: SnapshotObject): DiffRow {
  const area = space.area ?? null;
  const row = space.isExcluded
    ? spaceRow("space excluded", space, area, null)
    : spaceRow("space included", space, null, area);
  return { ...row, source: "sheet" };
}

function roomRows(before: Snapshot, after: Snapshot, earlierOf: Map<number, SnapshotObject>): DiffRow[] {
  const { added, removed, kept } = roomChanges(before, after, earlierOf);
  const rows = [
    ...added.map((room) => spaceRow("room added", room, null, room.area ?? null)),
    ...removed.map((room) => spaceRow("room removed", room, room.area ?? null, null)),
  ];
  for (const [was, is] of kept) {
    const keys = (["name", "longName"] as const).filter((key) => (was[key] ?? "") !== (is[key] ?? ""));
    const namesOf = (room: SnapshotObject): Side => keys.flatMap((key) => room[key] ?? []).join(" ") || null;
    if (keys.length > 0) rows.push(spaceRow("room renamed", is, namesOf(was), namesOf(is)));
    const isSameSize = was.area === is.area || Math.abs((was.area ?? NaN) - (is.area ?? NaN)) < LEAST_RESIZING;
    if (!isSameSize) rows.push(spaceRow("room resized", is, was.area ?? null, is.area ?? null));
  }
  return rows;
}

/** Lists what changed in the groups and the rooms between two revisions. */
export function diffSnapshots(before: Snapshot, after: Snapshot): DiffRow[] {
  const rows: DiffRow[] = [];
  const add = (
    change: DiffRow["change"],
    group: SnapshotObject,
    from: Side,
    to: Side,
    member?: SnapshotObject,
    share?: Share,
  ): void => {
    rows.push({
      change,
      group: group.name ?? null,
      member: member?.name ?? null,
      before: from,
      after: to,
      groupId: group.globalId ?? null,
      groupClass: group.ifcClass,
      memberId: member?.globalId ?? null,
      memberClass: member?.ifcClass ?? null,
      source: (share ?? group).source ?? null,
    });
  };
  const earlierOf = matchObjects(before, after);
  const standIns = new Map(before.objects.map((object) => [object.stepId, object]));
  for (const object of after.objects) {
    const earlier = earlierOf.get(object.stepId);
    if (earlier) standIns.set(earlier.stepId, object);
    if (object.isExcluded !== earlier?.isExcluded) rows.push(exclusionRow(object));
    if (!isGroup(object)) continue;
    if (!earlier) add("group added", object, null, object.area ?? null);
    for (const [change, key] of [
      ["group renamed", "name"],
      ["coefficient changed", "coefficient"],
      ["area changed", "area"],
    ] as const) {
      if (earlier && differ(earlier[key] ?? null, object[key] ?? null, key === "area" ? LEAST_AREA_CHANGE : 0))
        add(change, object, earlier[key] ?? null, object[key] ?? null);
    }
  }
  for (const object of before.objects) {
    if (isGroup(object) && standIns.get(object.stepId) === object)
      add("group removed", object, object.area ?? null, null);
  }

  const old = sharesOf(before, standIns);
  const now = sharesOf(after, new Map(after.objects.map((object) => [object.stepId, object])));
  for (const member of new Set([...old.keys(), ...now.keys()])) {
    const was = old.get(member);
    const is = now.get(member);
    const left = [...(was?.keys() ?? [])].filter((group) => !is?.has(group));
    const joined = [...(is?.keys() ?? [])].filter((group) => !was?.has(group));
    const moved =
      left.length === 1 && joined.length === 1 && left[0]?.ifcClass === joined[0]?.ifcClass ? left.pop() : undefined;
    for (const group of left) add("member removed", group, shown(was?.get(group)), null, member, was?.get(group));
    for (const [group, share] of is ?? []) {
      const origin = was?.has(group) ? group : moved;
      if (!origin) add("member added", group, null, shown(share), member, share);
      else if (origin !== group) add("member moved", group, origin.name ?? null, group.name ?? null, member, share);
      const earlier = origin && shown(was?.get(origin));
      if (earlier !== undefined && differ(earlier, shown(share)))
        add("factor changed", group, earlier, shown(share), member, share);
    }
  }
  const order = ({ change, group, member }: DiffRow): string =>
    `${CHANGES.indexOf(change)} ${group ?? ""} ${member ?? ""}`;
  return [...rows, ...roomRows(before, after, earlierOf)].sort((a, b) => compareText(order(a), order(b)));
}
