import { closeSync, constants, openSync } from "node:fs";
import { spawn } from "@lydell/node-pty";
import xterm from "@xterm/headless";
import { onTestFinished } from "vitest";
import { BIN } from "./sheaf.ts";

/** Runs a program on a pseudo-terminal, and emulates the screen that a person would see. */
export function onTerminal(env, program, words, { columns = 80 } = {}) {
  const terminal = new xterm.Terminal({ cols: columns, rows: 50, scrollback: 50_000, allowProposedApi: true });
  const child = spawn(program, words, { name: "xterm-256color", cols: columns, rows: 50, env });
  // Node takes a hang-up for the end of the output, though more than one read's worth may be waiting. This puts it off.
  const held = openSync(child.ptsName, constants.O_RDWR | constants.O_NOCTTY);
  let raw = "";
  let hasEnded = false;
  child.onData((text) => {
    raw += text;
    terminal.write(text);
  });
  onTestFinished(() => void (hasEnded || child.kill("SIGKILL")));

  /** `text` has each line whole; `overlong` lists those that the terminal had to break. */
  async function screen() {
    await new Promise((resolve) => terminal.write("", resolve));
    const lines = [];
    const overlong = new Set();
    const { active } = terminal.buffer;
    for (let row = 0; row < active.length; row++) {
      const line = active.getLine(row);
      const text = line.translateToString(!active.getLine(row + 1)?.isWrapped);
      if (line.isWrapped) {
        overlong.add(lines.length - 1);
        lines[lines.length - 1] += text;
      } else lines.push(text);
    }
    return { text: lines.join("\n").trimEnd(), overlong: [...overlong].map((index) => lines[index]) };
  }

  const done = new Promise((resolve) => child.onExit(resolve)).then(async ({ exitCode, signal }) => {
    hasEnded = true;
    closeSync(held);
    return { status: signal ? `signal ${signal}` : exitCode, raw, ...(await screen()) };
  });
  return { done, screen, pressCtrlC: () => child.write("\x03") };
}

export const sheafOnTerminal = (sheaf, words, options?) =>
  onTerminal(sheaf.env, process.execPath, [BIN, ...words.map(String)], options);

const HEAD = "process.stdin.once('data', (chunk) => (console.log(String(chunk).split('\\n')[0]), process.exit()))";

/** `sheaf WORDS | head -1`. The screen ends with the command's own exit status. */
export function sheafIntoHead(sheaf, words) {
  const script = `{ "$0" "$@"; echo "exit $?" >&2; } | "$0" -e "${HEAD}"`;
  return onTerminal(sheaf.env, "/bin/sh", ["-c", script, process.execPath, BIN, ...words.map(String)]);
}
