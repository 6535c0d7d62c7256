import { Catalogue } from "@sheaf/graph";
import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { BIN, Sheaf } from "../support/sheaf.ts";

const sheaf = new Sheaf();
beforeAll(async () => {
  await sheaf.import("examples/quay-works-rooms.ifc", "examples/quay-works-heating.ifc", "--building", "Quay Works");
  await sheaf.import("examples");
});

test.concurrent.each(new Catalogue("queries").queries.filter(({ name }) => name !== "findings"))(
  "the example of $name gives rows on the example buildings",
  async ({ name, example }) => {
    const words = example.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
    expect((await sheaf.query(name, ...words)).length).toBeGreaterThan(0);
  },
);

test("a query's whole text runs by itself, with the parameters that are printed before it", async () => {
  const { stdout, stderr } = await sheaf.run("queries", "systems-containing", "--cypher");
  expect(stderr).toBe(':param {object: "V-101", portfolio: null, model: null};\n');
  expect(stdout).toBe(readFileSync("dist/queries/systems-containing.cypher", "utf8"));
  const rows = await sheaf.cypher(stdout, { object: "V-101", model: null });
  expect(rows.map(({ group }) => group)).toEqual(["Heating loop 1", "Heating riser", "Heating"]);
  expect(await sheaf.run("queries", "--cypher")).toMatchObject({ status: 2, stderr: expect.stringContaining("name") });
  expect((await sheaf.run("queries", "rolup", "--cypher")).stderr).toContain('Did you mean "rollup"');
});

test("a query's help shows its parameters, its columns and an example", async () => {
  expect((await sheaf.run("query", "rollup", "--help")).stdout).toMatch(
    /--group-class <class>[^]*undefinedWeights[^]*Example:\n {2}sheaf query rollup/,
  );
});

test.each([
  [["query", "rolup"], 2, 'Did you mean "rollup"'],
  [["query", "rollup", "--group-class", "IfcZoen"], 2, 'Did you mean "IfcZone"'],
  [["query", "rollup", "--measure", "aera"], 0, 'Did you mean "area"'],
  [["query", "members", "--group", "Letable"], 0, 'No group matches "Letable". Did you mean "Lettable"? [NO_MATCH]'],
  [["query", "systems-containing", "--object", "0.04"], 0, "[NO_SYSTEM]"],
  [["query", "groups", "--model", "mil-yard.ifc"], 0, 'Did you mean "mill-yard.ifc"'],
  [["query", "allocation", "--model", "mill-yard.ifc"], 0, "are mixed. [SCHEMES_MIXED]\n"],
  [["query", "groups-of"], 2, "--object"],
  [["query", "groups", "--format", "pdf"], 2, "table, json, csv, xlsx"],
  [["import"], 2, "paths"],
  [["diff", "mill-yard.ifc"], 1, "none before it"],
])("sheaf %j exits %i and says why", async (words, status, message) => {
  expect(await sheaf.here(...words)).toMatchObject({ status, stderr: expect.stringContaining(message) });
});

test("a piped model is imported, with a warning unless it is given a name", async () => {
  const own = new Sheaf();
  const command = `cat examples/mill-yard.ifc | "$0" "$1" import /dev/stdin --portfolio ${own.portfolio}`;
  const piped = (more) => own.spawn("sh", ["-c", `${command} ${more}`, process.execPath, BIN]).done;
  expect(await piped("")).toMatchObject({ status: 0, stderr: expect.stringContaining('is called "stdin"') });
  expect(await piped("--model yard")).toMatchObject({ status: 0, stderr: expect.not.stringContaining("is called") });
  expect(await own.totals("yard")).toEqual(await sheaf.totals("mill-yard.ifc"));
});

test("cypher reads plain values, and refuses to write", async () => {
  const { stdout } = await sheaf.run(
    "cypher",
    "RETURN 1 AS n, [0.5] AS list, date('2026-01-02') AS day",
    "--format",
    "json",
  );
  expect(JSON.parse(stdout)).toEqual([{ n: 1, list: [0.5], day: "2026-01-02" }]);
  for (const text of [
    "CREATE (:Stray)",
    "CREATE INDEX FOR (n:Stray) ON (n.a)",
    "CREATE USER stray SET PASSWORD 'long enough'",
    "RETURN (",
  ]) {
    expect(await sheaf.run("cypher", text)).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/REFUSED|QUERY_FAILED/),
    });
  }
  expect(await sheaf.cypher("MATCH (n:Stray) RETURN n")).toEqual([]);
});

test("the library imports a file, answers with rows and warnings, and lets its process end", async () => {
  const program = `const sheaf = await (await import("sheaf")).connect();
    const portfolio = "${sheaf.portfolio}-library";
    const [{ status }] = await sheaf.import("test/cases/catalogue/cycle.ifc", { portfolio });
    const { rows, warnings } = await sheaf.query("rollup", { portfolio, group: "Tenant B" });
    console.log(JSON.stringify([status, rows[0].total, warnings.length, await sheaf.query("nope").catch((error) => error.code)]));
    await sheaf.close();`;
  expect((await sheaf.spawn(process.execPath, ["--input-type=module", "-e", program]).done).stdout).toBe(
    '["imported",38,1,"BAD_USAGE"]\n',
  );
});

test("cypher takes parameters, and text that only looks like a number stays text", async () => {
  const given = [
    "n=2",
    "share=0.5",
    "room=007",
    "other=1.10",
    "name=A=B' DELETE",
    "none=null",
    'list=[1,"a"]',
    'quoted="5"',
  ];
  const { stdout } = await sheaf.run(
    "cypher",
    "UNWIND range(1, 5) AS i RETURN [$share, $room, $other, $name, $none, $list, $quoted] AS values LIMIT $n",
    ...given.flatMap((parameter) => ["--param", parameter]),
    ...["--format", "json"],
  );
  expect(JSON.parse(stdout)).toEqual(
    Array(2).fill({ values: [0.5, "007", "1.10", "A=B' DELETE", null, [1, "a"], "5"] }),
  );
  expect(await sheaf.run("cypher", "RETURN $a", "--param", "a")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("NAME=VALUE"),
  });
  expect((await sheaf.run("cypher", "RETURN $a")).stderr).toMatch(/QUERY_FAILED: .*\ba\b.*--param NAME=null/);
});

test("cypher prints any integer exactly, and gives an error among its rows a code", async () => {
  const large = (format) =>
    sheaf.run(
      "cypher",
      "RETURN 9007199254740993 AS n, [-9223372036854775807] AS list, 0.0 / 0 AS nan",
      "--format",
      format,
    );
  expect((await large("json")).stdout).toContain('{"n":9007199254740993,"list":[-9223372036854775807],"nan":"NaN"}');
  expect((await large("table")).stdout).toMatch(/9007199254740993 +-9223372036854775807 +NaN/);
  for (const format of ["table", "json", "csv", "xlsx"]) {
    expect(await sheaf.run("cypher", "UNWIND range(5000, 0, -1) AS n RETURN 1 / n", "--format", format)).toMatchObject({
      status: 1,
      stderr: "sheaf: QUERY_FAILED: / by zero\n",
    });
  }
});
