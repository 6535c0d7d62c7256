// Writes the files that are derived from others and committed. With --check it only says whether they have drifted.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { describeApi } from "@sheaf/api";
import { Catalogue } from "@sheaf/graph";
import openapiTypes, { astToString, type OpenAPI3 } from "openapi-typescript";
import { exampleFiles } from "./examples/buildings.ts";
import { queryReference, queryTypes } from "./query-reference.ts";
import { rootManifest } from "./root-manifest.ts";

const { queries } = new Catalogue("queries");
const apiTypes = astToString(await openapiTypes((await describeApi()) as OpenAPI3));
const files: [string, string][] = [
  ["docs/queries.md", queryReference(queries)],
  ["packages/library/src/public/queries.ts", queryTypes(queries)],
  [
    "services/web/src/api/schema.generated.ts",
    `// Written by \`npm run generate\` from the API's description.\n${apiTypes}`,
  ],
  ["package.json", rootManifest()],
  ...exampleFiles(),
];

for (const [path, text] of files) {
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, "utf8") !== text) {
    console.error(`${path} is out of date. Run \`npm run generate\`.`);
    process.exitCode = 1;
  }
}
