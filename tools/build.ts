// Builds dist/: the command, the reader's process, the library with its types, and the page.
import { rmSync } from "node:fs";
import { build } from "esbuild";
import ts from "typescript";
import "./schema-tables.ts";

rmSync("dist", { recursive: true, force: true });

await build({
  entryPoints: {
    sheaf: "packages/cli/src/main.ts",
    reader: "services/worker/src/reader/main.ts",
    index: "packages/cli/src/library/index.ts",
  },
  outdir: "dist",
  chunkNames: "chunks/[name]-[hash]",
  bundle: true,
  splitting: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
  logLevel: "warning",
});

const options = {
  declaration: true,
  emitDeclarationOnly: true,
  allowImportingTsExtensions: true,
  noCheck: true,
  noLib: true,
  types: [],
  outDir: "dist/types",
};
ts.createProgram(["packages/cli/src/library/types.ts"], options).emit();
