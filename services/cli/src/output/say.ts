import { isDebugging, printable, traceOf } from "@sheaf/core";
import { aboveLiveLines } from "./live-lines.ts";

/** Text that may hold names from a file, with its own line breaks and nothing else that a terminal would obey. */
export const safeLines = (text: string): string => text.split("\n").map(printable).join("\n");

/** Progress, warnings and errors go to standard error. */
export function say(text: string): void {
  aboveLiveLines(() => process.stderr.write(`${safeLines(text)}\n`));
}

/** With SHEAF_DEBUG set, says where an error came from. */
export function sayTrace(error: unknown): void {
  if (isDebugging(process.env)) say(traceOf(error));
}

export function print(text: string): void {
  aboveLiveLines(() => process.stdout.write(`${safeLines(text)}\n`));
}
