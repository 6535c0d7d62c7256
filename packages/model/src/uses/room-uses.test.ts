import { expect, test } from "vitest";
import { RoomUses } from "./room-uses.ts";

function usesOf(rooms: [longName: string, classification: string][]) {
  const values = rooms.map(([longName, classification]) => ({ own: { longName, classification }, sets: [] }));
  new RoomUses().giveTo(values);
  return values.map(({ own }) => `${own.use} by ${own.useSource}`);
}

test("a classification that was left on every room gives way to the names", () => {
  const names = ["Buero 1", "Buero 2", "Flur", "WC Damen", "Technikraum"];
  expect(usesOf(names.map((name) => [name, "2 HNF Büroarbeit"]))).toEqual(
    ["office", "office", "circulation", "sanitary", "plant"].map((use) => `${use} by name`),
  );
});

test("a classification that was chosen for its rooms beats their names", () => {
  expect(
    usesOf([
      ["Corridor", "Office"],
      ["Store", "Office"],
      ["Room 3", "Office"],
      ["Office", "Storage"],
    ]),
  ).toEqual(["office", "office", "office", "storage"].map((use) => `${use} by classification`));
});

test("a catch-all heading tells the use only where the name does not", () => {
  const heading = "Other General Facility Service Spaces";
  expect(
    usesOf([
      ["Roof", heading],
      ["Room 2", heading],
    ]),
  ).toEqual(["outdoor by name", "plant by classification"]);
});

test("a category property in any set is a classification", () => {
  const own = { longName: "Room 1" };
  new RoomUses().giveTo([{ own, sets: [{ "Pset_SpaceCommon.Category": "Corridor" }] }]);
  expect(own).toMatchObject({ use: "circulation", useGroup: "circulation", useSource: "classification" });
});
