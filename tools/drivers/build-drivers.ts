// Compiling the drivers of Neo4j and Redis is much of a short command's time, so the build does it. Node 20 can keep
// compiled code only for a script, and not for a module: hence each driver is a bundle of its own.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { build, type Plugin } from "esbuild";
import { boltPatches } from "./bolt-patches.ts";
import { bundlePath } from "./load-driver.ts";

/** The libraries in each bundle. */
export const DRIVERS: Record<string, string[]> = { neo4j: ["neo4j-driver"], redis: ["bullmq", "ioredis"] };

async function bundle(driver: string, libraries: string[]): Promise<string[]> {
  const entries = libraries.map((library) => `"${library}": require("${library}")`);
  const { metafile } = await build({
    stdin: { contents: `module.exports = { ${entries.join(", ")} };`, resolveDir: "." },
    outfile: bundlePath(driver),
    bundle: true,
    plugins: [boltPatches],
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
  return Object.keys(metafile.inputs);
}

/** Builds dist/drivers, and gives the paths of the files that went into it. */
export async function buildDrivers(): Promise<string[]> {
  const inputs = await Promise.all(Object.entries(DRIVERS).map(([driver, libraries]) => bundle(driver, libraries)));
  const writer = join(import.meta.dirname, "write-code-cache.ts");
  execFileSync(process.execPath, ["--import", "tsx", writer, ...Object.keys(DRIVERS)], { stdio: "inherit" });
  return inputs.flat();
}

/** Has the imports of those libraries lead to dist/drivers. */
export const precompiledDrivers: Plugin = {
  name: "precompiled-drivers",
  setup(bundling) {
    for (const [driver, libraries] of Object.entries(DRIVERS)) {
      const filter = new RegExp(`^(${libraries.join("|")})$`);
      bundling.onResolve({ filter }, ({ path }) => ({ path, namespace: "driver" }));
      bundling.onLoad({ filter, namespace: "driver" }, ({ path }) => ({
        contents: `module.exports = require("./load-driver.ts").loadDriver("${driver}").libraries["${path}"];`,
        resolveDir: import.meta.dirname,
      }));
    }
  },
};
