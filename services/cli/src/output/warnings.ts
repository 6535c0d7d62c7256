import { printable, warningText, type Warning } from "@sheaf/core";
import { say } from "./say.ts";
import { wrap } from "./table-cells.ts";

/** On a terminal, a long warning is broken between its words. */
export function sayWarnings(warnings: Warning[] = []): void {
  const width = (process.stderr.isTTY && process.stderr.columns) || Infinity;
  for (const warning of warnings) say(wrap(`Warning: ${printable(warningText(warning))}`, width).join("\n"));
}
