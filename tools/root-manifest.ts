import { existsSync, readdirSync, readFileSync } from "node:fs";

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
  root.dependencies = sorted(librariesOf(folders.filter((folder) => folder !== "services/web")));
  root.devDependencies = sorted({ ...root.devDependencies, ...librariesOf(["services/web"]) });
  return `${JSON.stringify(root, null, 2)}\n`;
}
