import { asSheafError } from "@sheaf/core";
import { CommanderError } from "commander";
import type { Launchers } from "./launchers.ts";
import { sayError, sayTrace } from "./output/say.ts";
import { flushOutput, isClosedPipe } from "./output/standard-output.ts";
import { buildProgram } from "./program.ts";

let hasFailed = false;

function fail(thrown: unknown): void {
  // A write that fails is both an event of its stream and an error of its writer.
  if (hasFailed) return;
  hasFailed = true;
  if (!(thrown instanceof CommanderError)) {
    sayError(thrown);
    process.exitCode = ["BAD_USAGE", "BAD_SETTING"].includes(asSheafError(thrown).code) ? 2 : 1;
  } else if (thrown.exitCode !== 0) {
    sayTrace(thrown);
    process.exitCode = 2;
  }
}

/** Runs the command that this process was started with, and ends the process. */
export async function runCommandLine(launchers: Launchers): Promise<never> {
  // A reader such as `head` closes the pipe once it has enough. The command's work, an import above all, goes on.
  process.stdout.on("error", (error) => {
    if (!isClosedPipe(error)) fail(error);
  });
  process.stderr.on("error", () => undefined);

  try {
    await buildProgram(launchers).parseAsync();
  } catch (thrown) {
    fail(thrown);
  }
  await flushOutput();
  // A client that is still trying to reach a dead server must not hold the command open.
  process.exit();
}
