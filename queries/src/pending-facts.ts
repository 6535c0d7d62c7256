import { listSome, type Warning } from "@sheaf/core";
import type { Arguments, InScope, Query } from "@sheaf/graph";
import { MAX_NAMED, modelName } from "./warning-text.ts";

/** These show facts or uses, whatever they are asked. */
const ALWAYS = ["buildings", "rooms", "readiness", "unknown-uses", "properties", "keys", "measures"];

/** Says so where an answer that can rest on facts is about models that do not have those of the portfolio's sheets yet. */
export function pendingFactsWarnings({ name, parameters }: Query, given: Arguments, scope: InScope[]): Warning[] {
  const namesKey = parameters.some(
    ({ name: parameter, type }) => ["key", "keys", "rule", "measure"].includes(type) && given[parameter] !== null,
  );
  const pending = scope.filter(({ isAsked, hasPendingFacts }) => isAsked && hasPendingFacts).map(modelName);
  if (pending.length === 0 || !(namesKey || ALWAYS.includes(name))) return [];
  const message = `The fact sheets have changed, and are not yet applied to ${listSome(pending, MAX_NAMED)}. Ask again in a moment. If this stays, \`sheaf prune\` applies them.`;
  return [{ code: "FACTS_PENDING", message }];
}
