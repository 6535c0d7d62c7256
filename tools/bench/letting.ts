import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Bench } from "./bench.ts";
import { figure, median, printTable, spread } from "./measure.ts";

const RUNS = 5;

/** Every room goes to two tenants. */
const sheetWith = (share: number): string =>
  [
    "zone,member,where,share",
    "All,One,,",
    "All,Other,,",
    `One,,name = *,${share}%`,
    `Other,,name = *,${100 - share}%`,
  ].join("\n");

/** A new share sheet for a stored model, against importing that model. */
export async function benchLetting({ folder, sheaf }: Bench, file: string): Promise<void> {
  const imports: number[] = [];
  const sheets: number[] = [];
  const sheet = join(folder, "sheet.csv");
  for (let run = -1; run < RUNS; run++) {
    const model = ["--portfolio", `letting ${run}`];
    const imported = await sheaf("import", file, "--model", "m", ...model);
    if (run >= 0) imports.push(imported.seconds);
    // The second sheet also has the first one's zones to take away.
    for (const share of [60, 70]) {
      writeFileSync(sheet, sheetWith(share));
      const { seconds } = await sheaf("shares", "m", "--set", sheet, ...model);
      if (run >= 0) sheets.push(seconds);
    }
  }
  printTable(
    "Letting, whole processes",
    ["work", "median s", "spread", "of an import"],
    Object.entries({ import: imports, "a share sheet": sheets }).map(([work, times]) => [
      work,
      figure(median(times)),
      spread(times),
      figure(median(times) / median(imports)),
    ]),
  );
}
