import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";

export interface Measured {
  seconds: number;
  /** The sum of the own peaks of the processes that ran together, which is no less than their peak together. NaN without Linux's /proc. */
  megabytes: number;
  stdout: string;
}

export function peaksOf(pid: number): number {
  try {
    const kilobytes = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1];
    const children: string[] = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").match(/\d+/g) ?? [];
    return children.reduce((sum, child) => sum + peaksOf(Number(child)), (Number(kilobytes ?? 0) * 1024) / 1e6);
  } catch {
    // The process has ended.
    return 0;
  }
}

/** Runs and measures a whole process, and throws if the process fails. */
export async function measure(program: string, words: string[], env: NodeJS.ProcessEnv): Promise<Measured> {
  const began = performance.now();
  const child = spawn(program, words, { env, stdio: ["ignore", "pipe", "pipe"] });
  let peak = 0;
  const timer = setInterval(() => (peak = Math.max(peak, peaksOf(child.pid ?? 0))), 50);
  const [stdout, stderr] = await Promise.all([text(child.stdout), text(child.stderr), once(child, "exit")]).finally(
    () => clearInterval(timer),
  );
  if (child.exitCode !== 0) throw new Error(`${[program, ...words].join(" ")} failed:\n${stderr.slice(-2000)}`);
  return {
    seconds: (performance.now() - began) / 1000,
    megabytes: peak || NaN,
    stdout,
  };
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2;
}

export const figure = (value: number): string =>
  Number.isNaN(value) ? "" : value >= 100 ? value.toFixed(0) : value.toPrecision(3);
export const spread = (values: number[]): string => `${figure(Math.min(...values))} to ${figure(Math.max(...values))}`;

export function printTable(title: string, head: string[], rows: string[][]): void {
  const widths = head.map((_, column) => Math.max(...[head, ...rows].map((cells) => cells[column]?.length ?? 0)));
  const lines = [head, widths.map((width) => "-".repeat(width)), ...rows].map(
    (cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(" | ")} |`,
  );
  console.log(`\n${title}\n\n${lines.join("\n")}`);
}
