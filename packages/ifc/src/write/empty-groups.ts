// IFC2X3 gives each group exactly one assignment, and each assignment a member. A group that loses its last one must go.
import { appendTo } from "@sheaf/core";
import type { Records } from "../step/records.ts";
import { Reference, type Datum } from "../step/values.ts";

/** The members of each relationship that changes, by its step id. One with no members is deleted. */
export type MemberLists = Map<number, number[]>;

export const referencesIn = (values: Datum[]): number[] =>
  values.flatMap((item) => (item instanceof Reference ? item.id : []));

interface Mention {
  id: number;
  /** The group that it assigns to, if it is an assignment. */
  group: number | undefined;
  single: number[];
  listed: number[];
}

/** Lists, for each group, the relationships that refer to it. */
function mentionsOfGroups(records: Records): Map<number, Mention[]> {
  const mentions = new Map<number, Mention[]>();
  for (const relationship of records.read(records.idsOf("IfcRelationship"), { anonymous: true })) {
    const { id, values } = relationship;
    const [group] = referencesIn(relationship.list("RelatingGroup"));
    const mention = {
      id,
      group,
      single: referencesIn(values),
      listed: referencesIn(values.find((value) => Array.isArray(value)) ?? []),
    };
    for (const target of new Set([...mention.single, ...mention.listed]))
      if (records.isA(target, "IfcGroup")) appendTo(mentions, target, mention);
  }
  return mentions;
}

/**
 * Takes the groups that have become empty out of all relationships, and gives their step ids. `lists` and `added` are changed.
 * `added` has the members of the assignments that are new, by group, and `emptied` the groups that may have lost their last.
 */
export function dropEmptyGroups(records: Records, emptied: number[], lists: MemberLists, added: MemberLists): number[] {
  if (emptied.length === 0) return [];
  const mentions = mentionsOfGroups(records);
  const dropped = new Set<number>();
  const membersOf = ({ id, listed }: Mention): number[] => lists.get(id) ?? listed;
  const pending = [...emptied];
  for (const group of pending) {
    const own = mentions.get(group) ?? [];
    const hasMembers = own.some((mention) => mention.group === group && membersOf(mention).length > 0);
    if (dropped.has(group) || hasMembers || added.get(group)?.length) continue;
    dropped.add(group);
    for (const mention of own) {
      const others = mention.single.includes(group) ? [] : membersOf(mention).filter((member) => member !== group);
      lists.set(mention.id, others);
      if (mention.group !== undefined) pending.push(mention.group);
    }
    for (const [holder, members] of added) {
      if (!members.includes(group)) continue;
      added.set(
        holder,
        members.filter((member) => member !== group),
      );
      pending.push(holder);
    }
  }
  return [...dropped];
}
