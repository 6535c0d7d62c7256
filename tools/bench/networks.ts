import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Outcome } from "@sheaf/core";
import { officeFloor, writeRooms } from "../examples/buildings.ts";
import { writeHeating } from "../examples/heating.ts";
import type { Bench } from "./bench.ts";
import { figure, median, printTable, type Measured } from "./measure.ts";

/** A storey has eleven rooms, each with two radiators, a diffuser and a lamp. That makes about 100,000 elements in all. */
const STOREYS = 330;

/** An architect's and an engineer's file. */
function generateFiles(folder: string, storeyCount: number, hasDirections: boolean): string[] {
  const storeys = Array.from({ length: storeyCount }, (_, level) => ({
    name: `Floor ${level}`,
    rooms: officeFloor("West", "East", 0.6),
  }));
  const design = { name: "Tower", statesAreas: true, firstValve: 100, storeys };
  const heating = writeHeating("heating.ifc", design, { radiatorsPerRoom: 2, hasAirAndLight: () => true });
  const files = {
    "rooms.ifc": writeRooms("rooms.ifc", design),
    "heating.ifc": hasDirections ? heating : heating.replace(/\.(SOURCE|SINK)\./g, "$"),
  };
  return Object.entries(files).map(([name, text]) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  });
}

/** Whether tracing and locating grow in step with a building. */
export async function benchNetworks({ folder, importAnew }: Bench): Promise<void> {
  const rows: string[][] = [];
  for (const hasDirections of [true, false]) {
    let ofTenth = NaN;
    for (const storeys of [STOREYS / 10, STOREYS]) {
      const words = [...generateFiles(folder, storeys, hasDirections), "--building", "Tower"];
      const runs: Measured[] = [];
      while (runs.length < (storeys < STOREYS ? 3 : 1)) runs.push(await importAnew(...words));
      const outcomes = JSON.parse(runs[0]?.stdout ?? "") as Outcome[];
      const seconds = median(runs.map((run) => run.seconds));
      if (storeys < STOREYS) ofTenth = seconds;
      rows.push([
        `${storeys * 11} rooms, ${storeys * 22} radiators${hasDirections ? "" : ", no directions"}`,
        String(outcomes.reduce((sum, { objects = 0 }) => sum + objects, 0)),
        String(Math.max(...outcomes.map(({ building }) => building?.located ?? 0))),
        figure(seconds),
        figure(seconds / ofTenth),
        figure(median(runs.map((run) => run.megabytes))),
      ]);
    }
  }
  printTable(
    "Heating, air and power in one file, and the rooms in another",
    ["building", "objects", "located", "seconds", "× a tenth", "peak MB"],
    rows,
  );
}
