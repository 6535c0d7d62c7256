import { valueTypeOf, type Column } from "@sheaf/core";
import { MODEL_SCOPE, optionOf, type Parameter, type Query } from "@sheaf/graph";

const isScope = ({ name }: { name: string }): boolean => name === "portfolio" || name === "model";
const table = (head: string[], rows: string[][]): string =>
  [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |\n`).join("");

function section({ name, question, notes, parameters, columns, example }: Query): string {
  const own = parameters.filter((parameter) => !isScope(parameter));
  const options = own.map((one) => [
    `\`${optionOf(one.name)}\``,
    one.required ? `${one.description} (required)` : one.description,
  ]);
  const isIdentity = ({ name: column }: Column): boolean => /(Id|Class)$/.test(column) && column !== "stepId";
  const described = columns
    .filter((column) => !isScope(column) && !isIdentity(column))
    .map((column) => [`\`${column.name}\``, column.description]);
  const identities = columns.filter(isIdentity).map((column) => `\`${column.name}\``);
  return [
    `## ${name}\n`,
    `${question} ${notes}`.trim() + "\n",
    `    sheaf query ${name} ${example}\n`,
    ...(own.length > 0 ? [table(["option", "meaning"], options)] : []),
    table(["column", "meaning"], described),
    ...(identities.length > 0 ? [`Also ${identities.join(", ")}.\n`] : []),
  ].join("\n");
}

export function queryReference(queries: Query[]): string {
  const introduction = `# The queries

<!-- Written by \`npm run generate\` from the headers in queries/. -->

- Every query takes \`--portfolio\` and \`--model\`, spans all models without them, and returns both as columns
  (\`portfolio-rollup\` has no \`model\` column).
- A group or an object is named by its GlobalId, or else by a name, long name or tag in any letter case. Every match is
  returned. A class includes its subtypes.
- A column that names an object, such as \`group\`, comes with \`groupId\` (its GlobalId), \`groupClass\` and \`groupStepId\`.
- An unknown value is null, never 0. The table format marks a total that leaves members out with \`*\`.
- Over HTTP and in the library, parameters are in camel case: \`--group-class\` is \`groupClass\`.
- Each file in \`queries/\` runs unchanged in Neo4j Browser, on 5.26 and 2026.x. Set all its parameters first, with null
  for those that you leave out: \`:param {portfolio: null, model: null, groupClass: 'IfcZone'}\`. There, classes and
  measures must be spelt exactly, and nothing warns of a model's errors.

Because each file runs by itself, they all start with the same four lines, which find the current revision \`r\` of each
model in scope. \`STARTS WITH\` lets one plan use the index of names whether or not a model is named:

\`\`\`cypher
${MODEL_SCOPE}
\`\`\`

A query that takes a group or an object then sets \`wanted\`: the typed name, trimmed and in lower case. It is null where
the text is a GlobalId of that model, so that a GlobalId beats a name.
`;
  const overview = table(
    ["query", "question"],
    queries.map(({ name, question }) => [`[${name}](#${name})`, question]),
  );
  return [introduction, overview, ...queries.map(section)].join("\n");
}

const parameterType = ({ type }: Parameter): string => (type === "integer" || type === "money" ? "number" : "string");

export function queryTypes(queries: Query[]): string {
  const field = (name: string, type: string, description: string): string =>
    `      /** ${description} */\n      ${name}: ${type};\n`;
  const entries = queries.map(({ name, question, parameters, columns }) => {
    const given = parameters.map((one) =>
      field(one.name + (one.required ? "" : "?"), parameterType(one), one.description),
    );
    const row = columns.map((column) => field(column.name, valueTypeOf(column), column.description));
    return `  /** ${question} */\n  ${name.includes("-") ? `"${name}"` : name}: {\n    parameters: {\n${given.join("")}    };\n    row: {\n${row.join("")}    };\n  };\n`;
  });
  return `// Written by \`npm run generate\` from the headers in queries/.\nexport interface Queries {\n${entries.join("")}}\n`;
}
