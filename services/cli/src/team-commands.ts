import { ROLES } from "@sheaf/core";
import { Option, type Command } from "commander";
import { lazy, wholeNumber } from "./command-parts.ts";
import { withOutputOptions } from "./output/options.ts";

const tokens = (): Promise<typeof import("./commands/tokens.ts")> => import("./commands/tokens.ts");
const backups = (): Promise<typeof import("./commands/backup.ts")> => import("./commands/backup.ts");

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

export function addTeamCommands(program: Command): void {
  program.commandsGroup("Teams:");
  const token = program.command("token").description("make, list and revoke the tokens of the API and the page");
  token
    .command("create")
    .description("make a token, and print it once; from then on the API needs one")
    .argument("<name>", "whose it is; events show this name")
    .addOption(
      new Option("--role <role>", "read asks; write also changes models; admin also has tokens and upkeep")
        .choices(ROLES)
        .makeOptionMandatory(),
    )
    .option("--portfolio <name>", "only this portfolio; give it again for more", collect)
    .option("--expires <date>", "its last day, in UTC, such as 2027-03-31")
    .option("--json", "print it as JSON, under token")
    .action(lazy(tokens, "createTokenCommand"));
  withOutputOptions(token.command("list").description("list the tokens that are not revoked"))
    .option("--json", "print them as JSON")
    .action(lazy(tokens, "listTokensCommand"));
  token
    .command("revoke")
    .description("end a token, in every running server")
    .argument("<name>", "as `sheaf token list` lists it")
    .action(lazy(tokens, "revokeTokenCommand"));

  withOutputOptions(program.command("events").description("list who changed what, the oldest first"))
    .option("--portfolio <name>", "only this portfolio's")
    .option("--model <name>", "only this model's, also from before it was renamed")
    .option("--after <id>", "only those with a higher id", wholeNumber(0))
    .addOption(new Option("--follow", "go on with new ones until stopped, a line each").conflicts("output"))
    .action(lazy(() => import("./commands/events.ts"), "eventsCommand"));
  program
    .command("backup")
    .description("write all that Sheaf holds into a folder, while imports go on")
    .argument("<folder>", "a new one, or that of the last backup")
    .option("--json", "print the result as JSON")
    .action(lazy(backups, "backupCommand"));
  program
    .command("recover")
    .description("rebuild a Sheaf that has no models from a backup")
    .argument("<folder>")
    .option("--json", "print the result as JSON")
    .action(lazy(backups, "recoverCommand"));
}
