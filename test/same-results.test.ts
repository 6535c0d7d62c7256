// The command, the API and the library offer the same things, with the same results.
import { readFileSync } from "node:fs";
import { connect } from "../dist/index.js";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { InProcess } from "./support/in-process.ts";
import { eventually, pick } from "./support/sheaf.ts";
import { rental, save, scratch } from "./support/step.ts";

const sheaf = new InProcess();
const { portfolio } = sheaf;
const SHEET = "zone,member,share\nTenant A,Corridor,25%\nCafé,Corridor,35%\nLettable,Café,";
let library, server;

beforeAll(async () => {
  [library, server] = await Promise.all([connect({ settings: sheaf.env }), sheaf.serve({ withWorker: false })]);
  await library.import(save("tower.ifc", rental()), { portfolio, model: "tower" });
  await library.setShares("tower", save("shares.csv", SHEET), { portfolio });
  return () => library.close();
});

test.each([
  ["diff", ["diff", "tower"], "/diff", () => library.diff("tower", { portfolio })],
  ["the sheet to start from", ["shares", "tower"], "/shares", () => library.shares("tower", { portfolio })],
  [
    "the revisions",
    ["models", "--model", "tower", "--revisions"],
    "/revisions",
    () => library.models({ portfolio, model: "tower", revisions: true }),
  ],
])("%s is the same in all three", async (_, words, route, fromLibrary) => {
  const rows = await sheaf.command.rows(...words);
  expect(rows.length).toBeGreaterThan(1);
  expect(await server.json(server.modelPath("tower") + route)).toEqual(rows);
  expect(await fromLibrary()).toEqual(rows);
});

test("an export is the same in all three", async () => {
  const paths = ["command.ifc", "library.ifc"].map((name) => join(scratch, name));
  await sheaf.command.here("export", "tower", "--output", paths[0]);
  expect(await library.export("tower", paths[1], { portfolio })).toMatchObject({ zones: 1, assignments: 3 });
  const downloaded = await (await server.call(`${server.modelPath("tower")}/export`)).text();
  expect(downloaded).toContain("Caf\\X2\\00E9");
  expect(paths.map((path) => readFileSync(path, "utf8"))).toEqual([downloaded, downloaded]);
});

test("a check is the same in all three", async () => {
  const path = "test/cases/catalogue/cycle.ifc";
  const rows = JSON.parse((await sheaf.command.run("check", path, "--json")).stdout);
  expect(pick(rows, "code")).toEqual([["GROUP_CYCLE"]]);
  expect(await server.json("/api/check?fileName=cycle.ifc", { method: "POST", body: readFileSync(path) })).toEqual(
    rows,
  );
  expect(await library.check(path)).toEqual(rows);
});

test("a warning has its code at its end, and as a field of its own", async () => {
  const { warnings, warningDetails } = await library.query("allocation", { portfolio, model: "tower" });
  expect(warningDetails).toEqual([{ code: "SCHEMES_MIXED", message: expect.stringMatching(/are mixed\.$/) }]);
  expect(warnings).toEqual([`${warningDetails[0].message} [SCHEMES_MIXED]`]);
  const { headers } = await server.call(`/api/queries/allocation?portfolio=${portfolio}&model=tower`);
  expect(["sheaf-warnings", "sheaf-warning-codes"].map((name) => JSON.parse(headers.get(name)))).toEqual([
    warnings,
    ["SCHEMES_MIXED"],
  ]);
});

test("the library restores, removes, lists and retries, and rejects with a code", async () => {
  const area = async () => (await library.query("rollup", { portfolio, model: "m", group: "Tenant A" })).rows[0]?.total;
  await library.import(save("m.ifc", rental()), { portfolio, model: "m", shares: save("shares.csv", SHEET) });
  expect([await library.removeShares("m", { portfolio }), await area()]).toMatchObject([{ revision: 2 }, 62]);
  expect([await library.restore("m", 1, { portfolio }), await area()]).toMatchObject([{ revision: 3 }, 55]);
  const { job } = await library.setShares("m", save("bad.csv", "zone,member\nA,Nowhere"), { portfolio });
  expect(await library.jobs({ status: "failed" })).toMatchObject([{ id: job, code: "BAD_SHEET", kind: "import" }]);
  expect(await library.retry("all")).toMatchObject([{ job, status: "failed" }]);
  for (const misuse of [
    () => library.restore("m", undefined, { portfolio }),
    () => library.diff("m", { from: "1" }),
    () => library.export("m"),
    () => library.jobs({ kind: "x" }),
  ])
    await expect(misuse()).rejects.toMatchObject({ code: "BAD_USAGE" });
  await library.remove("m", { portfolio });
  expect(await library.cypher("MATCH (m:Model {portfolio: $portfolio}) RETURN m.name AS name", { portfolio })).toEqual([
    { name: "tower" },
  ]);
  for (const call of [
    library.diff("m", { portfolio }),
    library.export("tower", join(scratch, "absent/x.ifc"), { portfolio }),
  ].map((one) => one.catch(({ code }) => code)))
    expect(await call).toBe("NOT_FOUND");
  expect([await library.prune(), await server.json("/api/prune", { method: "POST" })]).toMatchObject([
    { jobs: 0 },
    { jobs: 0 },
  ]);
});

test("a floor plan that has failed is listed, counted and retried", async () => {
  const own = new InProcess();
  await own.import(save("plan.ifc", rental()));
  const limited = await own.with({ SHEAF_MAX_OBJECTS: "3" }).serve();
  const [failed] = await eventually(async () => {
    const jobs = await limited.json("/api/jobs?status=failed");
    expect(jobs).toMatchObject([{ kind: "floor-plans", model: "plan.ifc", code: "LIMIT_EXCEEDED" }]);
    return jobs;
  });
  const plans = () => limited.json(`${limited.modelPath("plan.ifc")}/floor-plans`);
  expect((await plans()).error.message).toContain(`sheaf retry ${failed.id}`);
  expect(await (await limited.call("/metrics")).text()).toMatch(
    /^sheaf_jobs\{kind="floor-plans",state="failed"\} 1$.*^sheaf_failed_jobs_total\{kind="floor-plans"\} 1$/ms,
  );
  await limited.stop();

  expect(await own.command.run("retry", failed.id)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^done /),
  });
  const server = await own.serve({ withWorker: false });
  expect((await server.json(`${server.modelPath("plan.ifc")}/floor-plans`)).storeys[0].spaces).toHaveLength(3);
  expect(pick(await server.json("/api/jobs"), "kind")).toEqual([["import"]]);
  expect(pick(await server.json("/api/jobs?kind=floor-plans"), "status")).toEqual([["done"]]);
  await server.stop();
});
