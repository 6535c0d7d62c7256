import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { cleanEnvironment } from "./environment.ts";
import { scratch } from "./step.ts";

export async function runIn(cwd, program, ...words) {
  return (await promisify(execFile)(program, words, { cwd, env: cleanEnvironment, maxBuffer: 2 ** 26 })).stdout;
}

/** Checks an earlier release out of the history, and builds it. Gives its folder. */
export async function buildRelease(commit) {
  const folder = join(scratch, commit);
  await runIn(".", "git", "clone", "--quiet", "--no-checkout", ".", folder);
  await runIn(folder, "git", "checkout", "--quiet", commit);
  await runIn(folder, "npm", "run", "setup");
  return folder;
}

/** The same installation, run by the command in another folder. */
export function runBy(sheaf, folder) {
  const other = sheaf.with({});
  other.start = (...words) => other.spawn(process.execPath, [join(folder, "bin/sheaf.js"), ...words.map(String)]);
  return other;
}
