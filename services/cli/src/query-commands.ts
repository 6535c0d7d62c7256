import { catalogue, optionOf, type Query } from "@sheaf/library";
import { Option, type Command } from "commander";
import { addCypherParameter } from "./cypher-parameter.ts";
import { withOutputOptions, type OutputOptions } from "./output/options.ts";

const commands = (): Promise<typeof import("./commands/query.ts")> => import("./commands/query.ts");

function helpFor({ name, columns, example }: Query): string {
  const width = Math.max(...columns.map((column) => column.name.length));
  const lines = columns.map((column) => `  ${column.name.padEnd(width)}  ${column.description}`);
  return `\nColumns:\n${lines.join("\n")}\n\nExample:\n  sheaf query ${name} ${example}`;
}

/** `query` has a subcommand for each file of the catalogue, with the options and the help that its header gives. */
export function addQueryCommands(program: Command): void {
  const parent = program
    .command("query")
    .description("answer a question of the catalogue")
    .usage("<name> [options]")
    .helpCommand(false);
  parent.on("command:*", ([name = ""]: string[]) => catalogue.get(name));
  for (const query of catalogue.queries) {
    const command = parent
      .command(query.name)
      .summary(query.question)
      .description(`${query.question} ${query.notes}`.trim());
    for (const { name, type, required, description } of query.parameters) {
      command[required ? "requiredOption" : "option"](
        `${optionOf(name)} <${type}>`,
        required ? `${description} (required)` : description,
      );
    }
    withOutputOptions(command)
      .addHelpText("after", helpFor(query))
      .action(async (options: OutputOptions & Record<string, string>) =>
        (await commands()).queryCommand(query, options),
      );
  }
  withOutputOptions(program.command("queries").description("list the catalogue's questions, or print one's Cypher"))
    .argument("[name]", "only this query")
    .addOption(
      new Option("--cypher", "print its whole text, to paste into Neo4j Browser").conflicts(["format", "output"]),
    )
    .action(async (name: string | undefined, options: OutputOptions) =>
      (await import("./commands/queries.ts")).queriesCommand(name, options),
    );
  withOutputOptions(program.command("cypher").description("run your own read-only Cypher").argument("<text>"))
    .option(
      "--param <name=value>",
      "a value for $name: JSON such as 5, null or [1,2], else text; give it once for each",
      addCypherParameter,
    )
    .action(async (text: string, options: OutputOptions) => (await commands()).cypherCommand(text, options));
}
