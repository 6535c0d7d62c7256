import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { StepWriter } from "../examples/step-writer.ts";
import type { Bench } from "./bench.ts";
import { figure, median, printTable } from "./measure.ts";

const UNITS = 2_000;
const COSTS = 20;

const linesOf = (count: number, line: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** Each unit is one room. */
function buildingOfUnits(): string {
  const out = new StepWriter("units");
  const units = Array.from({ length: UNITS }, (_, index) => {
    const room = out.root("IfcSpace", `Room ${index}`);
    const unit = out.root("IfcZone", `Unit ${index}`);
    out.define([room], "Qto_SpaceBaseQuantities", { NetFloorArea: `IFCAREAMEASURE(${20 + (index % 37)}.5)` });
    out.assign([room], unit);
    return unit;
  });
  out.assign(units, out.root("IfcZone", "Lettable"));
  return out.toFile("units.ifc");
}

/** A year's service charge, in which every unit changes hands once. */
export async function benchCharge({ folder, sheaf }: Bench): Promise<void> {
  function save(name: string, text: string): string {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  }
  const lease = (index: number): string =>
    `Unit ${index},Old ${index},,2026-06-30\nUnit ${index},New ${index},2026-08-01,`;
  const leases = save("leases.csv", `unit,tenant,from,to\n${linesOf(UNITS, lease)}`);
  const costs = save("costs.csv", `cost,amount\n${linesOf(COSTS, (index) => `Cost ${index},${100_000 + index}.37`)}`);
  await sheaf("import", save("units.ifc", buildingOfUnits()));
  const charge = "charge units.ifc --within Lettable --from 2026-01-01 --to 2026-12-31 --costs"
    .split(" ")
    .concat(costs);
  const works = {
    "setting the leases": ["leases", "units.ifc", "--set", leases],
    "the balances": [...charge, "--summary", "--format", "csv"],
    "every row": [...charge, "--format", "csv"],
    "the pages and the workbook": [...charge, "--output", join(folder, "pages")],
  };
  const rows: string[][] = [];
  for (const [work, words] of Object.entries(works)) {
    const runs = [await sheaf(...words), await sheaf(...words), await sheaf(...words)];
    rows.push([work, figure(median(runs.map((run) => run.seconds))), figure(median(runs.map((run) => run.megabytes)))]);
  }
  printTable(`${UNITS} units and ${COSTS} costs, median of 3`, ["work", "seconds", "peak MB"], rows);
}
