// Writes the files that are derived from others and committed. With --check it only says whether they have drifted.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { Catalogue } from "@sheaf/graph";
import openapiTypes, { astToString, type OpenAPI3 } from "openapi-typescript";
import { exampleFiles } from "./examples/buildings.ts";
import { queryReference, queryTypes, questionIndex } from "./query-reference.ts";
import { rootManifest } from "./root-manifest.ts";

function generate(path: string, text: string): void {
  if (!process.argv.includes("--check")) writeFileSync(path, text);
  else if (!existsSync(path) || readFileSync(path, "utf8") !== text) {
    console.error(`${path} is out of date. Run \`npm run generate\`.`);
    process.exitCode = 1;
  }
}

const { queries } = new Catalogue("queries");
generate("docs/queries.md", queryReference(queries));
generate("queries/src/queries.generated.ts", queryTypes(queries));
generate("queries/src/questions.generated.ts", questionIndex(queries));
generate("package.json", rootManifest());
for (const [path, text] of exampleFiles()) generate(path, text);

// The API imports the index of questions, so it is loaded once that is up to date.
const { describeApi } = await import("@sheaf/api");
const apiTypes = astToString(await openapiTypes((await describeApi()) as OpenAPI3));
generate(
  "services/web/src/api/schema.generated.ts",
  `// Written by \`npm run generate\` from the API's description.\n${apiTypes}`,
);
