import { compareText, type ModelKey } from "@sheaf/core";
import { useAnswer } from "../api/hooks.ts";

const USUAL_KEYS = ["use", "storey", "longName"];
/** These keys differ from room to room, or are the same for all, so they are useless for grouping rooms. */
const USELESS_KEYS = ["globalId", "ifcClass", "area", "useWord"];

/** The keys that some space has, the usual ones first. They come once the page is up, since finding them reads every space. */
export function useSpaceKeys(scope: Partial<ModelKey>): string[] {
  const rows = useAnswer("keys", { portfolio: scope.portfolio, model: scope.model }).data?.rows ?? [];
  const found = rows.map(({ key }) => key).filter((key) => !USELESS_KEYS.includes(key));
  const isInSet = (key: string): number => Number(key.includes("."));
  return [...new Set([...USUAL_KEYS, ...found.sort((a, b) => isInSet(a) - isInSet(b) || compareText(a, b))])];
}
