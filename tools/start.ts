// `npm start`: imports the examples and asks two questions of them.
import { spawnSync } from "node:child_process";

function sheaf(...words: string[]): void {
  console.log(`\n$ sheaf ${words.join(" ")}`);
  const env = { COLUMNS: String(process.stdout.columns || 100), ...process.env };
  const { status } = spawnSync(process.execPath, ["bin/sheaf.js", ...words], { stdio: "inherit", env });
  if (status !== 0) process.exit(1);
}

sheaf("import", "examples", "--portfolio", "examples");
sheaf("query", "rental-shares", "--portfolio", "examples", "--within", "Lettable");
sheaf("query", "systems-containing", "--portfolio", "examples", "--object", "V-101");

console.log(`
Here, \`sheaf\` is \`node bin/sheaf.js\`. Try next:

  node bin/sheaf.js import your-model.ifc    a building of your own
  node bin/sheaf.js queries                  all the questions
  node bin/sheaf.js down                     stop the servers; the data stays

To see the floor plans, run \`node bin/sheaf.js serve\` and open
http://127.0.0.1:4320`);
