import { execFile } from "node:child_process";

export interface ToolResult {
  outcome: "done" | "failed" | "missing";
  output: string;
}

/** Runs a program to its end and collects all that it prints. */
export function runTool(
  program: string,
  args: string[],
  options: { cwd?: string; env?: NodeJS.ProcessEnv; timeout?: number } = {},
): Promise<ToolResult> {
  return new Promise((resolve) => {
    execFile(program, args, { ...options, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      const outcome = !error ? "done" : error.code === "ENOENT" ? "missing" : "failed";
      resolve({ outcome, output: stdout + stderr });
    });
  });
}

export function lastLines(text: string): string {
  const lines = text.split("\n").filter((line) => line.trim() && !/^\s+(at |\.\.\. )/.test(line));
  return lines.slice(-8).join("\n");
}
