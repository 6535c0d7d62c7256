import { findRevision, findSameBuilding } from "@sheaf/graph";
import { pick, unique } from "../support/sheaf.ts";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { InProcess } from "../support/in-process.ts";
import { guid, rental, save, scratch, step, zip } from "../support/step.ts";

const warningsOf = async (sheaf, query) => pick((await sheaf.answer(query)).warnings, "message").join("\n");

test("the same content is unchanged; other content is the next revision, and the old nodes go", async () => {
  const sheaf = new InProcess();
  const outcome = async (file) => pick(await sheaf.import(save("tower.ifc", file)), "model", "status", "revision")[0];
  expect(await outcome(rental(0.6))).toEqual(["tower.ifc", "imported", 1]);
  expect(await outcome(rental(0.6))).toEqual(["tower.ifc", "unchanged", 1]);
  expect(await outcome(rental(0.5))).toEqual(["tower.ifc", "imported", 2]);
  const forced = await sheaf.command.import(save("tower.ifc", rental(0.5)), "--force");
  expect(pick(forced, "model", "status", "revision")).toEqual([["tower.ifc", "imported", 3]]);
  expect(await sheaf.totals("tower.ifc")).toEqual({ Lettable: 100, "Tenant A": 60, "Tenant B": 40 });
  const revisions = await sheaf.cypher(`MATCH (:Model {portfolio: $portfolio})<-[:REVISION_OF]-(r)
    RETURN r {.number, .fileName, .schema, .readerVersion} AS r, COUNT { (n:IfcObjectDefinition {revision: r.id}) } AS nodes ORDER BY r.number`);
  expect(revisions).toEqual(
    [0, 0, 7].map((nodes, index) => ({
      nodes,
      r: { number: index + 1, fileName: "tower.ifc", schema: "IFC4", readerVersion: expect.any(Number) },
    })),
  );
  const types =
    await sheaf.cypher(`MATCH (:Model {portfolio: $portfolio})-[:CURRENT]->(r), (s:IfcSpace {revision: r.id})-[m:MEMBER_OF]->()
    RETURN DISTINCT [value IN [s.stepId, m.depth, m.weight, s.area] | valueType(value)] AS types`);
  expect(types).toEqual([{ types: ["INTEGER NOT NULL", "INTEGER NOT NULL", "FLOAT NOT NULL", "FLOAT NOT NULL"] }]);
});

test("a bad file fails at once, leaves its model as it was, and does not stop the others", async () => {
  const sheaf = new InProcess();
  await sheaf.import(save("a.ifc", rental()));
  const before = await sheaf.dump("a.ifc");
  const paths = [
    save("a.ifc", rental().slice(0, 900)),
    save("x/same.ifc", rental()),
    save("y/same.ifc", rental(0.1)),
    join(scratch, "absent.ifc"),
    save("good.ifc", rental()),
  ];
  const { status, stdout } = await sheaf.command.here("import", ...paths, "--json");
  expect([status, JSON.parse(stdout).map((row) => row.error?.code ?? row.status)]).toEqual([
    1,
    ["TRUNCATED", "NAME_CLASH", "NAME_CLASH", "NOT_FOUND", "imported"],
  ]);
  expect(await sheaf.dump("a.ifc")).toEqual(before);
  expect(pick(await sheaf.jobs({ status: "failed" }), "code", "attempts")).toEqual([["TRUNCATED", 1]]);
});

test("a folder's models are named by their paths, an archive's by their entries, and other files are counted", async () => {
  const sheaf = new InProcess();
  const files = {
    "north/tower.ifc": rental(),
    "north/._tower.ifc": "side file",
    "notes.txt": "hello",
    "photos.zip": await zip({ "a.txt": "x" }),
    "no extension": gzipSync(rental()),
    "site.zip": await zip({ "a.ifc": rental(), "süd/b.ifc": rental(0.5), "cut.ifc": rental().slice(0, 500) }),
  };
  for (const [name, content] of Object.entries(files)) save(`site/${name}`, content);
  symlinkSync(join(scratch, "site"), join(scratch, "site/north/loop"));
  const { stdout, stderr } = await sheaf.command.here("import", join(scratch, "site"), "--json");
  expect(pick(JSON.parse(stdout), "model", "status")).toEqual([
    ["no extension", "imported"],
    ["north/tower.ifc", "imported"],
    ["site.zip/a.ifc", "imported"],
    ["site.zip/cut.ifc", "failed"],
    ["site.zip/süd/b.ifc", "imported"],
  ]);
  expect(stderr).toContain("Skipped 3 files");
  expect((await sheaf.totals("site.zip/süd/b.ifc"))["Tenant A"]).toBe(60);
});

test("oversized names, GlobalIds and property names, and text that looks like Cypher, are written", async () => {
  const sheaf = new InProcess();
  const long = "東".repeat(40_000);
  const name = "`}) DETACH DELETE n // \\u0060 $x";
  const properties = `#11=IFCPROPERTYSINGLEVALUE('${long}\\X\\00',$,IFCREAL(1.),$);#12=IFCPROPERTYSINGLEVALUE('\`',$,IFCREAL(2.),$);#13=IFCPROPERTYSET(@,$,'${name}',$,(#11,#12));`;
  const file = step([
    `#10=IFCZONE('${long}',$,'${long}');`,
    properties,
    "#14=IFCRELDEFINESBYPROPERTIES(@,$,$,$,(#10),#13);",
  ]);
  expect(pick(await sheaf.command.import(save("long.ifc", file), "--model", name), "status")).toEqual([["imported"]]);
  const { node } = (await sheaf.dump(name)).nodes[1];
  expect([node.name, node.fullGlobalId, node[`${name}.\``]]).toEqual([long, long, 2]);
});

test("the summary counts findings and shows the errors; check gives the same rows with no server", async () => {
  const sheaf = new InProcess();
  const path = save("faulty.ifc", rental().replace("(#10),$,#40", "(#10,#99),$,#40").replace(guid(20), "short"));
  expect((await sheaf.command.here("import", path)).stdout).toMatch(
    /2 findings \(1 error\)\n +DANGLING_REFERENCE: .*#99/,
  );
  const offline = sheaf.command.with({ NEO4J_URI: "", REDIS_URL: "", PATH: "" });
  const checked = await offline.run("check", path, "--json");
  expect(checked.status).toBe(1);
  expect(JSON.parse(checked.stdout)).toEqual(
    (await sheaf.query("findings")).map((row) => ({ ...row, portfolio: "default" })),
  );
  expect(await offline.run("check", save("sound.ifc", rental()), "--json")).toMatchObject({
    status: 0,
    stdout: "[]\n",
  });
  expect(await offline.run("check", save("cut.ifc", "ISO-10303-21;"))).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("TRUNCATED"),
  });
  expect(await warningsOf(sheaf, "rollup")).toMatch(/rests on a model with errors: .*faulty.ifc/);
});

test("a second copy of a building in one portfolio is reported, and its next revision alone is not", async () => {
  const sheaf = new InProcess();
  await sheaf.import(save("one.ifc", rental()));
  await sheaf.import(save("one.ifc", rental(0.5)));
  await sheaf.import(save("two.ifc", rental()));
  expect(pick(await sheaf.query("findings"), "model", "code", "message")).toEqual([
    ["two.ifc", "SAME_BUILDING", expect.stringContaining('"one.ifc" (3 of 3)')],
  ]);
  expect(await warningsOf(sheaf, "portfolio-rollup")).toMatch(/may count twice.*two.ifc/);
});

test("the look for copies stops early only once the warning is certain", async () => {
  const sheaf = new InProcess();
  const copy = rental().replaceAll("'0000000000", `'${unique("0").replace("-", "_")}`);
  const saveCopy = (_, index) => save(`${sheaf.portfolio}/copy-${index}.ifc`, copy);
  await sheaf.import(Array.from({ length: 14 }, saveCopy));
  const look = (firstLook) =>
    sheaf.use(async ({ graph }) => {
      const key = sheaf.key("copy-0.ifc");
      return findSameBuilding(graph, { nodesId: (await findRevision(graph, key)).id, key, building: null }, firstLook);
    });
  const [few, enough] = [await look(3n), await look(12n)];
  expect([few.twins.length, enough.twins]).toEqual([13, null]);
  expect(pick([...few.findings, ...enough.findings], "code")).toEqual([["SAME_BUILDING"], ["SAME_BUILDING"]]);
  expect(await warningsOf(sheaf, "portfolio-rollup")).toMatch(/may count twice/);
});

test("detached jobs wait for a worker; a failed one can be retried; a removed model leaves nothing", async () => {
  const sheaf = new InProcess();
  const [{ status, job }] = await sheaf.import(save("later.ifc", rental()), { detach: true });
  expect([status, await sheaf.models()]).toEqual(["queued", []]);
  await sheaf.with({ SHEAF_MAX_OBJECTS: "3" }).import(save("small.ifc", step([])));
  await expect.poll(async () => (await sheaf.job(job)).status, { timeout: 60_000 }).not.toBe("running");
  const worker = await sheaf.command.with({ SHEAF_MAX_OBJECTS: "3" }).worker();
  await expect.poll(async () => (await sheaf.job(job)).status, { timeout: 60_000 }).toBe("failed");
  expect((await sheaf.command.run("jobs", "--status", "failed")).stdout).toContain("LIMIT_EXCEEDED");
  expect((await worker.stop()).status).toBe(0);
  expect(await sheaf.command.run("retry", job)).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^imported .*later.ifc/),
  });

  const [{ id }] = await sheaf.cypher(
    "MATCH (:Model {portfolio: $portfolio, name: 'later.ifc'})-[:CURRENT]->(r) RETURN r.id AS id",
  );
  await sheaf.remove("later.ifc");
  expect(await sheaf.cypher("MATCH (n) WHERE n.revision = $id OR n.id = $id RETURN n", { id })).toEqual([]);
  expect(pick(await sheaf.models(), "model")).toEqual([["small.ifc"]]);
  expect(await sheaf.command.here("remove", "smal.ifc")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Did you mean "small.ifc"'),
  });
});

test("texts of every length reach the graph as they are, wherever the driver's chunks break", async () => {
  const sheaf = new InProcess();
  const names = ["", "ü", "Ā", "€", "😀"].flatMap((ending) =>
    Array.from({ length: 300 }, (_, length) => `${"Wall-0123456789".repeat(20).slice(0, length)}${ending}`),
  );
  await sheaf.command.import(
    save("texts.ifc", step(names.map((name, index) => `#${10 + index}=IFCWALL(@,$,'${name}');`))),
  );
  const stored =
    await sheaf.cypher(`MATCH (:Model {portfolio: $portfolio})-[:CURRENT]->(r), (n:IfcWall {revision: r.id})
    RETURN n.name AS name ORDER BY n.stepId`);
  expect(stored.map(({ name }) => name)).toEqual(names);
});

test("a file that is indexed ahead lends its index to no other job that waits", async () => {
  const sheaf = new InProcess();
  await sheaf.import(save("waiting.ifc", `/* ${"moved ".repeat(50)} */${rental(0.25)}`), { detach: true });
  await sheaf.command.import(save("own.ifc", rental(0.6)));
  expect([await sheaf.totals("waiting.ifc"), await sheaf.totals("own.ifc")]).toEqual([
    { Lettable: 100, "Tenant A": 55, "Tenant B": 45 },
    { Lettable: 100, "Tenant A": 62, "Tenant B": 38 },
  ]);
});
