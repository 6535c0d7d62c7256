// Events and backups, with real processes that are killed. These checks have servers of their own.
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { EventSourceParserStream } from "eventsource-parser/stream";
import { beforeAll, expect, test } from "vitest";
import { startS3 } from "../support/s3.ts";
import { eventually, pick, Sheaf, startOwnServers } from "../support/sheaf.ts";
import { hall, save, scratch } from "../support/step.ts";

const FILES = 60;
const folder = join(scratch, "backup");
let sheaf, token;

function batch(name, count) {
  mkdirSync(join(scratch, name));
  for (let index = 0; index < count; index++) {
    const text = hall(30, index + 1).replaceAll("'00000000", `'0${name.slice(0, 3)}${String(index).padStart(4, "0")}`);
    save(`${name}/${name}-${index}.ifc`, index % 20 === 7 ? text.slice(0, 900) : text);
  }
  return join(scratch, name);
}
const all = async (on, ...words) => JSON.parse((await on.run(...words, "--format", "json")).stdout);

beforeAll(async () => {
  sheaf = new Sheaf({ SHEAF_LOCK_SECONDS: "2" }, (await startOwnServers()).settings);
  token = (await sheaf.run("token", "create", "feed", "--role", "admin")).stdout.trim();
});

test("with two workers, kills and a reader that reconnects, no event is missed or doubled", async () => {
  const received = [];
  let server = await sheaf.serve("--no-worker");
  let isReading = true;
  /** Takes three events from each connection, and then drops it. */
  async function readSome() {
    const headers = {
      authorization: `Bearer ${token}`,
      accept: "text/event-stream",
      "last-event-id": received.at(-1)?.id ?? 0,
    };
    const { body } = await fetch(`${server.url}/api/events`, { headers, signal: AbortSignal.timeout(3_000) });
    for await (const { data } of body.pipeThrough(new TextDecoderStream()).pipeThrough(new EventSourceParserStream()))
      if (received.push(JSON.parse(data)) % 3 === 0) return;
  }
  const reading = (async () => {
    while (isReading) await readSome().catch(() => sleep(100));
  })();
  const following = sheaf.start("events", "--follow", "--format", "json");
  const workers = [await sheaf.worker(), await sheaf.worker()];
  await sheaf.import(batch("first", FILES), "--detach");
  for (const [index, count] of [5, 18, 31, 44].entries()) {
    await eventually(() => expect(received.length).toBeGreaterThan(count));
    await workers[index % 2].stop("SIGKILL");
    workers[index % 2] = await sheaf.worker();
    if (index !== 1) continue;
    await server.stop("SIGKILL");
    server = await sheaf.serve("--no-worker");
  }
  await eventually(() => expect(received).toHaveLength(FILES + 1));
  await eventually(async () => expect(await all(sheaf, "jobs", "--status", "running")).toEqual([]));
  isReading = false;
  await reading;

  expect(received).toEqual(await all(sheaf, "events"));
  expect(received.map(({ id }) => id)).toEqual(received.map((_, index) => index + 1));
  const imported = received.filter(({ action }) => action === "imported");
  expect(pick(imported, "model", "revision").sort()).toEqual(
    pick(await sheaf.rows("models"), "model", "revision").sort(),
  );
  expect([imported.length, new Set(received.map(({ model }) => model)).size]).toEqual([FILES - 3, FILES + 1]);
  const { status, stdout } = await following.stop("SIGINT");
  expect([
    status,
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  ]).toEqual([0, received]);

  const removal = await server.call(server.modelPath("first-0.ifc"), {
    method: "DELETE",
    headers: { authorization: `Bearer ${token}` },
  });
  expect(removal.status).toBe(204);
  await eventually(() => expect(server.stderr()).toMatch(/"DELETE".*"actor":"feed".*"model":"first-0.ifc"/));
  expect(server.stderr()).not.toContain(token);
  await Promise.all([...workers, server].map((one) => one.stop()));
});

test("a backup beside imports is of one moment, and one that is killed leaves the one before it", async () => {
  const importing = sheaf.here("import", batch("second", FILES));
  await eventually(async () => expect((await sheaf.rows("models")).length).toBeGreaterThan(FILES));
  const made = JSON.parse((await sheaf.run("backup", folder, "--json")).stdout);
  await importing;
  const events = (await all(sheaf, "events")).slice(0, made.events);
  expect(made.models).toBe(events.filter(({ action }) => action === "imported").length - 1);

  const list = readFileSync(join(folder, "backup.jsonl"));
  await sheaf.import(save("large.ifc", hall(2, 1).replace("DATA;", `DATA;/* ${"x".repeat(100e6)} */`)));
  const cut = sheaf.start("backup", folder);
  while (readdirSync(join(folder, "files/incoming")).length === 0) await sleep(2);
  await cut.stop("SIGKILL");
  expect(readFileSync(join(folder, "backup.jsonl")).equals(list)).toBe(true);
  await sheaf.here("remove", "large.ifc");
  expect(await sheaf.run("backup", folder)).toMatchObject({ status: 0, stdout: expect.stringContaining("113 models") });
});

test("a recovery into S3 that is killed can be run again, and gives the same Sheaf", async () => {
  const s3 = await startS3();
  const recovered = new Sheaf(s3.settings, (await startOwnServers()).settings);
  await recovered.run("token", "create", "installer", "--role", "admin");
  const cut = recovered.start("recover", folder);
  await eventually(async () =>
    expect((await recovered.cypher("MATCH (m:Model) RETURN m.name")).length).toBeGreaterThan(5),
  );
  await cut.stop("SIGKILL");
  expect((await recovered.run("query", "portfolio")).stderr).toContain("[RECOVERY_UNFINISHED]");
  expect(await recovered.run("recover", folder)).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("113 models"),
  });

  for (const words of [
    ["models", "--revisions"],
    ["query", "rollup"],
    ["query", "changes"],
  ])
    expect(await all(recovered, ...words)).toEqual(await all(sheaf, ...words));
  const events = await all(recovered, "events");
  expect([events.slice(0, -1), events.at(-1).detail]).toEqual([
    await all(sheaf, "events"),
    expect.stringContaining("installer"),
  ]);
  expect([await recovered.strays(), existsSync(join(recovered.env.SHEAF_HOME, "files"))]).toEqual([0, false]);
  const server = await recovered.serve("--no-worker");
  const path = `/api/portfolios/${sheaf.portfolio}/models/first-1.ifc/file`;
  const file = await server.call(path, { headers: { authorization: `Bearer ${token}` } });
  expect([await file.text(), (await server.call(path)).status]).toEqual([
    readFileSync(join(scratch, "first/first-1.ifc"), "utf8"),
    401,
  ]);
  expect((await recovered.run("recover", folder)).stderr).toContain("REFUSED");
});
