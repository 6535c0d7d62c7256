import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { readLimits } from "@sheaf/core";
import { expect, test } from "vitest";
import { rental, save, scratch, step } from "../../../../test/support/step.ts";
import { indexAhead } from "./index-ahead.ts";

const limits = readLimits({});
const long = step(Array.from({ length: 60_000 }, (_, index) => `#${10 + index}=IFCCARTESIANPOINT((0.,0.,${index}.));`));

test.each([
  ["a small file", rental()],
  ["one with a byte order mark", `\ufeff${rental()}`],
  ["one of several windows", long],
  ["one with megabytes of padding", rental() + " ".repeat(3 * 2 ** 20)],
])("the index of %s comes with the hash of the whole file", (_, text) => {
  const { sha256, indexed } = indexAhead(save("ahead.ifc", text), limits);
  expect([sha256, indexed.index.size]).toEqual([
    createHash("sha256").update(text).digest("hex"),
    text.match(/#\d+ ?=/g).length,
  ]);
});

test("what is cut, packed, too large, absent or no file is left to the import", () => {
  const paths = [save("cut.ifc", rental().slice(0, 900)), save("a.gz", gzipSync(rental())), `${scratch}/none`, scratch];
  expect(paths.map((path) => indexAhead(path, limits))).toEqual(paths.map(() => undefined));
  expect(indexAhead(save("large.ifc", rental()), { ...limits, unpackedBytes: 100 })).toBeUndefined();
});
