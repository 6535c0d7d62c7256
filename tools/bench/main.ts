// `npm run bench`. docs/performance.md has the method and the current figures.
import { cpus, totalmem } from "node:os";
import { Command } from "commander";
import { withBench, type Bench } from "./bench.ts";
import { benchCharge } from "./charge.ts";
import { benchCobie } from "./cobie.ts";
import { benchFirstImport } from "./first-import.ts";
import { generateBuilding, generatePortfolio } from "./generated.ts";
import { benchImports, type ImportOptions } from "./imports.ts";
import { benchLetting } from "./letting.ts";
import { benchNetworks } from "./networks.ts";
import { benchPortfolio } from "./portfolio.ts";
import { benchScale } from "./scale.ts";
import { benchShapes } from "./shapes.ts";

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function imports(bench: Bench, files: string[], options: ImportOptions & { work?: string[] }): Promise<void> {
  const given = [...(files.length > 0 ? [files] : []), ...(options.work ?? []).map((list) => list.split(","))];
  return benchImports(bench, given.length > 0 ? given : [[generateBuilding(bench, "tower.ifc", 400)]], options);
}

const program = new Command("npm run bench --").description(
  "Measures Sheaf on servers of its own. With no arguments, it runs every part on generated buildings.",
);
program
  .command("imports", { isDefault: true })
  .description("import files side by side with other loaders")
  .argument("[files...]", "imported in one call")
  .option("--work <files>", "a further call's files, with commas between them", collect)
  .option("--baseline <command>", "a loader to compare with; it gets the files as arguments, or in the place of {}")
  .option("--peer <name=command>", "a further loader; with any, every run starts on an empty database", collect)
  .option("--runs <number>", "of each", Number, 5)
  .option("--no-floor", "leave out the floor, which holds the whole graph in memory")
  .action((files: string[], options: ImportOptions) =>
    withBench(async (bench) => {
      await imports(bench, files, options);
      if (process.argv.length > 2) return;
      await benchPortfolio(bench, generatePortfolio(bench, 50), undefined);
      await benchShapes(bench);
      await benchNetworks(bench);
      await benchLetting(bench, generateBuilding(bench, "tower.ifc", 400));
      await benchCharge(bench);
      await benchFirstImport(bench, "examples/harbour-house.ifc");
    }),
  );
program
  .command("portfolio")
  .description("import a folder of buildings, import it again, and query it")
  .argument("[folder]")
  .option("--reread <command>", "a program that adds up the zones' areas from the files themselves")
  .action((folder: string | undefined, { reread }: { reread?: string }) =>
    withBench((bench) => benchPortfolio(bench, folder ?? generatePortfolio(bench, 200), reread)),
  );
program
  .command("scale")
  .description("grow a portfolio from copies of some plain STEP files, and ask every query at each size")
  .argument("<files...>", "the first must have a zone of rooms")
  .option("--sizes <numbers>", "with commas between", "100,1000,10000")
  .action((files: string[], { sizes }: { sizes: string }) =>
    withBench((bench) => benchScale(bench, files, sizes.split(",").map(Number))),
  );
program
  .command("shapes")
  .description("see whether time and memory grow in step with awkward models")
  .action(() => withBench(benchShapes));
program
  .command("networks")
  .description("see whether time grows in step with a building's heating, air and power")
  .action(() => withBench(benchNetworks));
program
  .command("letting")
  .description("set share sheets on a model, against importing it")
  .argument("<file>")
  .action((file: string) => withBench((bench) => benchLetting(bench, file)));
program
  .command("charge")
  .description("work out a year's service charge for 2,000 units")
  .action(() => withBench(benchCharge));
program
  .command("cobie")
  .description("see whether time and memory grow in step with a COBie workbook's rows")
  .argument("<file>")
  .option("--sizes <numbers>", "how many times its rows are copied, with commas between", "1,3,10")
  .action((file: string, { sizes }: { sizes: string }) =>
    withBench((bench) => benchCobie(bench, file, sizes.split(",").map(Number))),
  );
program
  .command("first-import")
  .description("import a file just after Neo4j has started, and again")
  .argument("<file>")
  .action((file: string) => withBench((bench) => benchFirstImport(bench, file), 0));

console.log(`${cpus().length} × ${cpus()[0]?.model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`);
await program.parseAsync();
