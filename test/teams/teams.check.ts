// A token closes a whole graph, and a recovery needs an empty one, so these checks have servers of their own. They run in order.
import { cpSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  backUp,
  catalogue,
  createToken,
  diffRevisions,
  exampleValues,
  recover,
  remove,
  rename,
  restoreRevision,
  revokeToken,
  setLeases,
  tokensTable,
} from "@sheaf/library";
import { beforeAll, describe, expect, test } from "vitest";
import { apiClient } from "../support/api-client.ts";
import { cellsOf, expectSound, launch, openPage, skipWithoutBrowser } from "../support/browser.ts";
import { codesOf, InProcess } from "../support/in-process.ts";
import { eventually, pick, startOwnServers } from "../support/sheaf.ts";
import { rental, scratch, space, step, zone, assign } from "../support/step.ts";

/** Each name of the other team has this word, and nothing that is sent with the token of ours has. */
const SECRET = "qzsecret";
const secretModel = step([
  space(10, `Room ${SECRET}`, 77),
  zone(20, `Tenant ${SECRET}`),
  assign(21, [10], 20),
  `#30=IFCPROPERTYSINGLEVALUE('Rent',$,IFCREAL(5.),$);#31=IFCPROPERTYSET(@,$,'Pset_${SECRET}',$,(#30));`,
  "#32=IFCRELDEFINESBYPROPERTIES(@,$,$,$,(#10),#31);",
]);

let servers, ours, theirs, server, theirJobs;
const clients = {};
const inPortfolio = (portfolio) => {
  const sheaf = new InProcess({}, servers);
  sheaf.command.portfolio = portfolio;
  return sheaf;
};
async function clientFor(name, role, portfolios?) {
  const { token } = await ours.use(createToken, { name, role, portfolios });
  const client = { ...apiClient(server.url, "ours", token), token };
  await eventually(async () => expect((await client.call("/api/me")).status).toBe(200));
  return client;
}
const statusOf = async (client, path, method = "GET", body?) =>
  (await client.call(path, { method, body: body && JSON.stringify(body) })).status;

beforeAll(async () => {
  ({ settings: servers } = await startOwnServers());
  ours = inPortfolio("ours");
  theirs = ours.with({});
  theirs.command.portfolio = `team-${SECRET}`;
  server = await ours.serve();
  // Both teams have this very file.
  await theirs.put(`tower-${SECRET}`, rental());
  await ours.put("tower", rental());
  theirJobs = [
    await theirs.put(`model-${SECRET}`, secretModel),
    await theirs.put(`model-${SECRET}`, "ISO-10303-21;"),
    await theirs.setFacts(`building,region-${SECRET}\nmodel-${SECRET},North`, `${SECRET}.csv`),
    await theirs.put(`gone-${SECRET}`, secretModel),
  ];
  await theirs.use(remove, theirs.key(`gone-${SECRET}`), { isRestorable: true });
});

describe("tokens", () => {
  test("the API is open until the first is made, and only its hash is stored", async () => {
    expect(await server.json("/api/me")).toMatchObject({ role: "admin", portfolios: null });
    clients.admin = await clientFor("root admin", "admin");
    await eventually(async () => expect((await server.call("/api/models")).status).toBe(401));
    expect(await server.json("/healthz")).toMatchObject({ needsToken: true });
    const stored = JSON.stringify(await ours.cypher("MATCH (n:SheafToken|SheafEvent) RETURN properties(n)"));
    expect(stored).toContain("root admin");
    expect(stored).not.toContain(clients.admin.token.slice(6, 30));
    for (const role of ["read", "write"]) clients[role] = await clientFor(`our ${role}`, role, ["ours"]);
    clients.ourAdmin = await clientFor("our admin", "admin", ["ours", "our annex"]);
    await clientFor(`reader ${SECRET}`, "read", [theirs.portfolio]);
  });

  test("no operation and no query shows a trace of another team's portfolio", async () => {
    const client = clients.ourAdmin;
    const { paths } = await client.json("/api/openapi.json");
    // These are near the other team's names, so that a suggestion would give those away.
    const near = { model: "model-qzsecre", name: "qzsecre.csv", object: "Room qzsecre", within: "Tenant qzsecre" };
    const values = {
      ...near,
      text: "Room",
      by: "Pset_qzsecre.Rent",
      table: "properties",
      stepId: 10,
      id: theirJobs[1].job,
    };
    let asked = 0;
    for (const [path, methods] of Object.entries(paths)) {
      for (const [method, { parameters = [] }] of Object.entries(methods)) {
        const names = (test) => parameters.filter((one) => one.in === "query" && test(one)).map(({ name }) => name);
        async function send(portfolio, more = {}) {
          const given = { ...values, portfolio };
          const query = Object.fromEntries(names(({ required }) => required).map((name) => [name, given[name]]));
          if (names(({ name }) => name === "format").length > 0)
            query.format = path.includes("dump") ? "csv" : "answer";
          const url = `${path.replace(/\{(\w+)\}/g, (_, name) => given[name])}?${new URLSearchParams({ ...query, ...more })}`;
          const response = await client.call(url, { method: method.toUpperCase() });
          asked++;
          return { status: response.status, text: JSON.stringify([...response.headers]) + (await response.text()) };
        }
        const takes = (name) => names((one) => one.name === name).length > 0;
        const variants = [{}, ...["model", "by"].filter(takes).map((name) => ({ [name]: values[name] }))];
        for (const more of method === "put" ? [] : variants) {
          const { status, text } = await send("ours", more);
          expect(text, `${method} ${path}`).not.toContain(SECRET);
          expect(status, `${method} ${path}: ${text}`).toBeLessThan(500);
          if (path.includes("{id}")) expect(status, path).toBe(404);
        }
        if (!path.includes("{portfolio}") && !takes("portfolio")) continue;
        const naming = (portfolio) => send(portfolio, takes("portfolio") ? { portfolio } : {});
        const [existing, missing] = [await naming(theirs.portfolio), await naming("no such portfolio")];
        expect([existing.status, missing.status], path).toEqual([403, 403]);
        expect(existing.text.replace(/^.*\]\]/, "")).toBe(missing.text.replace(/^.*\]\]/, ""));
      }
    }
    expect(asked).toBeGreaterThan(4 * catalogue.names.length);
  });

  test("counts, keys and caches are a team's own, also straight after an admin has asked", async () => {
    const { admin, read } = clients;
    const answer = (client, path) => client.json(`/api/queries/${path}format=answer`);
    expect(JSON.stringify(await answer(admin, "rollup?"))).toContain(SECRET);
    expect(codesOf(await answer(admin, "rollup?"))).toContain("UPLOAD_FAILED");
    expect(await answer(read, "rollup?")).toMatchObject({ count: 3, warnings: [] });
    expect(await read.json("/api/dashboard/totals")).toMatchObject({ models: 1, area: 100, failedUploads: [] });
    const countOf = async (client, path) => Number((await client.call(path)).headers.get("x-total-count"));
    for (const list of ["/api/models", "/api/jobs", "/api/events"]) {
      expect(await countOf(read, list)).toBe(await countOf(admin, `${list}?portfolio=ours`));
      expect(await countOf(read, list)).toBeLessThan(await countOf(admin, list));
    }
    const theirKey = `objects?show=pset_${SECRET}.rent&`;
    expect([codesOf(await answer(read, theirKey)), codesOf(await answer(admin, theirKey))]).toEqual([
      ["UNKNOWN_KEY"],
      ["UPLOAD_FAILED"],
    ]);
    const etag = (await admin.call("/api/portfolios")).headers.get("etag");
    const headers = { authorization: `Bearer ${read.token}`, "if-none-match": etag };
    expect(await read.json("/api/portfolios", { headers })).toEqual([{ portfolio: "ours", models: 1 }]);
    await eventually(async () => expect(await statusOf(read, `${read.modelPath("tower")}/floor-plans`)).toBe(200));
  });

  test("an admin of some portfolios makes and revokes no token that reaches further", async () => {
    const { ourAdmin } = clients;
    const make = (body) => ourAdmin.json("/api/tokens", { method: "POST", body: JSON.stringify(body) });
    expect(await make({ name: "a", role: "admin" })).toMatchObject({ portfolios: ["ours", "our annex"] });
    expect((await make({ name: "b", role: "read", portfolios: ["other"] })).error.code).toBe("FORBIDDEN");
    expect((await make({ name: "a", role: "read" })).error.code).toBe("REFUSED");
    expect((await make({ name: "c", role: "read", expires: "2020-01-01" })).error.code).toBe("BAD_USAGE");
    expect(await statusOf(ourAdmin, "/api/tokens/root%20admin", "DELETE")).toBe(404);
    expect([await statusOf(ourAdmin, "/metrics"), await statusOf(ourAdmin, "/api/prune", "POST")]).toEqual([403, 403]);
    expect(await statusOf(ourAdmin, "/api/tokens/a", "DELETE")).toBe(204);
  });

  test("a token that is revoked or expires stops working, and its stream ends", async () => {
    const leaving = await clientFor("leaving", "read");
    const stream = await leaving.call("/api/events?follow=true");
    await ours.use(revokeToken, "leaving");
    expect(await stream.text()).toContain('"action":"imported"');
    expect(await statusOf(leaving, "/api/models")).toBe(401);
    const expiring = await clientFor("expiring", "read");
    await ours.cypher("MATCH (t:SheafToken {name: 'expiring'}) SET t.expiresAt = '2020-01-01T00:00:00.000Z'");
    await eventually(async () =>
      expect((await expiring.json("/api/me")).error.message).toContain("expired on 2020-01-01"),
    );
  });
});

describe("the page", () => {
  skipWithoutBrowser();

  test("shows who is signed in, hides what the role may not do, and lets an admin make and revoke a token", async () => {
    const browser = await launch();
    const [admin, reader] = [await openPage(browser, server.url), await openPage(browser, server.url)];
    async function signIn(page, token, path) {
      await page.goto(path);
      await page.getByLabel("Token").fill(token);
      await page.keyboard.press("Enter");
    }
    await signIn(admin, clients.admin.token, "/tokens");
    await admin.getByLabel("Name").fill("auditor");
    await admin.getByLabel("ours", { exact: true }).check();
    await admin.getByRole("button", { name: "Make the token" }).click();
    const token = await admin.locator(".notice code").textContent();
    await expectSound(admin);

    await signIn(reader, token, "/");
    await reader.getByText("Signed in as auditor").waitFor();
    const changing = /Choose files|Upload|Remove|Rename|Restore|Retry|Letting|Tokens|Put into/;
    for (const path of [
      "/",
      "/jobs",
      "/activity",
      ...["revisions", "shares", "activity"].map((view) => `/model/${view}?portfolio=ours&model=tower`),
    ]) {
      await reader.goto(path);
      await expectSound(reader);
      expect(await reader.locator("a, button, label").filter({ hasText: changing }).allTextContents(), path).toEqual(
        [],
      );
    }
    expect((await cellsOf(reader.getByRole("table"))).map((cells) => cells.slice(2, 5))).toEqual([
      ["imported", "ours / tower", "1"],
    ]);

    admin.once("dialog", (dialog) => dialog.accept());
    await admin
      .getByRole("row", { name: /^auditor/ })
      .getByRole("button", { name: "Revoke" })
      .click();
    await reader.getByText("has been revoked").waitFor();
    await admin.getByRole("button", { name: "Sign out" }).click();
    await admin.getByRole("button", { name: "Sign in" }).waitFor();
    await browser.close();
  });
});

describe("a backup", () => {
  const folder = join(scratch, "backup");
  const wipe = () => ours.cypher("MATCH (n) WHERE NOT n:Sheaf OR n.name = 'events' DETACH DELETE n");
  const filesIn = (root) =>
    readdirSync(join(root, "files"), { recursive: true })
      .map((name) => join(root, "files", name))
      .filter((path) => statSync(path).isFile());
  let before;

  /** All that a Sheaf says. */
  async function look(sheaf) {
    const seen = { tokens: (await sheaf.use(tokensTable)).rows, events: await sheaf.events({ portfolio: undefined }) };
    seen.revisions = await sheaf.models({ portfolio: undefined, revisions: true });
    seen.diff = (await sheaf.use(diffRevisions, sheaf.key("Tower 2"), { from: 1 })).rows;
    seen.leases = await sheaf.query("occupancy", { model: "Tower 2", within: "Lettable" });
    seen.graph = await sheaf.dump("Tower 2");
    for (const query of catalogue.queries) {
      seen[query.name] = await sheaf.answer(query.name, { ...exampleValues(query), portfolio: undefined });
    }
    seen.changes = await sheaf.answer("changes", { portfolio: undefined, since: seen.events[3].at });
    seen.rollup = await sheaf.answer("portfolio-rollup", { portfolio: undefined });
    return seen;
  }

  test("copies only what the folder lacks or has damaged", async () => {
    await ours.put("annex", rental());
    await ours.remove("annex");
    await ours.setFacts("building,region\ntower,North");
    await ours.import("examples", { portfolio: "examples" });
    await ours.import(
      ["rooms", "heating"].map((part) => `examples/quay-works-${part}.ifc`),
      { portfolio: "examples", building: "Quay Works" },
    );
    await ours.setSheet(
      "tower",
      "zone,member,share\nTenant B,Corridor,none\nCafé,Corridor,40%\nCafé,Office B,0%\nLettable,Café,",
    );
    await ours.put("tower", rental().replace("'Corridor'", "'Hall'").replace("Office B", "Store"));
    await ours.use(setLeases, ours.key("tower"), {
      content: Buffer.from("unit,tenant,to\nTenant A,Bakery,2999-06-30"),
    });
    await ours.put("twin", rental());
    await ours.use(rename, ours.key("tower"), "Tower 2");
    const first = await ours.use(backUp, folder);
    expect(first).toMatchObject({ models: 9, revisions: 11, factSheets: 2, copiedFiles: first.files, lacking: [] });
    writeFileSync(filesIn(folder)[0], "x");
    expect(await ours.use(backUp, folder)).toMatchObject({ copiedFiles: 1 });
    before = await look(ours);
  });

  test("is refused by a Sheaf that has models, and where any file is damaged or missing, by that file's name", async () => {
    await expect(ours.use(recover, folder)).rejects.toMatchObject({
      code: "REFUSED",
      message: expect.stringContaining("9 models"),
    });
    await server.stop();
    await wipe();
    await expect(ours.use(backUp, folder)).rejects.toThrow(/holds a backup of a later state/);
    const flip = (path) =>
      writeFileSync(
        path,
        readFileSync(path).map((byte, index) => (index === 200 ? byte ^ 1 : byte)),
      );
    const copy = join(scratch, "copy");
    const list = join(copy, "backup.jsonl");
    for (const [damage, pathOf] of [
      [flip, () => filesIn(copy).find((path) => statSync(path).size > 200)],
      [rmSync, () => filesIn(copy)[1]],
      [flip, () => list],
      [(path) => writeFileSync(path, readFileSync(path, "utf8").replace(/.*\n$/, "")), () => list],
      [rmSync, () => list],
    ]) {
      cpSync(folder, copy, { recursive: true });
      const path = pathOf();
      damage(path);
      await expect(ours.use(recover, copy)).rejects.toMatchObject({
        code: "BAD_BACKUP",
        message: expect.stringContaining(path.split("/").at(-1)),
      });
    }
    writeFileSync(
      list,
      readFileSync(join(folder, "backup.jsonl"), "utf8").replace('"sheafBackup":1', '"sheafBackup":99'),
    );
    await expect(ours.use(recover, copy)).rejects.toMatchObject({ code: "NEWER_FORMAT" });
    expect(await ours.cypher("MATCH (n:Model|SheafToken|SheafEvent) RETURN n")).toEqual([]);
  });

  test("gives the same answers, revisions, diffs, tokens and events in another store, also after an interruption", async () => {
    const fresh = inPortfolio("ours");
    const stopping = new AbortController();
    const onProgress = () => stopping.abort();
    await expect(fresh.use(recover, folder, { signal: stopping.signal, onProgress })).rejects.toMatchObject({
      code: "INTERRUPTED",
    });
    expect(codesOf(await fresh.answer("portfolio", { portfolio: undefined }))).toContain("RECOVERY_UNFINISHED");
    await expect(fresh.use(backUp, join(scratch, "partial"))).rejects.toThrow(/recovery has not ended/);
    expect(await fresh.use(recover, folder)).toMatchObject({ models: 9, failed: [], isFinished: true, readAnew: 0 });
    expect(await look(fresh)).toEqual(before);
    expect(pick(before.leases, "tenant")).toContainEqual(["Bakery"]);

    const [revived] = await fresh.runJobs(restoreRevision, theirs.key(`gone-${SECRET}`));
    expect([revived.status, (await fresh.put("Tower 2", rental(0.1))).revision]).toEqual(["imported", 4]);
    expect(await fresh.use(backUp, folder)).toMatchObject({ models: 10, events: before.events.length + 2 });
    ours = fresh;
  });

  test("brings back models that were removed since, and no token that was revoked since; revoking all does not open the API", async () => {
    for (const { name } of (await ours.use(tokensTable)).rows) await ours.use(revokeToken, name);
    for (const key of await ours.models({ portfolio: undefined }))
      await ours.use(remove, { portfolio: key.portfolio, model: key.model });
    await ours.use(recover, folder);
    expect([(await ours.use(tokensTable)).rows, await ours.totals("twin")]).toEqual([
      [],
      { Lettable: 100, "Tenant A": 62, "Tenant B": 38 },
    ]);
    expect(pick(await ours.events({ model: "twin" }), "action")).toEqual([["imported"], ["removed"], ["restored"]]);
    expect(pick(await ours.query("changes"), "change")).toEqual([["added"], ["added"]]);
    expect((await (await ours.serve({ withWorker: false })).call("/api/models")).status).toBe(401);
  });
});
