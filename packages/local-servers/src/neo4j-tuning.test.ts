import { readSettings } from "@sheaf/core/node";
import { expect, test } from "vitest";
import { TUNED_NEO4J_VERSION, internalSettings } from "./neo4j-tuning.ts";

test("the internal settings are for the Neo4j that Sheaf fetches, and for no other", () => {
  expect(readSettings({}).neo4jVersion, "Measure neo4j-tuning.ts with this version").toBe(TUNED_NEO4J_VERSION);
  expect(internalSettings(TUNED_NEO4J_VERSION)).toHaveLength(2);
  expect(internalSettings("2025.10.1")).toEqual([]);
});
