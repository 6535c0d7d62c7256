import { execFileSync, spawn } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

/** A process id alone may be reused; with the moment it started, it names one process for good. */
export interface OwnProcess {
  pid: number;
  started: string;
}

function startTimeOf(pid: number): string | undefined {
  try {
    if (process.platform === "linux") {
      const stat = readFileSync(`/proc/${pid}/stat`, "utf8");
      const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
      // A zombie's other threads may still hold its files and ports.
      if (fields[0] === "Z" && fields[17] === "1") return undefined;
      return `${readFileSync("/proc/sys/kernel/random/boot_id", "utf8").trim()} ${fields[19]}`;
    }
    const args = ["-p", String(pid), "-o", "lstart="];
    const env = { ...process.env, LC_ALL: "C", TZ: "UTC" };
    return execFileSync("ps", args, { encoding: "utf8", stdio: "pipe", env }).trim() || undefined;
  } catch {
    return undefined;
  }
}

export function isRunning(own: OwnProcess | undefined): own is OwnProcess {
  return own !== undefined && Number.isInteger(own.pid) && own.started !== "" && startTimeOf(own.pid) === own.started;
}

/** Under the bare C locale, Java cannot open a path with a letter outside ASCII. */
export function serverEnvironment(): NodeJS.ProcessEnv {
  return process.platform === "linux" ? { ...process.env, LC_ALL: "C.UTF-8" } : process.env;
}

/** Starts a process that outlives this one, with its output in a fresh log. */
export async function startDetached(
  [program, ...args]: [string, ...string[]],
  folder: string,
  log: string,
): Promise<OwnProcess> {
  const output = openSync(log, "w", 0o600);
  const child = spawn(program, args, {
    cwd: folder,
    env: serverEnvironment(),
    detached: true,
    stdio: ["ignore", output, output],
  });
  closeSync(output);
  child.unref();
  await new Promise((resolve, reject) => child.once("spawn", resolve).once("error", reject));
  const pid = child.pid ?? 0;
  return { pid, started: startTimeOf(pid) ?? "" };
}

/** Asks the process to stop, and kills it after a minute. Does nothing where the id now belongs to another. */
export async function stopProcess(own: OwnProcess, { atOnce = false } = {}): Promise<void> {
  for (const signal of atOnce ? ["SIGKILL"] : ["SIGTERM", "SIGKILL"]) {
    if (!isRunning(own)) return;
    process.kill(own.pid, signal);
    const deadline = Date.now() + 60_000;
    while (isRunning(own) && Date.now() < deadline) await sleep(50);
  }
}
