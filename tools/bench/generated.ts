import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { officeFloor, writeBuilding } from "../examples/buildings.ts";

/** An office tower in the manner of the examples. Gives its path. */
export function generateBuilding({ folder }: { folder: string }, fileName: string, storeyCount: number): string {
  const storeys = Array.from({ length: storeyCount }, (_, level) => ({
    name: `Floor ${level}`,
    rooms: officeFloor(`Tenant ${level % 7}`, `Tenant ${7 + (level % 5)}`, 0.6),
  }));
  writeFileSync(
    join(folder, fileName),
    writeBuilding(fileName, { name: fileName, statesAreas: true, firstValve: 100, storeys }),
  );
  return join(folder, fileName);
}

export function generatePortfolio(bench: { folder: string }, buildings: number): string {
  const folder = join(bench.folder, "portfolio");
  mkdirSync(folder);
  for (let number = 0; number < buildings; number++) generateBuilding({ folder }, `building-${number}.ifc`, 8);
  return folder;
}
