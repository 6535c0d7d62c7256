import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { HEAP_GROWTH_FLAG, READER_FLAGS, TUNED_NODE_VERSIONS } from "./v8-tuning.ts";

test("this Node is one that the V8 flags are meant for, and has each of them", () => {
  expect(TUNED_NODE_VERSIONS, "Measure the flags of v8-tuning.ts under this Node").toContain(
    parseInt(process.versions.node),
  );
  const known = execFileSync(process.execPath, ["--v8-options"], { encoding: "utf8" }).match(/(?<=^ {2})--[\w-]+/gm);
  const names = [...READER_FLAGS, HEAP_GROWTH_FLAG].map((flag) => flag.replace("--no-", "--").replace(/=.*/, ""));
  expect(names.filter((name) => !known.includes(name))).toEqual([]);
});
