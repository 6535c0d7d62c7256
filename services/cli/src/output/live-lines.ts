import { fstatSync } from "node:fs";

/** The lines of progress at the bottom of the terminal, which are erased and drawn again at each change. */
let liveLines: string[] = [];

/** A program at the end of a pipe may print to the same terminal, and drawing again would erase that. */
export function canShowLiveLines(printsMeanwhile: boolean): boolean {
  const output = fstatSync(process.stdout.fd);
  const isPiped = output.isFIFO() || output.isSocket();
  return process.stderr.isTTY && process.env.TERM !== "dumb" && !(isPiped && printsMeanwhile);
}

/** Takes the live lines away, lets `write` print what stays, and draws `next` below that. */
export function aboveLiveLines(write: () => void, next = liveLines): void {
  if (liveLines.length > 0) process.stderr.write(`\x1b[${liveLines.length}F\x1b[J`);
  write();
  liveLines = next;
  if (next.length > 0) process.stderr.write(`${next.join("\n")}\n`);
}

/** Each line must fit the terminal's width. */
export function showLiveLines(lines: string[]): void {
  aboveLiveLines(() => undefined, lines);
}
