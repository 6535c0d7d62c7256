// This part of the build runs in every command: it loads a bundle, with the code that V8 has compiled for it.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";
import { assetPath } from "../../packages/core/src/asset-path.ts";

export interface LoadedBundle {
  /** What each of its modules exports, in their order. */
  modules: unknown[];
  script: Script;
}

const loaded = new Map<string, LoadedBundle>();

export const bundlePath = (name: string): string => assetPath("dist", "precompiled", `${name}.js`);
export const codeCachePath = (name: string): string => assetPath("dist", "precompiled", `${name}.cache`);

/** V8 ignores a cache from another version of itself, or from other flags, and then compiles as usual. */
export function loadBundle(name: string): LoadedBundle {
  const known = loaded.get(name);
  if (known) return known;
  const filename = bundlePath(name);
  const cachedData = existsSync(codeCachePath(name)) ? readFileSync(codeCachePath(name)) : undefined;
  const script = new Script(readFileSync(filename, "utf8"), { filename, cachedData });
  const module = { exports: [] };
  (script.runInThisContext() as (...given: unknown[]) => void)(module, createRequire(filename));
  const bundle = { modules: module.exports, script };
  loaded.set(name, bundle);
  return bundle;
}
