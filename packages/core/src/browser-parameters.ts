import { bindCondition, parseRule } from "./rule.ts";

/** Parts the keys of `show` at their commas. */
export const splitKeys = (text: string): string[] =>
  [...new Set(text.split(",").map((key) => key.trim()))].filter(Boolean);

function literalOf(type: string, value: string | number): string {
  if (type === "integer" || type === "money") return JSON.stringify(Number(String(value).replace(",", ".")));
  if (type === "keys") return JSON.stringify(splitKeys(String(value)));
  if (type !== "rule") return JSON.stringify(value);
  // Cypher writes the keys of a map without quotes.
  const conditions = (parseRule(String(value)) ?? [])
    .map(bindCondition)
    .map((condition) => Object.entries(condition).map(([name, part]) => `${name}: ${JSON.stringify(part)}`));
  return `[${conditions.map((entries) => `{${entries.join(", ")}}`).join(", ")}]`;
}

/** Gives the line that sets a query's parameters in Neo4j Browser, where each must be set, if only to null. */
export function browserParameters(
  parameters: { name: string; type: string }[],
  given: Record<string, string | number | null | undefined>,
): string {
  const entries = parameters.map(({ name, type }) => {
    const value = given[name] ?? null;
    return `${name}: ${value === null ? "null" : literalOf(type, value)}`;
  });
  return `:param {${entries.join(", ")}};`;
}
