// `npm start`: imports the examples and asks four questions of them.
import { spawnSync } from "node:child_process";

function sheaf(...words: string[]): void {
  console.log(`\n$ sheaf ${words.map((word) => (word.includes(" ") ? `"${word}"` : word)).join(" ")}`);
  const env = { COLUMNS: String(process.stdout.columns || 100), ...process.env };
  const { status } = spawnSync(process.execPath, ["bin/sheaf.js", ...words], { stdio: "inherit", env });
  if (status !== 0) process.exit(1);
}

const files = (...names: string[]): string[] => names.map((name) => `examples/${name}.ifc`);

sheaf("import", ...files("harbour-house", "mill-yard", "station-court"), "--portfolio", "examples");
sheaf("query", "rental-shares", "--portfolio", "examples", "--within", "Lettable");
sheaf("query", "systems-containing", "--portfolio", "examples", "--object", "V-101");

console.log("\nQuay Works is an architect's and an engineer's file. Who loses heat if the valve V-411 is shut?");
sheaf(
  "import",
  ...files("quay-works-rooms", "quay-works-heating"),
  "--portfolio",
  "examples",
  "--building",
  "Quay Works",
);
sheaf("query", "affected-zones", "--portfolio", "examples", "--object", "V-411", "--within", "Lettable");

console.log("\nA fact sheet gives each building its region. How much office area has each region?");
sheaf("facts", "--portfolio", "examples", "--set", "examples/facts.csv");
sheaf("query", "portfolio-breakdown", "--portfolio", "examples", "--by", "region", "--where", "use = office");

console.log(`
Here, \`sheaf\` is \`node bin/sheaf.js\`. Try next:

  node bin/sheaf.js import your-model.ifc    a building of your own
  node bin/sheaf.js queries                  all the questions
  node bin/sheaf.js down                     stop the servers; the data stays

To see the dashboard and the floor plans, run \`node bin/sheaf.js serve\` and open
http://127.0.0.1:4320`);
