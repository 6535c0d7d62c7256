import { appendFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { breakNeo4j, isAlive, pidOf, smallDisk } from "./support/small-disk.ts";
import { hall, save } from "./support/step.ts";

test("a full disk refuses an import early; a Neo4j that it has broken is restarted; a damaged log is cut", async ({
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
  const { status, stderr } = await sheaf.run("models");
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining("has every revision that the 1 import on record published"),
  ]);
  const [, copy] = /copy of the log is in (.*)\./.exec(stderr);
  expect(readFileSync(join(copy, "neo4j/neostore.transaction.db.0")).equals(damaged)).toBe(true);
  expect(await sheaf.totals("m")).toEqual({ All: 50 });
});
