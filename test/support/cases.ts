import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";

const FLAGS = Object.fromEntries(
  ["model", "building", "shares", "encoding", "set", "remove"].map((name) => [name, { type: "string" }]),
);

/** One folder of test/cases. */
export function casesOf(topic) {
  const path = (name) => `test/cases/${topic}/${name}`;
  return {
    path,
    cases: Object.entries(JSON.parse(readFileSync(path("expected.json"), "utf8"))),
    /** A case writes an import as the words of `sheaf import`, or a whole `sheaf facts`. This gives its paths and its options. */
    parseImport(words) {
      const args = words.map((word) => word.replace(/^\.\//, path("")));
      const { positionals, values } = parseArgs({ args, options: FLAGS, allowPositionals: true });
      return { paths: positionals, options: values };
    },
  };
}
