import { printable, warningText, type Warning } from "@sheaf/core";
import { say } from "./say.ts";
import { wrap } from "./table-cells.ts";

/** On a terminal, a long text is broken between its words. */
export function sayWrapped(text: string): void {
  const width = (process.stderr.isTTY && process.stderr.columns) || Infinity;
  say(wrap(printable(text), width).join("\n"));
}

export function sayWarnings(warnings: Warning[] = []): void {
  for (const warning of warnings) sayWrapped(`Warning: ${warningText(warning)}`);
}
