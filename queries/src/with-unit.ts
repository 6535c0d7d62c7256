import type { RunCypher } from "@sheaf/graph";
import type { Asked } from "./question.ts";

/** Adds the measure and its unit to each row, so that a download says what its totals are. */
export async function* withUnit<Seen>(
  run: RunCypher,
  cypher: string,
  { parameters, units = ["m²"] }: Asked<{ measure: string | null }>,
): AsyncGenerator<Seen> {
  const unit = (units.length === 1 && units[0]) || null;
  for await (const row of run(cypher)) yield { ...row, measure: parameters.measure ?? "area", unit } as Seen;
}
