// What the build does only to save time must change nothing else. These tests need no server.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { BUNDLES } from "../tools/precompiled/build-bundles.ts";

test("a new process takes the code that the build has compiled", () => {
  const names = Object.keys(BUNDLES);
  const program = `import { loadBundle } from "./tools/precompiled/load-bundle.ts";
    console.log(JSON.stringify(${JSON.stringify(names)}.map((name) => loadBundle(name).script.cachedDataRejected)));`;
  const printed = execFileSync(process.execPath, ["--import", "tsx", "--input-type=module", "--eval", program]);
  expect(JSON.parse(printed)).toEqual(names.map(() => false));
});
