// A model's leases are one text, which Cypher cannot read. So the questions that name tenants add them here.
import { modelId, type ModelKey, type Warning } from "@sheaf/core";
import { expandPieces, type RunCypher } from "@sheaf/graph";
import { leasesByUnit, parseLeases, type Lease } from "@sheaf/leasing";
import type { AnswerCheck, Asked } from "./question.ts";
import { MAX_NAMED, modelName } from "./warning-text.ts";

/** Reads the leases, and gives a function that finds a unit's. That gives undefined for a unit which has no row. */
export async function readLeases(run: RunCypher): Promise<(key: ModelKey, stepId: number) => Lease[] | undefined> {
  const byModel = new Map<string, ReturnType<typeof leasesByUnit>>();
  for await (const row of run(expandPieces("@leases-of-buildings")))
    byModel.set(modelId(row as ModelKey), leasesByUnit(parseLeases(row.leases as string)));
  return (key, stepId) => byModel.get(modelId(key))?.get(stepId);
}

/** Says which leases count nowhere, since their unit has gone. */
export function goneUnits({ alsoAsk }: Pick<Asked, "alsoAsk">): AnswerCheck<unknown> {
  const findings = alsoAsk("findings", { code: "LEASE_UNMATCHED" });
  return {
    warnings: () =>
      findings
        .slice(0, MAX_NAMED)
        .map((row): Warning => ({ code: "LEASE_UNMATCHED", message: `${modelName(row)}: ${row.message}` })),
  };
}
