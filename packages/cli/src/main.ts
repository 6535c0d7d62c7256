import { asSheafError } from "@sheaf/model";
import { CommanderError } from "commander";
import { say } from "./output/say.ts";
import { buildProgram } from "./program.ts";

// A reader such as `head` may close the pipe once it has enough.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") say(`sheaf: ${asSheafError(error).message}`);
  process.exit(error.code === "EPIPE" ? process.exitCode : 1);
});
process.stderr.on("error", () => undefined);

try {
  await buildProgram().parseAsync();
} catch (thrown) {
  if (thrown instanceof CommanderError) {
    process.exitCode = thrown.exitCode === 0 ? 0 : 2;
  } else {
    const { code, message } = asSheafError(thrown);
    say(`sheaf: ${code}: ${message}`);
    if (process.env.SHEAF_DEBUG) console.error(thrown);
    process.exitCode = code === "BAD_USAGE" || code === "BAD_SETTING" ? 2 : 1;
  }
}
// A client that is still trying to reach a dead server must not hold the command open.
process.stdout.write("", () => process.stderr.write("", () => process.exit()));
