import { expect, test } from "vitest";
import { readLimits } from "./limits.ts";
import { readSettings } from "./settings.ts";

test("an empty variable counts as unset, and only a password keeps its spaces", () => {
  expect(
    readSettings({ SHEAF_KEEP_HOURS: " ", SHEAF_LOCK_SECONDS: " 0.5 ", REDIS_URL: "", NEO4J_PASSWORD: " a " }),
  ).toMatchObject({ keepHours: 168, lockSeconds: 0.5, redisUrl: undefined, neo4jPassword: " a " });
  expect(readLimits({ SHEAF_MAX_OBJECTS: "1e3", SHEAF_MAX_NESTING: "" })).toMatchObject({
    objects: 1000,
    nesting: 256,
  });
});

test.each(["many", "0", "-1", "Infinity"])("%s is refused as a number, with an example", (value) => {
  expect(() => readSettings({ SHEAF_QUERY_SECONDS: value })).toThrow(
    `SHEAF_QUERY_SECONDS is "${value}". Set it to a number above 0, such as 120.`,
  );
  expect(() => readLimits({ SHEAF_MAX_NESTING: value })).toThrow(expect.objectContaining({ code: "BAD_SETTING" }));
});

test("a malformed address is refused without repeating its password", () => {
  expect(() => readSettings({ NEO4J_URI: "bolt://me:secret@host" })).toThrow(
    /^NEO4J_URI is not in a form that Sheaf knows. Write it like neo4j:..host:7687, with no password in it.$/,
  );
});
