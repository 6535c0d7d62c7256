// Builds dist/: the command, the reader's process, the library with its types, the page, and the whole queries.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "rolldown";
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
  /^@aws-sdk\//,
  "fastify",
  /^@fastify\//,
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
// Each package has one entry, and says that it has no side effects. Rolldown then gives a command only the files that it uses.
const { output } = await build({
  input: {
    sheaf: "bin/main.ts",
    reader: "bin/reader.ts",
    index: "packages/library/src/public/index.ts",
  },
  platform: "node",
  tsconfig: "tsconfig.json",
  transform: { target: "node20" },
  external: UNBUNDLED,
  plugins: [usePrecompiled],
  output: {
    dir: "dist",
    chunkFileNames: "chunks/[name]-[hash].js",
    minify: { mangle: false },
    sourcemap: true,
    sourcemapExcludeSources: true,
  },
});
const inputs = output.flatMap((file) => (file.type === "chunk" ? file.moduleIds : []));
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", licences([...precompiledInputs, ...inputs]));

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

/** Writes the declarations of a file that has only types. Those of the queries come to lie beside the library's. */
function writeDeclarations(source: string, target: string): void {
  const text = readFileSync(source, "utf8").replace('from "@sheaf/queries"', 'from "./queries.js"');
  writeFileSync(target, ts.transpileDeclaration(text, {}).outputText);
}

mkdirSync("dist/types");
writeDeclarations("packages/library/src/public/types.ts", "dist/types/types.d.ts");
writeDeclarations("queries/src/queries.generated.ts", "dist/types/queries.d.ts");

// The schema tables, which the catalogue needs, have been written only by now.
const { Catalogue } = await import("@sheaf/graph");
mkdirSync("dist/queries");
for (const { name, cypher } of new Catalogue("queries").queries) writeFileSync(`dist/queries/${name}.cypher`, cypher);
