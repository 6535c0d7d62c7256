import { asSheafError, isDebugging, printable, traceOf } from "@sheaf/core";
import { aboveLiveLines } from "./live-lines.ts";

/** Escapes the control characters in text that may hold names from a file, and keeps its line breaks. */
export const safeLines = (text: string): string => text.split("\n").map(printable).join("\n");

/** Progress, warnings and errors go to standard error. */
export function say(text: string): void {
  aboveLiveLines(() => process.stderr.write(`${safeLines(text)}\n`));
}

/** With SHEAF_DEBUG set, says where an error came from. */
export function sayTrace(error: unknown): void {
  if (isDebugging(process.env)) say(traceOf(error));
}

/** Wraps text, and leaves a long word, such as a path, whole. */
function wrapBetweenWords(text: string, width: number): string[] {
  if (text.length <= width || width < 20) return [text];
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)|\\S+`, "g")) ?? [];
}

/** The lines of a message after its first are indented, so that a name with a line break cannot pass for other output. */
export function sayError(error: unknown): void {
  const { code, message } = asSheafError(error);
  const width = (process.stderr.isTTY && process.stderr.columns) || Infinity;
  const lines = `sheaf: ${code}: ${message}`.split("\n").flatMap((line) => wrapBetweenWords(line, width - 2));
  say(lines.join("\n  "));
  sayTrace(error);
}

export function print(text: string): void {
  aboveLiveLines(() => process.stdout.write(`${safeLines(text)}\n`));
}
