// This part of the build runs in every command: it loads a driver's bundle, with the code that V8 has compiled for it.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";
import { assetPath } from "@sheaf/core/node";

export interface LoadedDriver {
  /** Each library in the bundle, by its name. */
  libraries: Record<string, unknown>;
  script: Script;
}

const loaded = new Map<string, LoadedDriver>();

export const bundlePath = (driver: string): string => assetPath("dist", "drivers", `${driver}.js`);
export const codeCachePath = (driver: string): string => assetPath("dist", "drivers", `${driver}.cache`);

/** V8 ignores a cache from another version of itself, or from other flags, and then compiles as usual. */
export function loadDriver(driver: string): LoadedDriver {
  const known = loaded.get(driver);
  if (known) return known;
  const filename = bundlePath(driver);
  const cache = codeCachePath(driver);
  const cachedData = existsSync(cache) ? readFileSync(cache) : undefined;
  const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
  const module = { exports: {} };
  (script.runInThisContext() as (...given: unknown[]) => void)(module, createRequire(filename));
  const result = { libraries: module.exports, script };
  loaded.set(driver, result);
  return result;
}
