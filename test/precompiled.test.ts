// What the build does only to save time must change nothing else. These tests need no server.
import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import fc from "fast-check";
import neo4j from "neo4j-driver";
import { expect, test } from "vitest";
import { BUNDLES } from "../tools/precompiled/build-bundles.ts";
import { packPlain } from "../packages/graph/src/writing/pack-plain.ts";

const requireForDriver = createRequire(createRequire(import.meta.url).resolve("neo4j-driver"));
const { Packer } = requireForDriver("neo4j-driver-bolt-connection/lib/packstream/packstream-v1.js");
const { alloc } = requireForDriver("neo4j-driver-bolt-connection/lib/channel/channel-buf.js");
const room = alloc(2 ** 21);

function packedByDriver(list) {
  room.reset();
  new Packer(room).packable(list)();
  return room._buffer.subarray(0, room.position);
}

test("plain data is packed into the very bytes that Neo4j's driver gives", () => {
  const edges = [4n, 7n, 15n, 31n, 63n].flatMap((bits) => [2n ** bits - 1n, -(2n ** bits)]);
  const leaf = fc.oneof(
    fc.constantFrom(null, undefined, true, false, "\ud800", -17n, 128n, -129n, 2n ** 15n, 2n ** 31n, ...edges),
    fc.double({ noNaN: true }),
    fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
    fc.string({ maxLength: 80, size: "max" }),
    fc.string({ unit: "binary" }),
  );
  const { list } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, leaf, tie("list"), tie("map")),
    list: fc.array(tie("value")),
    map: fc.dictionary(fc.string({ unit: "grapheme" }), tie("value"), { noNullPrototype: true }),
  }));
  fc.assert(
    fc.property(list, (items) => {
      expect(packPlain(items).toString("hex")).toBe(packedByDriver(items).toString("hex"));
    }),
    { seed: 19, numRuns: 1_000 },
  );
});

test.each([15, 16, 255, 256, 65_535, 65_536])("so are texts, lists and maps of size %i", (size) => {
  const numbers = [...Array(size).keys()];
  const items = ["a".repeat(size), "ü".repeat(size), numbers, Object.fromEntries(numbers.map((key) => [key, true]))];
  expect(packPlain(items).equals(packedByDriver(items))).toBe(true);
});

test.each([
  ["an Integer", neo4j.int(5)],
  ["a date", new neo4j.types.Date(2026, 1, 1)],
  ["bytes", Int8Array.of(1)],
  ["a set", new Set([1])],
  ["a function", () => 1],
  ["too large an integer", 2n ** 63n],
])("a list that holds %s is left to the driver", (_, value) => {
  expect(packPlain(["a", { deep: [value] }])).toBeUndefined();
});

test("a new process takes the code that the build has compiled", () => {
  const names = Object.keys(BUNDLES);
  const program = `import { loadBundle } from "./tools/precompiled/load-bundle.ts";
    console.log(JSON.stringify(${JSON.stringify(names)}.map((name) => loadBundle(name).script.cachedDataRejected)));`;
  const printed = execFileSync(process.execPath, ["--import", "tsx", "--input-type=module", "--eval", program]);
  expect(JSON.parse(printed)).toEqual(names.map(() => false));
});
