// A new share sheet changes the nodes that are there. The result must be that of a whole import.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { InProcess } from "../support/in-process.ts";
import { relay } from "../support/relay.ts";
import { eventually, pick } from "../support/sheaf.ts";
import { assign, rental, save, space } from "../support/step.ts";

const EXTRAS = [
  // A terrace, an outline of the offices, a group that holds a zone, a system that holds none, and a fault.
  space(60, "Terrace", 8).replace("INTERNAL", "EXTERNAL"),
  "#70=IFCSPATIALZONE(@,$,'Offices');#71=IFCRELREFERENCEDINSPATIALSTRUCTURE(@,$,$,$,(#10,#20),#70);",
  ["#72=IFCGROUP(@,$,'Everything');", assign(73, [42], 72)],
  ["#74=IFCVALVE(@,$,'Valve');#75=IFCSYSTEM(@,$,'Heating');", assign(76, [74, 999], 75)],
  "#77=IFCRELCONTAINEDINSPATIALSTRUCTURE(@,$,$,$,(#74),#10);",
  "#80=IFCPROPERTYSINGLEVALUE('Desks',$,IFCINTEGER(4),$);#81=IFCPROPERTYSET(@,$,'Use',$,(#80));#82=IFCRELDEFINESBYPROPERTIES(@,$,$,$,(#20),#81);",
];
const walls = (count) => Array.from({ length: count }, (_, index) => `#${1000 + index}=IFCWALL(@);`);

const SHEETS = [
  "zone,member,share,from\nTenant A,Corridor,none,2026-01-01\nCafé,Corridor,60%,\nLettable,Café,,\n,Terrace,exclude,\n,Office A,exclude,",
  "zone,member,where,share\nDesks {Use.Desks},,Use.Desks = 4,\nTenant A,Offices,,\nTenant A,Corridor,,by area\nTenant B,Corridor,,by area",
  undefined,
];

const sheaf = new InProcess();
let server;
beforeAll(async () => {
  server = await sheaf.serve();
});

const setSheet = (model, sheet) => server.send(`${server.modelPath(model)}/shares`, sheet, sheet ? "PUT" : "DELETE");

async function everythingOf(model) {
  const [{ revision, projects }] = await sheaf.cypher(
    `MATCH (m:Model {portfolio: $portfolio, name: $model})-[:CURRENT]->(r)
     RETURN r {.*, id: null, job: null, number: null, importedAt: null} AS revision,
       [(m)<-[:REVISION_OF]-(any)-[:HAS_PROJECT]->(p) | [any = r, p.revision = r.id]] AS projects`,
    { model },
  );
  const home = sheaf.env.SHEAF_HOME;
  const stored = readdirSync(home, { recursive: true }).find((name) => name.endsWith(revision.snapshot));
  revision.snapshot = JSON.parse(gunzipSync(readFileSync(join(home, stored))));
  return { revision, projects, findings: await server.query("findings", { model }), ...(await sheaf.dump(model)) };
}

describe.each([
  ["small", 0],
  ["large", 5_100],
])("a %s model", (model, size) => {
  const file = rental(0.6, [EXTRAS, walls(size)]).replace(/'0{20}(\d\d)'/g, `'${model}${"0".repeat(15)}$1'`);

  test("has after each sheet the graph, findings and snapshot of a whole import, without being read", async () => {
    await server.upload(model, file);
    for (const sheet of SHEETS) {
      const { outcomes } = await setSheet(model, sheet);
      expect(outcomes).toMatchObject([{ status: "imported" }]);
      expect(outcomes[0].seconds).not.toHaveProperty("writing");
      const regrouped = await everythingOf(model);
      expect((await server.send(`${server.modelPath(model)}?force=true`, file)).outcomes[0].seconds).toHaveProperty(
        "writing",
      );
      expect(regrouped).toEqual(await everythingOf(model));
    }
    const ids = await sheaf.cypher(
      "MATCH (:Model {portfolio: $portfolio, name: $model})<-[:REVISION_OF]-(r) RETURN DISTINCT r.id",
      { model },
    );
    expect(ids).toHaveLength(7);
  });

  test("never answers from half of two sheets", async () => {
    const sheetOf = (share) =>
      `zone,member,share\nLettable,N${share},\nN${share},Corridor,${share}%\nTenant A,Corridor,${60 - share}%`;
    await setSheet(model, sheetOf(10));
    const seen = new Set();
    let isChanging = true;
    const ask = async () =>
      seen.add(String(pick(await server.query("rental-shares", { model, within: "Lettable" }), "group", "area")));
    async function keepAsking() {
      while (isChanging) await ask();
    }
    const asking = keepAsking();
    for (let round = 0; round < 10; round++) {
      await setSheet(model, sheetOf(round % 2 ? 10 : 50));
      // On a busy machine, the other asking may miss a sheet altogether.
      await ask();
    }
    isChanging = false;
    await asking;
    expect([...seen].sort()).toEqual(["N10,2,Tenant A,60,Tenant B,38", "N50,10,Tenant A,52,Tenant B,38"]);
  });

  test("keeps its nodes when the reply to the change is lost", async () => {
    const own = new InProcess();
    const link = await relay(own.env.NEO4J_URI);
    const path = save(`${model}.ifc`, file);
    await own.import(path, { model: "m" });
    const relayed = own.with({ NEO4J_URI: link.url });
    onTestFinished(() => relayed.close());
    await relayed.worker();
    const held = link.hold("publish");
    const [{ job }] = await own.import(path, {
      model: "m",
      shares: save("one.csv", "zone,member\nMine,Office A"),
      detach: true,
    });
    await (await held).loseReply();
    await eventually(async () => expect((await own.job(job)).status).toBe("imported"));
    expect([(await own.totals("m")).Mine, (await own.dump("m")).nodes.length]).toEqual([50, 13 + size]);
    expect(pick(await own.models(), "revision")).toEqual([[2]]);
  });
});
