/** Gives the line that sets a query's parameters in Neo4j Browser, where each must be set, if only to null. */
export function browserParameters(
  parameters: { name: string; type: string }[],
  given: Record<string, string | number | null | undefined>,
): string {
  const entries = parameters.map(({ name, type }) => {
    const value = given[name] ?? null;
    const isNumber = value !== null && (type === "integer" || type === "money");
    return `${name}: ${JSON.stringify(isNumber ? Number(String(value).replace(",", ".")) : value)}`;
  });
  return `:param {${entries.join(", ")}};`;
}
