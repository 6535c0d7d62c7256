import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statfsSync } from "node:fs";
import { join } from "node:path";
import { Graph } from "@sheaf/graph";
import { expect, onTestFinished } from "vitest";
import { relay } from "./relay.ts";
import { eventually, unique, withOwnServers } from "./sheaf.ts";
import { hall, save, scratch } from "./step.ts";

/** A real disk of that size, until the test ends. Only root can mount one, so for anyone else the test is skipped. */
export function smallDisk(megabytes, skip) {
  const folder = join(scratch, unique("disk"));
  mkdirSync(folder);
  const isMounted = spawnSync("mount", ["-t", "tmpfs", "-o", `size=${megabytes}m`, "tmpfs", folder]).status === 0;
  skip(!isMounted, "It needs a small disk, which only root on Linux can mount.");
  // Servers of its own are left running on the disk's files unless they are stopped first.
  const sheaf = withOwnServers({ SHEAF_HOME: join(folder, "home") });
  onTestFinished(async () => {
    await sheaf.run("down");
    spawnSync("umount", ["-l", folder]);
  });
  const filler = join(folder, "filler");
  const free = () => statfsSync(folder).bavail * statfsSync(folder).bsize;
  return {
    sheaf,
    leaveFree(bytes) {
      try {
        appendFileSync(filler, Buffer.alloc(Math.max(0, free() - bytes)));
      } catch (error) {
        // A server has taken the last bytes meanwhile.
        if (error.code !== "ENOSPC") throw error;
      }
    },
    makeRoom: () => rmSync(filler),
  };
}

/**
 * Fills the disk while an import writes, as another program might, until Neo4j has stopped working. The worker reaches
 * Neo4j as if it ran elsewhere, so it does not check for room.
 */
export async function breakNeo4j({ sheaf, leaveFree }, bytesLeft) {
  const { NEO4J_URI, NEO4J_PASSWORD } = JSON.parse((await sheaf.run("status", "--json", "--show-secrets")).stdout);
  await sheaf.import(save("large.ifc", hall(4000, 2)), "--model", "m", "--detach");
  const link = await relay(NEO4J_URI);
  const held = link.hold("write-nodes");
  const worker = await sheaf.with({ NEO4J_URI: link.url, NEO4J_PASSWORD, SHEAF_LOCK_SECONDS: "2" }).worker();
  const { release } = await held;
  leaveFree(bytesLeft);
  release();
  const graph = new Graph({ uri: NEO4J_URI, username: "neo4j", password: NEO4J_PASSWORD, database: "neo4j" });
  await eventually(() => expect(graph.ping()).rejects.toMatchObject({ code: "NEEDS_RESTART" }));
  await Promise.all([graph.close(), worker.stop("SIGKILL")]);
}

export const pidOf = (sheaf, name) =>
  JSON.parse(readFileSync(join(sheaf.env.SHEAF_HOME, name, "server.json"), "utf8")).process?.pid;

/** A process that has ended and that nobody has waited for keeps one thread. */
export const isAlive = (pid) => existsSync(`/proc/${pid}/task`) && readdirSync(`/proc/${pid}/task`).length > 1;
