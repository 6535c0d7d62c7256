#!/usr/bin/env node
import { existsSync } from "node:fs";

const main = new URL("../dist/sheaf.js", import.meta.url);
if (existsSync(main)) {
  // Source maps slow every start, and must be switched on before the code that they describe is loaded.
  if (process.env.SHEAF_DEBUG) process.setSourceMapsEnabled(true);
  await import(main.href);
} else {
  console.error("Sheaf is not built yet. Run `npm run setup` in its folder.");
  process.exitCode = 1;
}
