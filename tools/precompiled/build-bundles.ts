// Compiling its largest parts would be much of a short command's time, so the build does it. Node 20 can keep compiled
// code only for a script, and not for a module: hence each of those parts is a bundle of its own.
import { writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { build } from "esbuild";
import type { Plugin } from "rolldown";
import { bundlePath, codeCachePath, loadBundle } from "./load-bundle.ts";

/** The modules in each bundle: libraries by their names, and files by their paths. */
export const BUNDLES: Record<string, string[]> = {
  neo4j: ["neo4j-driver"],
  redis: ["bullmq", "ioredis"],
  iconv: ["iconv-lite"],
  schemas: [resolve("packages/ifc/src/schema/tables.generated.json")],
};

async function buildBundle(name: string, modules: string[]): Promise<string[]> {
  const required = modules.map((module) => `require(${JSON.stringify(module)})`);
  const { metafile } = await build({
    stdin: { contents: `module.exports = [${required.join(", ")}];`, resolveDir: "." },
    outfile: bundlePath(name),
    bundle: true,
    banner: { js: '(function (module, require) { "use strict";' },
    footer: { js: "})" },
    minifyWhitespace: true,
    minifySyntax: true,
    platform: "node",
    format: "cjs",
    target: "node20",
    metafile: true,
    logLevel: "warning",
  });
  // V8 compiles a function when it first runs, so the cache is taken after loading.
  writeFileSync(codeCachePath(name), loadBundle(name).script.createCachedData());
  return Object.keys(metafile.inputs);
}

/** Builds dist/precompiled, and gives the paths of the files that went into it. */
export async function buildBundles(): Promise<string[]> {
  return (await Promise.all(Object.entries(BUNDLES).map(([name, modules]) => buildBundle(name, modules)))).flat();
}

const LOADER = JSON.stringify(join(import.meta.dirname, "load-bundle.ts"));
const VIRTUAL = "\0precompiled:";

/** For each module of a bundle, the code that stands in for it. */
const STAND_INS = new Map(
  Object.entries(BUNDLES).flatMap(([name, modules]) =>
    modules.map((module, index) => [
      `${VIRTUAL}${module}.cjs`,
      `module.exports = require(${LOADER}).loadBundle("${name}").modules[${index}];`,
    ]),
  ),
);

/** Makes the imports of those modules lead to dist/precompiled. */
export const usePrecompiled: Plugin = {
  name: "use-precompiled",
  resolveId(source, importer = "") {
    const id = `${VIRTUAL}${source.startsWith(".") ? join(dirname(importer), source) : source}.cjs`;
    return STAND_INS.has(id) ? id : null;
  },
  load: (id) => STAND_INS.get(id),
};
