import { printable } from "@sheaf/model";

/** Text that may hold names from a file, with its own line breaks and nothing else that a terminal would obey. */
export const safeLines = (text: string): string => text.split("\n").map(printable).join("\n");

/** Progress, warnings and errors go to standard error. */
export function say(text: string): void {
  process.stderr.write(`${safeLines(text)}\n`);
}

export function print(text: string): void {
  process.stdout.write(`${safeLines(text)}\n`);
}

export const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
