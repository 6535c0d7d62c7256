import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { read, refusal } from "../../../../test/support/read.ts";
import { assign, hall, rental, step, zip, zone } from "../../../../test/support/step.ts";

const stored = await zip({ "a.ifc": rental() }, { compress: false });

test.each([
  ["gzip", gzipSync(rental())],
  [
    "zip, under any name, beside other files",
    await zip({ "notes.txt": "hello", model: rental(), "__MACOSX/._a.ifc": "x" }),
  ],
  ["zip within zip, in UTF-16", await zip({ "a.ifczip": await zip({ "a.ifc": Buffer.from(rental(), "utf16le") }) })],
])("a model in %s gives the same totals", async (_, file) => {
  expect((await read(file)).areas).toEqual({ "Tenant A": 62, "Tenant B": 38, Lettable: 100 });
});

test.each([
  ["NOT_IFC", "version https://git-lfs.github.com/spec/v1\noid sha256:0", /Git LFS pointer/],
  ["NOT_IFC", "%PDF-1.7", /a PDF/],
  ["NOT_IFC", Buffer.from("d0cf11e0a1b11ae1", "hex"), /Revit/],
  ["NOT_IFC", " \r\n", /is empty/],
  ["NOT_IFC", await zip({ "plan.dwg": "AC1032" }), /archive of plan.dwg/],
  ["NOT_IFC", await zip({ "[Content_Types].xml": "<Types/>" }), /Office document that is no workbook/],
  ["TRUNCATED", stored.subarray(0, -30), /archive ends early/],
  ["TRUNCATED", gzipSync(rental()).subarray(0, -30), /archive ends early/],
  ["TRUNCATED", Buffer.concat([Buffer.from(rental().slice(0, 900)), Buffer.alloc(5000)]), /cut short/],
  ["MALFORMED", Buffer.from(stored.toString("latin1").replace("0.6", "0.7"), "latin1"), /checksum/],
])("a bad file is %s, case %#", async (code, file, message) => {
  expect(await refusal(file)).toEqual({ code, message: expect.stringMatching(message) });
});

const lyingGzip = Buffer.concat([gzipSync(`ISO-10303-21;${" ".repeat(100_000)}`), gzipSync(";")]);
const chain = (depth) =>
  step(
    Array.from({ length: depth + 1 }, (_, n) => [zone(10 + n, "Z"), n > 0 ? assign(1000 + n, [9 + n], 10 + n) : []]),
  );
const nested = (depth) => step(`#10=IFCCARTESIANPOINT(${"(".repeat(depth)}${")".repeat(depth)});`);

test.each([
  ["SHEAF_MAX_UNPACKED_BYTES", 1000, rental()],
  ["SHEAF_MAX_UNPACKED_BYTES", 1000, stored],
  ["SHEAF_MAX_UNPACKED_BYTES", 1000, lyingGzip],
  ["SHEAF_MAX_RECORD_BYTES", 500, hall(200, 1)],
  ["SHEAF_MAX_RECORDS", 10, rental()],
  ["SHEAF_MAX_OBJECTS", 6, rental()],
  ["SHEAF_MAX_MEMBERSHIPS", 8, rental()],
  ["SHEAF_MAX_GROUP_DEPTH", undefined, chain(257)],
  ["SHEAF_MAX_NESTING", undefined, nested(257)],
  ["SHEAF_MAX_PROPERTY_NAMES", 1, rental().replace("NetFloorArea", "Other")],
  ["SHEAF_MAX_ARCHIVE_MODELS", 1, await zip({ "a.ifc": "", "b.ifc": "" })],
])("a file past %s is refused by that name, case %#", async (setting, value, file) => {
  expect(await refusal(file, { settings: { [setting]: value?.toString() } })).toEqual({
    code: "LIMIT_EXCEEDED",
    message: expect.stringContaining(setting),
  });
});

test("a file just at the limits is read", async () => {
  expect((await read(chain(256))).memberships).toBe((256 * 257) / 2);
  expect((await read(nested(256))).objects).toBe(1);
  expect((await read(rental(), { settings: { SHEAF_MAX_OBJECTS: "7", SHEAF_MAX_MEMBERSHIPS: "9" } })).memberships).toBe(
    9,
  );
});
