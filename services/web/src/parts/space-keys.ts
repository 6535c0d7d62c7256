import { compareText, type ModelKey } from "@sheaf/core";
import { useJson } from "../api/hooks.ts";

const USUAL_KEYS = ["use", "storey", "longName"];
/** These keys differ from room to room, or are the same for all, so they are useless for grouping rooms. */
const USELESS_KEYS = ["globalId", "ifcClass", "area", "useWord"];

/** The keys that some space has, the usual ones first. They come once the page is up, since finding them reads every space. */
export function useSpaceKeys(scope: Partial<ModelKey>): string[] {
  const keys = useJson<string[]>("/api/dashboard/keys", { portfolio: scope.portfolio, model: scope.model }).data ?? [];
  const found = keys.filter((key) => !USELESS_KEYS.includes(key));
  const isInSet = (key: string): number => Number(key.includes("."));
  return [...new Set([...USUAL_KEYS, ...found.sort((a, b) => isInSet(a) - isInSet(b) || compareText(a, b))])];
}
