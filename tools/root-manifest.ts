import { existsSync, readdirSync, readFileSync } from "node:fs";
import { parse } from "yaml";

interface Manifest {
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

const readJson = (path: string): Manifest => JSON.parse(readFileSync(path, "utf8")) as Manifest;

function librariesOf(folders: string[]): Record<string, string> {
  const libraries = new Map<string, string>();
  for (const folder of folders) {
    for (const [name, range] of Object.entries(readJson(`${folder}/package.json`).dependencies ?? {})) {
      if (name.startsWith("@sheaf/")) continue;
      if ((libraries.get(name) ?? range) !== range)
        throw new Error(`${folder} declares another version of ${name} than other packages do.`);
      libraries.set(name, range);
    }
  }
  return Object.fromEntries(libraries);
}

interface Lockfile {
  importers: Record<string, { dependencies?: Record<string, { version: string }> }>;
  snapshots: Record<string, { dependencies?: Record<string, string> }>;
}

/**
 * The AWS SDK asks for its own parts by caret ranges, and those published after the first week of January 2027 need
 * Node 22. npm reuses a version that it has chosen already, so naming the lockfile's versions holds the parts still.
 */
function partsOfAwsSdk(): Record<string, string> {
  const { importers, snapshots } = parse(readFileSync("pnpm-lock.yaml", "utf8")) as Lockfile;
  const parts: Record<string, string> = {};
  function add(name: string, version: string): void {
    if (!/^@(aws|aws-sdk|smithy)\//.test(name) || name in parts) return;
    // The lockfile follows a version with its peers, in brackets.
    parts[name] = version.replace(/\(.*/, "");
    for (const part of Object.entries(snapshots[`${name}@${version}`]?.dependencies ?? {})) add(...part);
  }
  for (const [name, { version }] of Object.entries(importers["packages/store"]?.dependencies ?? {})) add(name, version);
  return parts;
}

/** An install by git URL has no lockfile, so a range would give it versions that no test has seen. */
function requireExact(libraries: Record<string, string>): void {
  for (const [name, version] of Object.entries(libraries)) {
    if (!/^\d+\.\d+\.\d+(-[\w.]+)?$/.test(version))
      throw new Error(`${name} is declared as "${version}". Name the one version that pnpm-lock.yaml has.`);
  }
}

const sorted = (libraries: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(libraries).sort(([a], [b]) => (a < b ? -1 : 1)));

/**
 * The root package is the installable one, and npm installs it without the workspace. So it repeats the libraries that
 * the packages declare. The page's are needed only to build it.
 */
export function rootManifest(): string {
  const folders = ["packages", "services"]
    .flatMap((floor) => readdirSync(floor).map((name) => `${floor}/${name}`))
    .filter((folder) => existsSync(`${folder}/package.json`));
  const root = readJson("package.json");
  root.dependencies = sorted({
    ...partsOfAwsSdk(),
    ...librariesOf(folders.filter((folder) => folder !== "services/web")),
  });
  root.devDependencies = sorted({ ...root.devDependencies, ...librariesOf(["services/web"]) });
  requireExact({ ...root.dependencies, ...root.devDependencies });
  return `${JSON.stringify(root, null, 2)}\n`;
}
