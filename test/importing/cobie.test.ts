import { diffRevisions } from "@sheaf/library";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { school, SCHOOL, workbook } from "../support/cobie.ts";
import { InProcess } from "../support/in-process.ts";
import { pick } from "../support/sheaf.ts";
import { rental, save } from "../support/step.ts";

test("a folder's workbooks are looked at only with --cobie, and then only those that are COBie", async () => {
  const sheaf = new InProcess();
  const folder = dirname(save("handover/school.xlsx", school()));
  save("handover/tower.ifc", rental());
  save("handover/~$school.xlsx", "a lock");
  save("handover/budget.xlsx", workbook({ Costs: ["item|sum", "Tea|3"] }));
  expect(pick(await sheaf.import(folder), "model", "status")).toEqual([["tower.ifc", "imported"]]);
  expect(pick(await sheaf.command.import(folder, "--cobie"), "model", "status").sort()).toEqual([
    ["school.xlsx", "imported"],
    ["tower.ifc", "unchanged"],
  ]);
});

test("a workbook's share sheet holds when its rows move, and its diff and export are those of any model", async () => {
  const sheaf = new InProcess();
  await sheaf.put("school", school());
  await sheaf.setSheet("school", 'zone,member,share\nClub,102,50%\nClub,"Store, cold",');
  const [header, ...rows] = SCHOOL.Space;
  await sheaf.put("school", school({ Space: [header, ["103", "Gym", "Ground", 9], ...rows.toReversed()] }));
  const totals = { Club: 50, Heating: null, North: 150, South: 25 };
  expect(await sheaf.totals("school")).toEqual(totals);
  expect(pick((await sheaf.use(diffRevisions, sheaf.key("school"), {})).rows, "change")).toEqual([["room added"]]);
  const output = save("school.ifc", "");
  await sheaf.command.here("export", "school", "--output", output);
  await sheaf.import(output, { model: "again" });
  expect(await sheaf.totals("again")).toEqual(totals);
});
