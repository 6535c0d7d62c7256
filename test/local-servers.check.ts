import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { pick, Sheaf, withOwnServers } from "./support/sheaf.ts";
import { rental, save, scratch } from "./support/step.ts";

async function listener(port = 0) {
  const server = createServer((socket) => socket.on("error", () => undefined).unref()).listen(port, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return server;
}

test("the local servers start once, keep their data, survive a stale record and a taken port, and stop", async () => {
  const sheaf = withOwnServers({ LC_ALL: "C" });
  sheaf.env.SHEAF_HOME += " Büro's #1";
  const recordOf = (name) => join(sheaf.env.SHEAF_HOME, name, "server.json");
  const read = (name) => JSON.parse(readFileSync(recordOf(name), "utf8"));

  // The three also race to migrate the new graph.
  const together = await Promise.all(
    ["a", "b", "c"].map((name) => sheaf.here("import", save(`${name}.ifc`, rental()))),
  );
  expect(together.map(({ status }) => status)).toEqual([0, 0, 0]);
  expect(together.flatMap(({ stderr }) => stderr.match(/Starting \w+ on 127.0.0.1/g) ?? [])).toHaveLength(2);
  expect([
    statSync(recordOf("neo4j")).mode & 0o777,
    statSync(join(sheaf.env.SHEAF_HOME, "redis/redis.conf")).mode & 0o777,
  ]).toEqual([0o600, 0o600]);
  const settings = await sheaf.cypher(
    "SHOW SETTINGS 'dbms.usage_report.enabled', 'client.allow_telemetry', 'server.http.enabled' YIELD value",
  );
  expect(pick(settings, "value").flat()).toEqual(["false", "false", "false"]);
  const { stdout } = await sheaf.run("status", "--json");
  for (const name of ["neo4j", "redis"]) expect(stdout).not.toContain(read(name).password);

  const before = { neo4j: read("neo4j"), redis: read("redis") };
  expect((await sheaf.run("down")).stdout).toContain("Stopped Neo4j and Redis");
  const bystander = spawn(process.execPath, ["-e", "setTimeout(() => {}, 600_000)"]);
  onTestFinished(() => void bystander.kill());
  for (const [name, record] of Object.entries(before))
    writeFileSync(recordOf(name), JSON.stringify({ ...record, process: { ...record.process, pid: bystander.pid } }));
  expect((await sheaf.run("down")).stdout).toContain("No local server");
  await listener(before.neo4j.port);
  const custom = join(sheaf.env.SHEAF_HOME, "neo4j/conf/custom.conf");
  writeFileSync(custom, "server.bolt.listen_address=:1");
  expect((await sheaf.run("up")).stderr).toMatch(/BAD_SETTING: Line 1 of .*custom.conf sets server.bolt/);
  writeFileSync(
    custom,
    "\ufeff# Mine\r\ndb.transaction.timeout = 100s\r\nserver.memory.pagecache.size=70m\r\nserver.memory.heap.max_size=400m",
  );
  expect(pick(await sheaf.rows("models"), "model").flat()).toEqual(["a.ifc", "b.ifc", "c.ifc"]);
  expect([read("neo4j").port === before.neo4j.port, bystander.exitCode, bystander.signalCode]).toEqual([
    false,
    null,
    null,
  ]);

  sheaf.driver = undefined;
  expect(
    await sheaf.cypher("SHOW SETTINGS 'db.transaction.timeout', 'server.memory.pagecache.size' YIELD value"),
  ).toEqual([{ value: "1m40s" }, { value: "70.00MiB" }]);
  await sheaf.cypher("MATCH (n:Sheaf) SET n.format = 99");
  expect(await sheaf.run("models")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/NEWER_FORMAT.*Upgrade Sheaf/),
  });

  // Without its marker, the graph is another program's.
  await sheaf.cypher("MATCH (n:Sheaf) DELETE n");
  await sheaf.cypher("DROP CONSTRAINT sheaf_model");
  expect((await sheaf.run("models")).stderr).toMatch(/DATABASE_IN_USE.*labels Model, Revision/);
  expect(await sheaf.cypher("SHOW CONSTRAINTS YIELD name WHERE name = 'sheaf_model'")).toEqual([]);
  await sheaf.run("down");
});

test("without Java or Maven, the message says what to install", async () => {
  const bin = join(scratch, "bin");
  mkdirSync(bin);
  const sheaf = withOwnServers({ PATH: bin, JAVA_HOME: "", SHEAF_CACHE: join(scratch, "cache") });
  expect(await sheaf.run("up")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/needs Java.*docker compose up/),
  });
  const folders = [
    ...(process.env.JAVA_HOME ? [join(process.env.JAVA_HOME, "bin")] : []),
    ...process.env.PATH.split(":"),
  ];
  symlinkSync(folders.map((folder) => join(folder, "java")).find(existsSync), join(bin, "java"));
  expect(await sheaf.run("up")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Install Maven.*docker compose up/),
  });
});

test("with servers in the settings nothing is started, and a closed port, a silent one or a wrong password is named", async () => {
  const sheaf = new Sheaf();
  const silent = await listener();
  const closed = await listener();
  const silentPort = silent.address().port;
  const closedPort = closed.address().port;
  closed.close();
  const faults = [
    [{ NEO4J_URI: `bolt://127.0.0.1:${closedPort}` }, /SERVER_UNREACHABLE: Neo4j at bolt/],
    [{ NEO4J_URI: `neo4j://127.0.0.1:${closedPort}` }, /SERVER_UNREACHABLE: Neo4j at neo4j/],
    [{ NEO4J_URI: `bolt://127.0.0.1:${silentPort}` }, /SERVER_UNREACHABLE: Neo4j/],
    [{ NEO4J_PASSWORD: "wrong" }, /WRONG_PASSWORD: Neo4j.*NEO4J_PASSWORD/],
    [{ NEO4J_DATABASE: "absent" }, /no such database.*NEO4J_DATABASE/],
    [{ REDIS_URL: `redis://:secret@127.0.0.1:${closedPort}` }, /SERVER_UNREACHABLE: Redis at redis:\/\/127/],
    [{ REDIS_URL: `redis://127.0.0.1:${silentPort}` }, /SERVER_UNREACHABLE: Redis/],
    [{ REDIS_URL: sheaf.env.REDIS_URL.replace(/:\w+@/, ":wrong@") }, /WRONG_PASSWORD: Redis/],
    [{ SHEAF_MAX_OBJECTS: "many" }, /BAD_SETTING: SHEAF_MAX_OBJECTS/],
  ];
  await Promise.all(
    faults.map(async ([settings, message]) => expect((await sheaf.with(settings).run("jobs")).stderr).toMatch(message)),
  );
  expect((await sheaf.run("up")).status).toBe(0);
  expect(existsSync(join(sheaf.env.SHEAF_HOME, "neo4j"))).toBe(false);
});
