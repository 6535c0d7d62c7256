import { JOB_STATUSES, PRIORITIES } from "@sheaf/core";
import { readManifest } from "@sheaf/core/node";
import { DUMP_FORMATS, JOB_KIND_NAMES } from "@sheaf/library";
import { Command, Option } from "commander";
import { encoding, lazy, modelCommand, refuseSecondAmount, wholeNumber } from "./command-parts.ts";
import type { Launchers } from "./launchers.ts";
import { addLettingCommands } from "./letting-commands.ts";
import { withOutputOptions } from "./output/options.ts";
import { addQueryCommands } from "./query-commands.ts";
import { addTeamCommands } from "./team-commands.ts";

const importing = (): Promise<typeof import("./commands/import.ts")> => import("./commands/import.ts");
const models = (): Promise<typeof import("./commands/models.ts")> => import("./commands/models.ts");
const history = (): Promise<typeof import("./commands/history.ts")> => import("./commands/history.ts");
const jobs = (): Promise<typeof import("./commands/jobs.ts")> => import("./commands/jobs.ts");
const serving = (): Promise<typeof import("./commands/serve.ts")> => import("./commands/serve.ts");
const servers = (): Promise<typeof import("./commands/servers.ts")> => import("./commands/servers.ts");

function addModelCommands(program: Command): void {
  program.commandsGroup("Models:");
  program
    .command("import")
    .description("read IFC files and COBie workbooks, and folders of them, into the graph")
    .argument("<paths...>", ".ifc, .ifcxml, .ifczip, .zip, .gz, .xlsx or .xls files, or folders")
    .option("--portfolio <name>", "the portfolio to put them in", "default")
    .option("--model <name>", "the model's name, instead of the file's")
    .option("--building <name>", "the building that these files are parts of; it stays with each model")
    .option("--no-building", "make each model a building by itself again")
    .option("--shares <sheet>", "a share sheet (CSV or XLSX), which then stays with the model")
    .addOption(encoding())
    .option("--detach", "only queue the files, for `sheaf worker` or `sheaf serve`")
    .option("--force", "make a new revision even where nothing has changed")
    .addOption(
      new Option("--priority <priority>", "low for more than ten files, else normal, unless given").choices(PRIORITIES),
    )
    .option("--cobie", "also take the COBie workbooks in these folders")
    .option("--mirror", "also follow renamed files, and remove the models whose files have left these folders")
    .option("--json", "print one result for each file as JSON")
    .action(lazy(importing, "importCommand"));
  program
    .command("check")
    .description("list a file's findings without any server; exits 1 on an error")
    .argument("<file>")
    .option("--shares <sheet>", "check it with this share sheet applied")
    .addOption(encoding())
    .option("--json", "print the findings as JSON")
    .action(lazy(() => import("./commands/check.ts"), "checkCommand"));
  withOutputOptions(program.command("models").description("list the models"))
    .option("--portfolio <name>", "only this portfolio's")
    .option("--model <name>", "only this model")
    .option("--revisions", "list every revision, not only the current")
    .action(lazy(models, "modelsCommand"));
  modelCommand(program, "assign", "put elements into a system, or take them out, by rows of the share sheet")
    .requiredOption("--system <name>", "the system; a new name makes one")
    .option("--add <objects...>", "the elements or systems to put in: GlobalIds, names, tags, or step ids like #12")
    .option("--remove <objects...>", "those to take out")
    .option("--json", "print the result as JSON")
    .action(lazy(() => import("./commands/assign.ts"), "assignCommand"));
  withOutputOptions(modelCommand(program, "diff", "compare two revisions of a model"))
    .option("--from <number>", "the earlier revision (default: the one before --to)", wholeNumber(1))
    .option("--to <number>", "the later revision (default: the current)", wholeNumber(1))
    .action(lazy(history, "diffCommand"));
  modelCommand(
    program,
    "restore",
    "make an earlier revision current again, or bring back a model that --mirror removed",
  )
    .option("--revision <number>", "as `sheaf models --revisions` lists it; a removed model needs none", wholeNumber(1))
    .option("--sheet-only", "keep the model's file, and restore only that revision's share sheet")
    .option("--json", "print the result as JSON")
    .action(lazy(history, "restoreCommand"));
  modelCommand(program, "rename", "give a model another name; it keeps its history and sheets")
    .argument("<name>", "its new name")
    .action(lazy(history, "renameCommand"));
  program
    .command("refresh")
    .description("read the stored files again that an older Sheaf imported")
    .option("--portfolio <name>", "only this portfolio's")
    .option("--model <name>", "only this model")
    .option("--detach", "only queue them")
    .option("--json", "print one result for each model as JSON")
    .action(lazy(history, "refreshCommand"));
  modelCommand(program, "export", "write the model's IFC with its share sheet's zones, systems and assignments in it")
    .requiredOption("--output <file>", "the .ifc file to write")
    .action(lazy(() => import("./commands/export.ts"), "exportCommand"));
  modelCommand(program, "remove", "delete a model with all its revisions").action(
    lazy(() => import("./commands/remove.ts"), "removeCommand"),
  );
}

function addPortfolioCommands(program: Command): void {
  program.commandsGroup("Portfolios:");
  withOutputOptions(
    program.command("facts").description("list, set or remove fact sheets; --output writes one to start from"),
  )
    .option("--portfolio <name>", "the portfolio", "default")
    .addOption(
      new Option("--set <sheet>", "add this sheet, or replace that of its name").conflicts(["remove", "output"]),
    )
    .addOption(new Option("--remove <name>", "take the sheet of this name away").conflicts("output"))
    .addOption(encoding().conflicts(["remove", "output"]))
    .option("--detach", "only queue the change, for `sheaf worker` or `sheaf serve`")
    .option("--json", "print the result as JSON")
    .action(lazy(() => import("./commands/facts.ts"), "factsCommand"));
  program
    .command("dump")
    .description("write the current revisions as tables, for DuckDB or Power BI")
    .argument("<folder>")
    .option("--portfolio <name>", "only this portfolio's")
    .addOption(new Option("--format <format>").choices(DUMP_FORMATS).default("parquet"))
    .action(lazy(() => import("./commands/dump.ts"), "dumpCommand"));
}

function addServiceCommands(program: Command, launchers: Launchers): void {
  const concurrency = (): Option =>
    new Option("--concurrency <number>", "how many imports run at once").default(2).argParser(wholeNumber(1, 64));
  program.commandsGroup("Running Sheaf:");
  program
    .command("serve")
    .description("run the page, the HTTP API and one worker")
    .option("--port <number>", "0 takes any free port", wholeNumber(0, 65535), 4320)
    .option("--host <address>", "any but loopback needs a token", "127.0.0.1")
    .option("--no-worker", "leave the jobs to other processes")
    .addOption(concurrency())
    .action((options) => lazy(serving, "serveCommand")(launchers, options));
  program
    .command("worker")
    .description("work through queued jobs until stopped")
    .addOption(concurrency())
    .option("--health-port <number>", "answer health checks on this loopback port", wholeNumber(0, 65535))
    .action((options) => lazy(serving, "workerCommand")(launchers, options));
  withOutputOptions(program.command("jobs").description("list the jobs, newest first"))
    .argument("[id]", "only this job, with its whole message")
    .option("--portfolio <name>", "only this portfolio's")
    .option("--limit <number>", "at most this many", wholeNumber(1))
    .option("--offset <number>", "skip this many", wholeNumber(0))
    .addOption(new Option("--status <status>", "only these").choices(JOB_STATUSES))
    .addOption(
      new Option("--kind <kind>", "only these; else imports, and other jobs that failed").choices(JOB_KIND_NAMES),
    )
    .action(lazy(jobs, "jobsCommand"));
  program
    .command("retry")
    .description("run failed jobs again")
    .argument("[ids...]", "as `sheaf jobs` lists them")
    .option("--all", "every failed job")
    .option("--detach", "only queue them")
    .option("--json", "print the results as JSON")
    .action(lazy(jobs, "retryCommand"));
  program
    .command("cancel")
    .description("end waiting or running jobs before they publish")
    .argument("<ids...>", "as `sheaf jobs` lists them")
    .action(lazy(jobs, "cancelCommand"));
  program
    .command("prune")
    .description("drop old finished jobs, and stored files that nothing refers to")
    .action(lazy(jobs, "pruneCommand"));
  program.command("up").description("start the local Neo4j and Redis").action(lazy(servers, "upCommand"));
  program
    .command("status")
    .description("show the servers and the settings in force")
    .option("--json", "print them as JSON")
    .option("--show-secrets", "show passwords and the token")
    .action(lazy(servers, "statusCommand"));
  program.command("down").description("stop the local servers; their data stays").action(lazy(servers, "downCommand"));
  program
    .command("repair")
    .description("cut a damaged end off the local Neo4j's transaction log, and name lost imports")
    .option("--json", "print the result as JSON")
    .action(lazy(servers, "repairCommand"));
}

export function buildProgram(launchers: Launchers): Command {
  const { version, description } = readManifest();
  const program = new Command("sheaf")
    .description(description)
    .version(version)
    .exitOverride()
    .showHelpAfterError("(--help shows the usage)");
  addModelCommands(program);
  addLettingCommands(program);
  addPortfolioCommands(program);
  addQueryCommands(program.commandsGroup("Questions:"));
  addTeamCommands(program);
  addServiceCommands(program, launchers);
  program.hook("preSubcommand", (_, command) => refuseSecondAmount(command));
  return program;
}
