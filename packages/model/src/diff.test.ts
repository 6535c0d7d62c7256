import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { read } from "../../../test/support/read.ts";
import { assign, guid, rental, space, step, zone } from "../../../test/support/step.ts";
import { diffSnapshots } from "./diff.ts";

async function changes(before, after) {
  const rows = diffSnapshots((await read(before)).snapshot, (await read(after)).snapshot);
  return rows.map(({ change, group, member, before: from, after: to }) => [change, group, member, from, to]);
}

/** As an exporter writes it again: other step ids, another order, and new GlobalIds for groups and relationships. */
function reexport(file) {
  const [head, data, tail] = file.split(/(?<=DATA;\n)|\n(?=ENDSEC;\nEND)/);
  const renewed = data.replace(
    /#(\d+)=(IFC(?:ZONE|REL\w+|DISTRIBUTION\w+|STRUCTURALLOAD(?:CASE|GROUP)))\('.{22}'/g,
    (_, id, name) => `#${id}=${name}('${guid(9e6 + Number(id))}'`,
  );
  return `${head}${renewed
    .replace(/#(\d+)/g, (_, id) => `#${5000 - id}`)
    .split("\n")
    .reverse()
    .join("\n")}\n${tail}`;
}

test("a re-export with new step ids and new group ids shows no change", async () => {
  const file = readFileSync("examples/harbour-house.ifc", "utf8");
  expect(await changes(file, reexport(file))).toEqual([]);
});

test("groups of one name are told apart by their members", async () => {
  const file = step([
    space(10, "A", 1),
    space(20, "B", 2),
    zone(30, "Flat"),
    zone(31, "Flat"),
    assign(40, [10], 30),
    assign(41, [20], 31),
  ]);
  expect(await changes(file, reexport(file))).toEqual([]);
});

test("changed factors come with each zone's area before and after", async () => {
  expect(await changes(rental(0.6), rental(0.5))).toEqual([
    ["factor changed", "Tenant A", "Corridor", 0.6, 0.5],
    ["factor changed", "Tenant B", "Corridor", 0.4, 0.5],
    ["area changed", "Tenant A", null, 62, 60],
    ["area changed", "Tenant B", null, 38, 40],
  ]);
});

test("a room that changes its tenant has moved", async () => {
  expect((await changes(rental(), rental().replace("(#10),$,#40", "(#10),$,#41")))[0]).toEqual([
    "member moved",
    "Tenant B",
    "Office A",
    "Tenant A",
    "Tenant B",
  ]);
});

test("a group is renamed where it keeps its GlobalId or its members", async () => {
  const renamed = rental().replace("Tenant A", "Acme");
  for (const after of [renamed, reexport(renamed)])
    expect(await changes(rental(), after)).toEqual([["group renamed", "Acme", null, "Tenant A", "Acme"]]);
});

test("groups are added and removed with their members", async () => {
  const more = rental(0.6, [zone(60, "Quiet"), assign(61, [20], 60)]);
  expect(await changes(rental(), more)).toEqual([
    ["group added", "Quiet", null, null, 30],
    ["member added", "Quiet", "Office B", null, "plain"],
  ]);
  expect(await changes(more, rental())).toEqual([
    ["group removed", "Quiet", null, 30, null],
    ["member removed", "Quiet", "Office B", "plain", null],
  ]);
});
