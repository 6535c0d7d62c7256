import { READER_VERSION } from "@sheaf/model";
import { expect, test } from "vitest";
import { decideImport } from "./import-decision.ts";

const source = (sha256) => ({ sha256, fileName: sha256 });
const current = { sha256: "old", fileName: "old", sheetSha256: "kept", readerVersion: READER_VERSION };
const state = { fileOrder: 10, sheetOrder: 20, current };

test.each([
  ["the same file again", { order: 30, file: source("old") }, ["unchanged", "old", "kept"]],
  ["the same file, forced", { order: 30, file: source("old"), force: true }, ["write", "old", "kept"]],
  ["a new file", { order: 30, file: source("new") }, ["write", "new", "kept"]],
  [
    "a file that was sent before the sheet",
    { order: 15, file: source("new"), sheet: source("stale") },
    ["write", "new", "kept"],
  ],
  [
    "a file that was sent before the current one",
    { order: 5, file: source("new"), force: true },
    ["superseded", "old", "kept"],
  ],
  ["the sheet's removal", { order: 30, sheet: null }, ["write", "old", undefined]],
])("%s leaves the model with the right file and sheet", (_, request, expected) => {
  const { action, file, sheet } = decideImport(request, state);
  expect([action, file.sha256, sheet?.sha256]).toEqual(expected);
});

test("a revision by an earlier reader is read again", () => {
  expect(
    decideImport(
      { order: 30, file: source("old") },
      { ...state, current: { ...current, readerVersion: READER_VERSION - 1 } },
    ).action,
  ).toBe("write");
});
