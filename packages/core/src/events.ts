export const EVENT_ACTIONS = [
  "imported",
  "failed",
  "shares",
  "facts",
  "leases",
  "restored",
  "renamed",
  "removed",
  "token",
] as const;
export type EventAction = (typeof EVENT_ACTIONS)[number];
