// Writes the files that are derived from others and committed. With --check it only says whether they have drifted.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { Catalogue } from "../packages/graph/src/catalogue/index.ts";
import { exampleFiles } from "./examples/buildings.ts";
import { queryReference, queryTypes } from "./query-reference.ts";

const { queries } = new Catalogue("queries");
const files: [string, string][] = [
  ["docs/queries.md", queryReference(queries)],
  ["packages/cli/src/library/queries.ts", queryTypes(queries)],
  ...exampleFiles(),
];

for (const [path, text] of files) {
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, "utf8") !== text) {
    console.error(`${path} is out of date. Run \`npm run generate\`.`);
    process.exitCode = 1;
  }
}
