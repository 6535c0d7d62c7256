import { Option, type Command } from "commander";
import { encoding, lazy, modelCommand, wholeNumber } from "./command-parts.ts";
import { FORMATS, withOutputOptions } from "./output/options.ts";

export function addLettingCommands(program: Command): void {
  program.commandsGroup("Letting:");
  withOutputOptions(modelCommand(program, "shares", "write a share sheet to start from; or set or remove the model's"))
    .addOption(new Option("--set <sheet>", "give the model this share sheet").conflicts(["remove", "output"]))
    .addOption(new Option("--remove", "take the model's share sheet away").conflicts("output"))
    .option("--force", "take a downloaded sheet even where it undoes later changes")
    .addOption(encoding().conflicts(["remove", "output"]))
    .action(lazy(() => import("./commands/shares.ts"), "sharesCommand"));
  modelCommand(program, "statement", "write a statement to send, with a page for each tenant")
    .requiredOption("--within <zone>", "the zone that directly holds the tenants' zones")
    .option("--cost <amount>", "an amount to divide among them, such as 1250.50")
    .requiredOption("--output <file>", "the .xlsx or .html file to write")
    .action(lazy(() => import("./commands/statement.ts"), "statementCommand"));
  withOutputOptions(
    modelCommand(
      program,
      "leases",
      "list, set or remove who holds which unit when; --output writes a sheet to start from",
    ),
  )
    .addOption(
      new Option("--set <sheet>", "replace them by this sheet's: unit, tenant, from, to").conflicts([
        "remove",
        "output",
      ]),
    )
    .addOption(new Option("--remove", "take them all away").conflicts("output"))
    .addOption(encoding().conflicts(["remove", "output"]))
    .action(lazy(() => import("./commands/leases.ts"), "leasesCommand"));
  modelCommand(program, "charge", "divide a period's costs among the units and their tenants")
    .requiredOption("--within <zone>", "the zone that directly holds the units")
    .requiredOption("--from <date>", "the first day, such as 2026-01-01")
    .requiredOption("--to <date>", "the last day")
    .requiredOption("--costs <sheet>", "CSV or a workbook: cost, amount, units")
    .option("--payments <sheet>", "what the tenants have paid: tenant, amount")
    .option("--revision <number>", "the revision whose areas count (default: the current)", wholeNumber(1))
    .option("--summary", "a row for each tenant, with its balance")
    .addOption(new Option("--format <format>", "of the rows on standard output").choices(FORMATS))
    .option("--output <folder>", "write a page for each tenant, and a workbook, into this folder")
    .addOption(encoding())
    .action(lazy(() => import("./commands/charge.ts"), "chargeCommand"));
}
