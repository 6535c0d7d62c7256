import { existsSync } from "node:fs";
import { valueTypeOf, type Column } from "@sheaf/core";
import { optionOf, type Parameter, type Query } from "@sheaf/graph";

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

- Every query takes \`--portfolio\` and \`--model\`, spans all models without them, and returns both as columns.
  \`portfolio-rollup\`, \`portfolio-breakdown\`, \`buildings\` and \`unknown-uses\` have no \`model\` column.
- A group or an object is named by its GlobalId, or else by a name, long name or tag in any letter case. Every match is
  returned. A class includes its subtypes, and the occurrences of a general class whose type says so: IfcPump takes an
  IfcFlowMovingDevice of an IfcPumpType.
- A column that names an object, such as \`group\`, comes with \`groupId\` (its GlobalId), \`groupClass\` and \`groupStepId\`.
- An unknown value is null, never 0. The table format marks a total that leaves members out with \`*\`.
- Over HTTP and in the library, parameters are in camel case: \`--group-class\` is \`groupClass\`.

## In Neo4j Browser

    sheaf queries systems-containing --cypher

This prints a query's whole text, which runs unchanged in Neo4j Browser. Before it, on standard error, comes a \`:param\`
line with the example's values: Neo4j needs every parameter set, with null for those that you leave out. The page shows
it, with the values of the form, under each query. An installed Sheaf has the whole texts as \`dist/queries/NAME.cypher\`. The files in
[queries/](../queries/README.md) are shorter, because they name the pieces that they share.

In Neo4j Browser, \`where\` and \`show\` are lists, as the \`:param\` line has them, and the values of \`show\` come as the one
column \`shown\`. Classes, keys and measures must be spelt exactly there, and nothing warns of a model's errors.
\`tenant-statement\` gives the areas and percentages there, and neither the cost nor the lists of rooms.
Nor do \`occupancy\` and \`affected-zones\` give their tenants there.

## The questions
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
    if (parameters.some(({ type }) => type === "keys"))
      row.push(field("[key: string]", "unknown", "each key of `show`"));
    return `  /** ${question} */\n  ${name.includes("-") ? `"${name}"` : name}: {\n    parameters: {\n${given.join("")}    };\n    row: {\n${row.join("")}    };\n  };\n`;
  });
  return `// Written by \`npm run generate\` from the headers in queries/.\nexport interface Queries {\n${entries.join("")}}\n`;
}

/** Imports the file of warnings that lies beside each query, so that adding one needs no entry anywhere. */
export function questionIndex(queries: Query[]): string {
  const names = queries.map(({ name }) => name).filter((name) => existsSync(`queries/${name}.ts`));
  const identifierOf = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return [
    "// Written by `npm run generate` from the files in queries/.",
    ...names.map((name) => `import ${identifierOf(name)} from "../${name}.ts";`),
    'import type { QueryName, Question } from "./question.ts";',
    "",
    "export const QUESTIONS: { [Name in QueryName]?: Question<Name> } = {",
    ...names.map((name) => `  "${name}": ${identifierOf(name)},`),
    "};\n",
  ].join("\n");
}
