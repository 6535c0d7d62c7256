import { Option, type Command } from "commander";

export const FORMATS = ["table", "json", "csv", "xlsx", "parquet"] as const;

export interface OutputOptions {
  format?: (typeof FORMATS)[number];
  output?: string;
}

export function withOutputOptions(command: Command): Command {
  return command
    .addOption(new Option("--format <format>", "a table, unless --output's extension says otherwise").choices(FORMATS))
    .option("--output <file>", "write to this file instead of standard output");
}
