import { browserParameters, SheafError } from "@sheaf/core";
import { catalogue, exampleValues, optionOf, type Query } from "@sheaf/library";
import type { OutputOptions } from "../output/options.ts";
import { print, say } from "../output/say.ts";
import { show } from "../output/show.ts";

function printCypher(query: Query): void {
  // `:param` is Neo4j Browser's own command. On standard error it is there to copy, and a file or a pipe gets pure Cypher.
  say(browserParameters(query.parameters, exampleValues(query)));
  print(query.cypher.trimEnd());
}

export async function queriesCommand(
  name: string | undefined,
  { cypher, ...options }: OutputOptions & { cypher?: boolean },
): Promise<void> {
  if (cypher && name === undefined)
    throw new SheafError("BAD_USAGE", "--cypher needs a query's name, as in `sheaf queries rollup --cypher`.");
  if (cypher && name !== undefined) return printCypher(catalogue.get(name));
  const queries = name === undefined ? catalogue.queries : [catalogue.get(name)];
  const rows = queries.map((query) => ({
    name: query.name,
    question: query.question,
    parameters: query.parameters
      .filter((parameter) => parameter.name !== "portfolio" && parameter.name !== "model")
      .map((parameter) => optionOf(parameter.name)),
  }));
  await show({ columns: [{ name: "name" }, { name: "question" }, { name: "parameters" }], rows }, options);
}
