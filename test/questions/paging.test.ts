// What keeps an answer over HTTP small and quick, however large the portfolio is.
import { catalogue, propertyNameWarnings, runQuery } from "@sheaf/library";
import { beforeAll, expect, test } from "vitest";
import { InProcess } from "../support/in-process.ts";
import { relay } from "../support/relay.ts";
import { eventually, pick } from "../support/sheaf.ts";
import { guid, space, step } from "../support/step.ts";

const sheaf = new InProcess();
const { portfolio } = sheaf;
let server;
beforeAll(async () => {
  server = await sheaf.serve({ withWorker: false });
  // Twelve offices of 1 to 12 m², each with a name of its own, and one without an area.
  const rooms = Array.from({ length: 12 }, (_, index) => space(100 + 10 * index, `R${index + 1}`, index + 1, "Office"));
  await sheaf.put("tower", step([rooms, space(500, "R0", undefined, "Office")]));
});
const rooms = (more) => `/api/queries/rooms?portfolio=${portfolio}&${more}`;

test("a query is sorted, filtered and narrowed before it is paged, and unknown values come last", async () => {
  expect(await server.json(rooms("sort=area&columns=space,area&limit=2&offset=11"))).toEqual([
    { space: "R12", area: 12 },
    { space: "R0", area: null },
  ]);
  const { count, rows } = await server.json(rooms("filter=r1&sort=-area&limit=2&format=answer"));
  expect([count, pick(rows, "space").flat()]).toEqual([4, ["R12", "R11"]]);
  expect((await server.json(rooms("sort=aera"))).error).toMatchObject({
    code: "BAD_USAGE",
    message: expect.stringContaining('"area"'),
  });
});

test("a chart has its eight largest stacks, and one part for all the others", async () => {
  const chart = await server.json(`/api/dashboard/area?portfolio=${portfolio}&by=use&across=name`);
  expect(chart).toMatchObject({
    bars: [{ value: "office", total: 78, missing: 1, parts: [12, 11, 10, 9, 8, 7, 6, 5, 10] }],
    stacks: ["R12", "R11", "R10", "R9", "R8", "R7", "R6", "R5"],
    furtherStacks: 5,
  });
});

test("a search finds the same with a model's search text as without, and a sheet's zone too", async () => {
  await sheaf.put("batch", step([space(900, "R1", 5, "Büro Süd")]), { priority: "low" });
  const find = async (text) => pick(await sheaf.query("search", { text }), "model", "member");
  const texts = await sheaf.cypher(
    "MATCH (m:Model {portfolio: $portfolio, name: 'batch'})-[:CURRENT]->(r) RETURN r.searchText AS text",
  );
  expect(texts[0].text).toContain("büro süd");
  for (const text of ["BÜRO S", "#900", guid(900)]) expect(await find(text), text).toEqual([["batch", "R1"]]);
  expect(await find("ifcspace")).toHaveLength(14);
  await sheaf.setSheet("batch", "zone,member\nBakery,R1");
  expect(await find("baker")).toEqual([["batch", "Bakery"]]);
  await sheaf.remove("batch");
});

test("an answer is compressed, and is not worked out again until something is written", async () => {
  const ask = (etag) => server.call(rooms(""), { headers: etag ? { "if-none-match": etag } : {} });
  let etag;
  // Other tests write to the same database.
  await eventually(async () => {
    const first = await ask();
    expect(first.headers.get("content-encoding")).toBe("gzip");
    etag = first.headers.get("etag");
    expect((await ask(etag)).status).toBe(304);
  });
  await sheaf.setFacts("where,use\nname = R12,plant");
  expect((await (await ask(etag)).json())[0]).toMatchObject({ space: "R12", use: "plant" });
});

test("a page of models counts them all", async () => {
  await sheaf.put("annex", step([space(900, "R1", 5)]));
  const { count, rows } = await server.json(`/api/models?portfolio=${portfolio}&limit=1&offset=1&format=answer`);
  expect([count, pick(rows, "model")]).toEqual([2, [["tower"]]]);
});

test("a question that is given up fails with the reason, and gives no part of its answer", async () => {
  const link = await relay(sheaf.env.NEO4J_URI);
  const relayed = sheaf.with({ NEO4J_URI: link.url });
  const leaving = new AbortController();
  const held = link.hold("read-scope");
  const asking = relayed.use(runQuery, catalogue.get("rooms"), { portfolio }, leaving.signal);
  const { release } = await held;
  leaving.abort(new Error("left"));
  release();
  await expect(asking).rejects.toThrow("left");
});

test("too many property names are warned of", async () => {
  const codesPast = async (many) => pick(await sheaf.use(({ graph }) => propertyNameWarnings(graph, many)), "code");
  expect([await codesPast(10), await codesPast(1e7)]).toEqual([[["MANY_PROPERTY_NAMES"]], []]);
});
