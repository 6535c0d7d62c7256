import { VALUE_TYPES, type Column, type ColumnType } from "@sheaf/core";
import { expandPieces, readPiece, splitHeader } from "./pieces.ts";

export const PARAMETER_TYPES = [
  "text",
  "group",
  "zone",
  "object",
  "class",
  "measure",
  "key",
  "keys",
  "rule",
  "code",
  "integer",
  "money",
  "time",
  "day",
] as const;
const COLUMN_TYPES: ColumnType[] = [
  "text",
  "id",
  "list",
  "route",
  "integer",
  "gap",
  "number",
  "total",
  "area",
  "percent",
  "money",
];

export interface Parameter {
  name: string;
  type: (typeof PARAMETER_TYPES)[number];
  required: boolean;
  description: string;
}

/** One file of queries/. Its header is the single source of its options, its route, its form and its docs. */
export interface Query {
  name: string;
  question: string;
  /** What the header says after the question. */
  notes: string;
  parameters: Parameter[];
  columns: (Column & { type: ColumnType; description: string })[];
  /** Options for `sheaf query NAME` that work on the examples. */
  example: string;
  /** The whole text, with each shared piece written out. It runs by itself. */
  cypher: string;
}

/** Every query takes `portfolio` and `model`. Unless its header describes them, the piece `scope` does. */
function withScopeParameters(header: string): string {
  if (header.includes("// @param model")) return header;
  const lines = readPiece("scope").header.match(/^\/\/ @param .*\n/gm) ?? [];
  return header.replace(/^(?=\/\/ @column )/m, lines.join(""));
}

/** Reads a query file, and refuses one whose header and Cypher disagree on the parameters. */
export function parseQuery(name: string, text: string): Query {
  const fault = (what: string): Error => new Error(`queries/${name}.cypher: ${what}.`);
  const parts = splitHeader(text);
  const header = withScopeParameters(parts.header);
  let body: string;
  try {
    body = expandPieces(parts.body);
  } catch (error) {
    throw fault((error as Error).message);
  }
  const [question = "", ...lines] = header
    .split("\n")
    .filter(Boolean)
    .map((line) => line.slice(2).trim());
  const query: Query = {
    name,
    question,
    notes: lines.filter((line) => !line.startsWith("@")).join(" "),
    parameters: [],
    columns: [],
    example: "",
    cypher: header + body,
  };
  for (const line of lines.filter((text) => text.startsWith("@"))) {
    const [, tag, field = "", optional, type, holds, description = ""] =
      /^@(param|column) (\w+)(\?)? +\{(\w+)(?:: ([^}]+))?\} +(\S.*)$/.exec(line) ?? [];
    const parameterType = PARAMETER_TYPES.find((known) => known === type);
    const columnType = COLUMN_TYPES.find((known) => known === type);
    const valueType = VALUE_TYPES.find((known) => known === holds);
    if (line.startsWith("@example ")) query.example = line.slice("@example ".length);
    else if (tag === "param" && parameterType)
      query.parameters.push({ name: field, type: parameterType, required: !optional, description });
    else if (tag === "column" && columnType && valueType === holds)
      query.columns.push({ name: field, type: columnType, description, ...(valueType && { valueType }) });
    else
      throw fault(
        `"${line}" is not of the form "@param name? {type} description" or "@column name {type} description"`,
      );
  }
  if (!question.endsWith("?")) throw fault("its first line must be the question that it answers");
  if (!query.example || query.columns.length === 0) throw fault("it needs an @example and its @column lines");
  if (!parts.body.startsWith("@scope"))
    throw fault("it must start with @scope, which holds it to a token's portfolios");
  const declared = query.parameters.map((parameter) => parameter.name);
  const used = [...body.matchAll(/\$(\w+)/g)].map(([, parameter = ""]) => parameter);
  const undeclared = [...used, "portfolio", "model"].find((parameter) => !declared.includes(parameter));
  const unused = declared.find((parameter) => !used.includes(parameter));
  if (undeclared) throw fault(`$${undeclared} has no @param line`);
  if (unused) throw fault(`the parameter ${unused} is never used`);
  return query;
}
