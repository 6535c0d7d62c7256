// The command as a person meets it: on a terminal of 80 columns.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { relay } from "../support/relay.ts";
import { eventually, Sheaf } from "../support/sheaf.ts";
import { rental, save, scratch } from "../support/step.ts";
import { sheafOnTerminal } from "../support/terminal.ts";

const sheaf = new Sheaf();
const here = ["--portfolio", sheaf.portfolio];
const run = (...words) => sheafOnTerminal(sheaf, words).done;
/** The commands that list rows: their words, and a cell of their result. */
const LISTINGS = {
  queries: [[], "rental-shares"],
  models: [here, "tower"],
  jobs: [[], "imported"],
  query: [["rental-shares", "--within", "Lettable", "--model", "tower", ...here], "Tenant A"],
  cypher: [["RETURN 'Büro' AS name"], "Büro"],
  shares: [["tower", ...here], "Corridor"],
  events: [here, "imported"],
  diff: [["tower", ...here], "factor changed"],
};

beforeAll(async () => {
  for (const share of [0.5, 0.6]) await sheaf.import(save("tower.ifc", rental(share)), "--model", "tower");
});

test.each(Object.entries(LISTINGS))("%s shows its rows in every format, and exits 0", async (name, [words, cell]) => {
  const workbook = join(scratch, `${name}.xlsx`);
  const [table, json, csv, xlsx, file] = await Promise.all([
    run(name, ...words),
    ...["json", "csv", "xlsx"].map((format) => run(name, ...words, "--format", format)),
    run(name, ...words, "--output", workbook),
  ]);
  for (const shown of [table, json, csv]) {
    expect(shown).toMatchObject({ status: 0, text: expect.stringContaining(cell) });
    expect(shown.text).not.toContain("sheaf:");
  }
  expect(table.overlong).toEqual([]);
  expect(JSON.parse(/^\[.*^\]/ms.exec(json.text)[0]).length).toBeGreaterThan(0);
  expect(xlsx).toMatchObject({ status: 2, text: expect.stringMatching(/Add\s+--output\s+FILE.xlsx/) });
  expect(file).toMatchObject({ status: 0, text: expect.stringContaining(`Wrote ${workbook}`) });
  expect(readFileSync(workbook, "latin1").slice(0, 2)).toBe("PK");
});

/** In this order, on one model: each command's words, its exit status, and what the screen shows. */
const session = (portfolio) => [
  [["check", save("cut.ifc", rental().slice(0, 700))], 1, /TRUNCATED/],
  [["check", save("a.ifc", rental()), "--json"], 0, /^\[\]\na.ifc: 0 findings/],
  [
    ["import", save("a.ifc", rental()), ...portfolio],
    0,
    /^imported {3}\S+a.ifc: revision 1, 7 objects, 3 groups, 0\s+findings$/,
  ],
  [["import", join(scratch, "cut.ifc"), "--json", ...portfolio], 1, /^failed .*TRUNCATED.*\n\[\n.*"status":"failed"/s],
  [["retry", "--all"], 1, /^failed .*TRUNCATED/],
  [["shares", "a.ifc", "--set", save("a.csv", "zone,member\nCafé,Corridor"), ...portfolio], 0, /revision 2.*Café/s],
  [["export", "a.ifc", "--output", join(scratch, "out.ifc"), ...portfolio], 0, /^Wrote .*1 zone/],
  [["restore", "a.ifc", "--revision", 1, ...portfolio], 0, /^The building's file stays.*imported .*revision 3/s],
  [
    ["statement", "a.ifc", "--within", "Lettable", "--output", join(scratch, "out.html"), ...portfolio],
    0,
    /^Wrote .*2 tenants/s,
  ],
  [["leases", "a.ifc", "--set", save("l.csv", "unit,tenant\nTenant A,Bakery"), ...portfolio], 0, /1 lease, in 1 unit/],
  [
    [
      "charge",
      "a.ifc",
      "--within",
      "Lettable",
      "--from",
      "2020-01-01",
      "--to",
      "2020-12-31",
      "--costs",
      save("c.csv", "cost,amount\nWater,100"),
      ...portfolio,
    ],
    0,
    /Water +Tenant A +Bakery +366 +62.00 +62.00/,
  ],
  [["assign", "a.ifc", "--system", "Heating", "--add", "Pump", ...portfolio], 1, /Pump/],
  [["facts", "--set", save("f.csv", "building,region\na.ifc,North"), ...portfolio], 0, /1 row, for 1 building/],
  [["dump", join(scratch, "tables"), ...portfolio], 0, /objects.parquet/],
  [["refresh", ...portfolio], 0, /^No model needs it/],
  [["query", "tree", ...portfolio], 0, /└─ Tenant B/],
  [["rename", "a.ifc", "b.ifc", ...portfolio], 0, /^renamed .*b.ifc/s],
  [["remove", "b.ifc", ...portfolio], 0, /^removed \S+b.ifc$/],
  [["cancel", "0".repeat(36)], 1, /^sheaf: NOT_FOUND: There is no job/],
  // A token, or a recovery, would change the graph of all tests. test/teams has one of its own.
  [["token", "create", "x", "--role", "read", "--expires", "31.12.2027"], 2, /^sheaf: BAD_USAGE: expires/],
  [["backup", "s3://bucket/backups"], 2, /A backup is a local folder/],
  [["recover", scratch], 1, /^sheaf: BAD_BACKUP/],
  [["prune"], 0, /^Dropped/],
  [["up"], 0, /^Neo4j +external, and answers/],
  [["status", "--json"], 0, /^\{"SHEAF_HOME"/],
  [["repair"], 1, /^sheaf: REFUSED: Sheaf repairs only its local Neo4j/],
  [["down"], 0, /^No local server is running.$/],
];
const SERVICES = { serve: [["--port", 0], "Sheaf is at http"], worker: [[], "worker ready"] };

test("the other commands say what they did, with the right exit status", async () => {
  const own = new Sheaf();
  for (const [words, status, text] of session(["--portfolio", own.portfolio])) {
    expect(await sheafOnTerminal(own, words).done, words.join(" ")).toMatchObject({
      status,
      text: expect.stringMatching(text),
    });
  }
});

test.each(Object.entries(SERVICES))("Ctrl-C ends %s with exit status 0", async (name, [words, ready]) => {
  const service = sheafOnTerminal(new Sheaf(), [name, ...words]);
  await eventually(async () => expect((await service.screen()).text).toContain(ready));
  service.pressCtrlC();
  expect(await service.done).toMatchObject({ status: 0, text: expect.stringMatching(/Stopping.*worker stopped/s) });
});

test("the help fits the screen, and these tests try every command that it lists", async () => {
  const { status, text, overlong } = await run("--help");
  expect([status, overlong]).toEqual([0, []]);
  const tried = [...Object.keys({ ...LISTINGS, ...SERVICES }), ...session([]).map(([[name]]) => name), "help"];
  expect(new Set(text.match(/(?<=^ {2})[a-z]+/gm))).toEqual(new Set(tried));
});

test("a warning stands below the table, where it is seen, and is broken between words", async () => {
  const { status, text, overlong } = await run("query", "allocation", "--model", "tower", ...here);
  expect([status, overlong]).toEqual([0, []]);
  expect(text).toMatch(/Office B +30.00.*\n(.*\n)*Warning: Without `within`/);
});

test("an import shows its progress; Ctrl-C leaves its job in the queue, and the next import finishes it", async () => {
  const own = new Sheaf({ SHEAF_GRACE_SECONDS: "0.1", SHEAF_MAX_BATCH_NODES: "20" });
  const link = await relay(own.env.NEO4J_URI);
  // More batches than the reader may run ahead, so that it waits in the middle of its work.
  const walls = Array.from({ length: 400 }, (_, index) => `#${100 + index}=IFCWALL(@);`);
  const words = ["import", save("hall.ifc", rental(0.6, walls)), "--portfolio", own.portfolio];
  const held = link.hold("write-nodes");
  const importing = sheafOnTerminal(own.with({ NEO4J_URI: link.url }), words);
  // Two batches are written at a time, so both are held.
  const batches = [await held, await link.hold("write-nodes")];
  await eventually(async () => expect((await importing.screen()).text).toMatch(/^writing +[█░]{20} hall.ifc$/));
  importing.pressCtrlC();
  await eventually(async () => expect((await importing.screen()).text).toContain("Ctrl-C again stops at once"));
  setTimeout(() => batches.forEach(({ release }) => release()), 500);
  const { status, text } = await importing.done;
  expect([status, text]).toEqual([1, expect.stringMatching(/Stopping: .*queued +\S+hall.ifc.*`sheaf worker`/s)]);
  expect(text).not.toMatch(/[█░]/);
  expect(await own.rows("models")).toEqual([]);

  expect(await sheafOnTerminal(own, words).done).toMatchObject({ status: 0, text: expect.not.stringMatching(/[█░]/) });
  expect(await own.totals("hall.ifc")).toEqual({ Lettable: 100, "Tenant A": 62, "Tenant B": 38 });
});

test.each([
  ["the command", ["query", "rolup"], /catalogue\/catalogue\.ts:\d+/],
  ["a server's driver", ["cypher", "RETURN ("], /graph\/src\/connection\/errors\.ts:\d+.*Caused by: Neo4jError/s],
  ["a file that is not queued", ["import", "absent.ifc"], /\.ts:\d+/],
  [
    "the reader of a job",
    ["import", save("short.ifc", rental().slice(0, 700))],
    /Caused by: .*ifc\/src\/step\/\S+\.ts:\d+/s,
  ],
  ["the reader of a check", ["check", join(scratch, "short.ifc")], /Caused by: .*ifc\/src\/step\/\S+\.ts:\d+/s],
])("SHEAF_DEBUG=1 traces an error in %s to its source", async (_, words, trace) => {
  const [traced, plain] = await Promise.all(
    ["1", "0"].map((SHEAF_DEBUG) => sheafOnTerminal(new Sheaf({ SHEAF_DEBUG }), words).done),
  );
  expect(traced.text).toMatch(trace);
  expect(plain.text).not.toMatch(/^\s+at /m);
  expect(traced.status).toBe(plain.status);
});

test("SHEAF_DEBUG=1 shows the last words of a reader that dies", async () => {
  const crash = save(
    "crash.cjs",
    "if (process.send) process.on('message', function boom() { throw new Error('boom') })",
  );
  const own = new Sheaf({ SHEAF_DEBUG: "1", NODE_OPTIONS: `--require=${JSON.stringify(crash)}` });
  expect(await sheafOnTerminal(own, ["check", save("a.ifc", rental())]).done).toMatchObject({
    status: 1,
    text: expect.stringMatching(/Caused by: .*at process.boom.*READER_CRASHED/s),
  });
});
