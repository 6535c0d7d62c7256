// Builds dist/: the command, the reader's process, the library with its types, and the page.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { build as buildPage } from "vite";
import { buildBundles, usePrecompiled } from "./precompiled/build-bundles.ts";
import "./schema-tables.ts";

/**
 * Libraries are bundled, because Node takes a third of a second to find the many small files of the two drivers.
 * These are not: they load files of their own, or are large and seldom needed.
 */
const UNBUNDLED = [
  "web-ifc",
  "exceljs",
  "@aws-sdk/*",
  "fastify",
  "@fastify/*",
  "fastify-type-provider-zod",
  "zod",
  "pino",
  "prom-client",
];

/** The licence of each library that has a part in the bundle. */
function licences(inputs: string[]): string {
  const folders = new Set(inputs.flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []));
  const texts = [...folders].map((folder) => {
    const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Record<
      string,
      string
    >;
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    return [`${name} ${version} (${license})`, ...files.map((file) => readFileSync(join(folder, file), "utf8"))].join(
      "\n\n",
    );
  });
  return texts.sort().join(`\n${"-".repeat(80)}\n`);
}

rmSync("dist", { recursive: true, force: true });

const precompiledInputs = await buildBundles();
const { metafile } = await build({
  entryPoints: {
    sheaf: "bin/main.ts",
    reader: "packages/ingest/src/reader/main.ts",
    index: "packages/library/src/public/index.ts",
  },
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  external: UNBUNDLED,
  plugins: [usePrecompiled],
  // Bundled CommonJS still calls `require` for Node's own modules.
  banner: {
    js: 'import { createRequire as requireFor } from "node:module"; const require = requireFor(import.meta.url);',
  },
  minifyWhitespace: true,
  // This also puts the values of constants into the loops that use them.
  minifySyntax: true,
  sourcemap: true,
  sourcesContent: false,
  platform: "node",
  format: "esm",
  target: "node20",
  metafile: true,
  logLevel: "warning",
});
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licences([...precompiledInputs, ...Object.keys(metafile.inputs)]));

await buildPage({
  root: "services/web",
  configFile: false,
  logLevel: "error",
  resolve: { tsconfigPaths: true },
  // The content security policy allows nothing inline, and older browsers are not served.
  build: {
    outDir: "../../dist/web",
    assetsInlineLimit: 0,
    target: "es2023",
    cssTarget: "chrome123",
    license: { fileName: "THIRD-PARTY-LICENSES.txt" },
  },
});

const declarations = {
  declaration: true,
  emitDeclarationOnly: true,
  noCheck: true,
  noLib: true,
  types: [],
  outDir: "dist/types",
};
ts.createProgram(["packages/library/src/public/types.ts"], declarations).emit();
