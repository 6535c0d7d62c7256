import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Outcome } from "@sheaf/core";
import { StepWriter } from "../examples/step-writer.ts";
import type { Bench } from "./bench.ts";
import { figure, median, printTable } from "./measure.ts";

const many = (count: number, make: (index: number) => string): string[] =>
  Array.from({ length: count }, (_, index) => make(index));
const valves = (out: StepWriter, count: number): string[] =>
  many(count, (index) => out.root("IfcValve", `Valve ${index}`));

/** Each shape with its full size. */
const SHAPES: [string, number, (out: StepWriter, size: number) => void][] = [
  ["members of one group", 100_000, (out, size) => out.assign(valves(out, size), out.root("IfcSystem", "All"))],
  [
    "groups of 5 members",
    10_000,
    (out, size) =>
      many(size, (index) => out.root("IfcSystem", `Group ${index}`)).forEach((group) =>
        out.assign(valves(out, 5), group),
      ),
  ],
  [
    "levels of nesting over 500 members",
    200,
    (out, size) =>
      many(size, (level) => out.root("IfcSystem", `Level ${level}`)).reduce(
        (inner, group) => (out.assign(inner, group, 0.99), [group]),
        valves(out, 500),
      ),
  ],
  [
    "objects that share one set of 20 properties",
    100_000,
    (out, size) =>
      out.define(
        valves(out, size),
        "Shared",
        Object.fromEntries(many(20, String).map((index) => [`Property ${index}`, `IFCREAL(${index}.5)`])),
      ),
  ],
];

export async function benchShapes({ folder, importAnew }: Bench): Promise<void> {
  const rows: string[][] = [];
  for (const [name, fullSize, write] of SHAPES) {
    for (const size of [fullSize / 4, fullSize / 2, fullSize]) {
      const out = new StepWriter(name);
      const path = join(folder, "shape.ifc");
      write(out, size);
      writeFileSync(path, out.toFile("shape.ifc"));
      const runs = [await importAnew(path), await importAnew(path), await importAnew(path)];
      const [{ objects } = {}] = JSON.parse(runs[0]?.stdout ?? "") as Outcome[];
      rows.push([
        `${size} ${name}`,
        String(objects),
        figure(median(runs.map((run) => run.seconds))),
        figure(median(runs.map((run) => run.megabytes))),
      ]);
    }
  }
  printTable("Awkward shapes, median of 3 imports", ["shape", "objects", "seconds", "peak MB"], rows);
}
