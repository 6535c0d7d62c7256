import { appendFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { breakNeo4j, isAlive, pidOf, smallDisk } from "./support/small-disk.ts";
import { Sheaf, withOwnServers } from "./support/sheaf.ts";
import { hall, save } from "./support/step.ts";

async function expectRefusalWithoutCut(sheaf, log) {
  const before = readFileSync(log);
  expect(await sheaf.run("models")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/NEEDS_REPAIR.*Run `sheaf repair`/),
  });
  expect([readFileSync(log).equals(before), pidOf(sheaf, "neo4j")]).toEqual([true, undefined]);
}

test("a full disk refuses an import early; a Neo4j that it has broken is restarted; only `sheaf repair` cuts a damaged log", async ({
  skip,
}) => {
  const disk = smallDisk(120, skip);
  const { sheaf } = disk;
  await sheaf.import(save("small.ifc", hall(50, 1)), "--model", "m");

  disk.leaveFree(500_000);
  expect(await sheaf.import(save("large.ifc", hall(4000, 2)), "--model", "m")).toMatchObject([
    { error: { code: "DISK_FULL", message: expect.stringMatching(/0.5 MB free.*model is as it was/) } },
  ]);
  disk.makeRoom();

  await breakNeo4j(disk, 500_000);
  expect((await sheaf.run("query", "rollup")).stderr).toMatch(/DISK_FULL.*Free some room, and Sheaf restarts it/);
  disk.makeRoom();
  expect(await sheaf.here("query", "rollup")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("Sheaf restarts it"),
  });
  expect(await sheaf.totals("m")).toEqual({ All: 50 });

  const pid = pidOf(sheaf, "neo4j");
  disk.leaveFree(0);
  expect(await sheaf.run("down")).toMatchObject({ status: 0, stdout: expect.stringContaining("Stopped Neo4j") });
  expect(isAlive(pid)).toBe(false);
  disk.makeRoom();

  // What a clean stop does after a full disk: bytes from further back in the log are appended to it once more.
  const log = join(sheaf.env.SHEAF_HOME, "neo4j/data/transactions/neo4j/neostore.transaction.db.0");
  appendFileSync(log, readFileSync(log).subarray(-30_001, -7));
  const damaged = readFileSync(log);
  await expectRefusalWithoutCut(sheaf, log);
  const { status, stdout, stderr } = await sheaf.run("repair");
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/open again.*has every revision that the 1 import on record published/s),
  ]);
  const [, copy] = /copy of the log is in (.*)\./.exec(stderr);
  expect(readFileSync(join(copy, "neo4j/neostore.transaction.db.0")).equals(damaged)).toBe(true);
  expect(await sheaf.totals("m")).toEqual({ All: 50 });
});

test("a damaged log that makes Neo4j run out of memory is cut too; a heap that is just too small cuts nothing", async () => {
  const sheaf = withOwnServers();
  await sheaf.import(save("small.ifc", hall(50, 1)), "--model", "m");
  await sheaf.run("down");
  const folder = join(sheaf.env.SHEAF_HOME, "neo4j");
  const log = join(folder, "data/transactions/neo4j/neostore.transaction.db.0");
  const whole = readFileSync(log);
  const setHeap = (size) => writeFileSync(join(folder, "conf/custom.conf"), `server.memory.heap.max_size=${size}`);

  setHeap("16m");
  expect(await sheaf.run("up")).toMatchObject({ status: 1, stderr: expect.stringContaining("OutOfMemoryError") });
  expect(await sheaf.run("repair")).toMatchObject({ status: 1, stderr: expect.stringContaining("OutOfMemoryError") });
  expect(readdirSync(folder).filter((name) => name.startsWith("damaged-log"))).toEqual([]);

  // The start of the first transaction once more, chained to the last one's checksum, with a name of nearly 2 GB.
  const name = whole.indexOf("__org.neo4j.SchemaRule");
  const end = Buffer.from(whole.subarray(128, name + 10));
  whole.copy(end, 18, whole.length - 4);
  end.writeInt32LE(2_000_000_000, name - 128 - 12);
  appendFileSync(log, end);
  setHeap("512m");
  await expectRefusalWithoutCut(sheaf, log);
  const program = `import { repair } from "sheaf"; console.log(JSON.stringify(await repair()));`;
  const { stdout } = await sheaf.spawn(process.execPath, ["--input-type=module", "--eval", program]).done;
  const { logCopy: copy, ...report } = JSON.parse(stdout);
  expect(report).toEqual({ checkedImports: 1, lostImports: [] });
  expect(readFileSync(join(copy, "neo4j/neostore.transaction.db.0")).equals(Buffer.concat([whole, end]))).toBe(true);
  expect(readFileSync(log).subarray(0, whole.length).equals(whole)).toBe(true);
  expect(await sheaf.totals("m")).toEqual({ All: 50 });

  // A removed model is not lost, and a revision that is gone for any other reason is.
  await sheaf.import(save("removed.ifc", hall(5, 1)));
  await sheaf.here("remove", "removed.ifc");
  await sheaf.cypher("MATCH (revision:Revision) DETACH DELETE revision");
  expect((await sheaf.run("repair")).stdout).toBe(
    `The transaction log is whole, so nothing was cut.\nThe graph lacks ${sheaf.portfolio}/m (revision 1). Import them again, or restore a backup.\n`,
  );
  await sheaf.run("down");
});

test("there is nothing to repair in an empty home, or on a Neo4j that the settings name", async () => {
  expect((await withOwnServers().run("repair")).stderr).toMatch(/NOT_FOUND.*Check SHEAF_HOME/);
  expect((await new Sheaf().run("repair")).stderr).toMatch(/REFUSED.*only its local Neo4j/);
});
