// Step ids change with each export, so an address goes by GlobalId. Its step id only tells apart objects that share one.
import { foldName, type ModelKey } from "@sheaf/core";
import type { Parameters } from "./client.ts";
import { viewPath } from "./hooks.ts";

export const objectPath = (at: ModelKey, stepId: number, globalId: string | null | undefined): string =>
  viewPath("object", at, { id: globalId, stepId });

export interface AddressedGroup {
  group: string | null;
  groupId: string | null;
  groupStepId: number;
}

/** Some exporters renew the GlobalIds of groups, so a group's address has its name too. */
export const groupAddress = ({ group, groupId, groupStepId }: AddressedGroup): Parameters => ({
  group: groupId || groupStepId,
  stepId: groupStepId,
  name: group,
});

export const groupPath = (at: ModelKey, group: AddressedGroup): string => viewPath("groups", at, groupAddress(group));

/** Finds the group of an address. One of an earlier release has a step id in `group`. */
export function findGroup<Group extends AddressedGroup>(
  groups: Group[],
  { group: id, stepId, name }: Record<string, string | undefined>,
): Group | undefined {
  const withId = groups.filter(({ groupId }) => groupId === id);
  const named = groups.filter(({ group }) => name !== undefined && foldName(group ?? "") === foldName(name));
  const numbered = name === undefined ? groups.filter(({ groupStepId }) => String(groupStepId) === id) : [];
  const fitting = [withId, named, numbered].find((some) => some.length > 0) ?? [];
  return fitting.length === 1 ? fitting[0] : fitting.find(({ groupStepId }) => String(groupStepId) === stepId);
}
