// Installs and builds, each only where its inputs have changed. It runs before anything is installed, so it is plain JavaScript.
import "./check-node.js";
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const PNPM = "pnpm@10.34.9";
const NO_INPUT = /^node_modules$|\.generated\.json$|\.test\.ts$/;

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesIn(path) {
  if (!statSync(path).isDirectory()) return [path];
  return readdirSync(path)
    .filter((name) => !NO_INPUT.test(name))
    .sort()
    .flatMap((name) => filesIn(join(path, name)));
}

/**
 * Runs a command unless `stamp` shows that it has run on these very inputs.
 * @param {{ title: string, inputs: string[], stamp: string, command: string }} step
 */
function runIfChanged({ title, inputs, stamp, command }) {
  const hash = createHash("sha256").update(process.version);
  for (const file of inputs) hash.update(file).update(readFileSync(file));
  const digest = hash.digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;
  console.error(`${title}…`);
  const { status } = spawnSync(command, { shell: true, stdio: ["ignore", 2, 2], env: { ...process.env, CI: "true" } });
  if (status !== 0) {
    console.error(`That failed: ${command}`);
    process.exit(1);
  }
  writeFileSync(stamp, digest);
}

const sources = [
  "package.json",
  "pnpm-lock.yaml",
  "pnpm-workspace.yaml",
  "tsconfig.json",
  "bin",
  "packages",
  "queries",
  "services",
  "tools",
].flatMap(filesIn);
runIfChanged({
  title: "Installing dependencies",
  inputs: sources.filter((file) => /package\.json$|\.yaml$/.test(file)),
  stamp: "node_modules/.sheaf-installed",
  command: `npx -y ${PNPM} install --frozen-lockfile --ignore-scripts --reporter=append-only --loglevel=error`,
});
runIfChanged({ title: "Building", inputs: sources, stamp: "dist/.built", command: "npm run --silent build" });
