import { didYouMean, foldName, type Warning } from "@sheaf/core";
import type { Graph } from "../connection/graph.ts";
import { MODEL_SCOPE, scopeParameters, type Scope } from "../reading/model-scope.ts";

/** A measure's name as the models spell it, and what a user should know before trusting its totals. */
export async function resolveMeasure(
  graph: Graph,
  typed: string,
  scope: Scope,
): Promise<{ measure: string; units: string[]; warnings: Warning[] }> {
  if (foldName(typed) === "area") return { measure: "area", units: ["m²"], warnings: [] };
  if (foldName(typed) === "count") return { measure: "count", units: [], warnings: [] };
  const known = await graph.read<{ name: string; units: string[] }>(
    `${MODEL_SCOPE}
     WITH r.measureNames + coalesce(r.factMeasures, []) AS names, r.measureUnits + [key IN coalesce(r.factMeasures, []) | ''] AS units
     UNWIND range(0, size(names) - 1) AS i
     RETURN names[i] AS name, collect(DISTINCT units[i]) AS units ORDER BY name`,
    scopeParameters(scope),
  );
  const alike = known.filter(({ name }) => foldName(name) === foldName(typed));
  const found = alike.find(({ name }) => name === typed) ?? alike[0];
  if (!found) {
    const near = didYouMean(typed, ["area", "count", ...known.map(({ name }) => name)]);
    const message = `No object has the numeric measure "${typed}".${near} \`sheaf query measures\` lists them. A fact of a building is no measure of its objects: \`sheaf query buildings --show\` has those.`;
    return { measure: typed, units: [], warnings: [{ code: "UNKNOWN_MEASURE", message }] };
  }
  const warnings: Warning[] = [];
  if (found.units.length > 1) {
    const units = found.units.map((unit) => unit || "none").sort();
    warnings.push({
      code: "MIXED_UNITS",
      message: `"${found.name}" has several units (${units.join(", ")}), so a total may add up unlike things. See \`sheaf query measures\`.`,
    });
  }
  if (alike.length > 1) {
    const others = alike.filter((other) => other !== found).map(({ name }) => `"${name}"`);
    warnings.push({
      code: "MEASURE_SPELLINGS",
      message: `Only "${found.name}" is added up. Some objects have ${others.join(" or ")} instead, and count as missing.`,
    });
  }
  return { measure: found.name, units: found.units, warnings };
}
