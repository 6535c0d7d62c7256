import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The path of a file that ships with Sheaf, whether this code runs from its source or from the build. */
export function assetPath(...parts: string[]): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "bin", "sheaf.js"))) {
    if (dirname(folder) === folder) throw new Error("Sheaf's own files are missing. Install it again.");
    folder = dirname(folder);
  }
  return join(folder, ...parts);
}

export function readManifest(): { version: string; description: string } {
  const { version, description } = JSON.parse(readFileSync(assetPath("package.json"), "utf8")) as Record<
    "version" | "description",
    string
  >;
  return { version, description };
}
