import { didYouMean, fold } from "@sheaf/model";
import type { Graph } from "../graph.ts";
import type { InScope } from "./consistent-read.ts";
import type { Parameter } from "./header.ts";

const LABELS: Partial<Record<Parameter["type"], [label: string, index: string]>> = {
  group: ["IfcGroup", "revision"],
  zone: ["IfcZone", "revision"],
  object: ["IfcObjectDefinition", "revision, stepId"],
};

/** Says why a name gave no rows: nothing has it, and then which names are near; or what has it has no such rows. */
export async function explainNoMatch(
  graph: Graph,
  { type }: Parameter,
  typed: string,
  scope: InScope[],
): Promise<string | undefined> {
  const [label, index] = LABELS[type] ?? [];
  if (!label) return undefined;
  const [found] = await graph.read<{ byId: boolean; names: string[] }>(
    `UNWIND $ids AS id
     MATCH (n:${label} {revision: id}) USING INDEX n:${label}(${index}) WHERE n.stepId IS NOT NULL
     UNWIND [n.name, n.longName, n.tag] AS name
     RETURN max(n.globalId = $typed) AS byId, collect(DISTINCT left(name, 1000)) AS names`,
    { ids: scope.map(({ id }) => id), typed },
  );
  const { byId = false, names = [] } = found ?? {};
  if (byId || names.some((name) => fold(name) === fold(typed)))
    return `The ${type} "${typed}" exists, and has no such rows.`;
  return `No ${type} matches "${typed}".${didYouMean(typed, names)}`;
}

/** A measure's name as the models spell it, and what a user should know before trusting its totals. */
export async function resolveMeasure(
  graph: Graph,
  typed: string,
  key: Record<string, unknown>,
): Promise<{ measure: string; warnings: string[] }> {
  if (["area", "count"].includes(fold(typed))) return { measure: fold(typed), warnings: [] };
  const known = await graph.read<{ name: string; units: string[] }>(
    `MATCH (m:Model)-[:CURRENT]->(r) USING INDEX m:Model(name)
     WHERE m.name STARTS WITH coalesce($model, '') AND ($model IS NULL OR m.name = $model) AND ($portfolio IS NULL OR m.portfolio = $portfolio)
     WITH r.measureNames AS names, r.measureUnits AS units
     UNWIND range(0, size(names) - 1) AS i
     RETURN names[i] AS name, collect(DISTINCT units[i]) AS units ORDER BY name`,
    key,
  );
  const alike = known.filter(({ name }) => fold(name) === fold(typed));
  const found = alike.find(({ name }) => name === typed) ?? alike[0];
  if (!found) {
    const near = didYouMean(typed, ["area", "count", ...known.map(({ name }) => name)]);
    return {
      measure: typed,
      warnings: [`No object has the numeric measure "${typed}".${near} \`sheaf query measures\` lists them.`],
    };
  }
  const units = found.units.map((unit) => unit || "none").sort();
  const others = alike.filter((other) => other !== found).map(({ name }) => `"${name}"`);
  const warnings = [
    ...(units.length > 1
      ? [
          `"${found.name}" has several units (${units.join(", ")}), so a total may add up unlike things. See \`sheaf query measures\`.`,
        ]
      : []),
    ...(others.length > 0
      ? [`Only "${found.name}" is added up. Some objects have ${others.join(" or ")} instead, and count as missing.`]
      : []),
  ];
  return { measure: found.name, warnings };
}
