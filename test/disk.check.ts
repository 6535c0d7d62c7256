import { expect, test } from "vitest";
import { eventually } from "./support/sheaf.ts";
import { breakNeo4j, isAlive, pidOf, smallDisk } from "./support/small-disk.ts";
import { hall, save } from "./support/step.ts";

// DISK_ROUNDS=20 runs more rounds. Each takes about 35 seconds.
const ROUNDS = Number(process.env.DISK_ROUNDS ?? 4);

/** The ways in which a Neo4j that a full disk has broken comes to its end. */
const ENDINGS = {
  "the next command": async () => undefined,
  "sheaf down": (sheaf) => sheaf.run("down"),
  async "a clean stop, as at a reboot"(sheaf) {
    const pid = pidOf(sheaf, "neo4j");
    process.kill(pid, "SIGTERM");
    await eventually(() => expect(isAlive(pid)).toBe(false));
  },
  async "a running server"(sheaf, server) {
    await eventually(async () => expect((await server.call("/healthz")).status).toBe(200));
    await server.stop();
  },
};

test(
  `after each of ${ROUNDS} full disks, every published revision is there`,
  { timeout: 3_600_000 },
  async ({ skip }) => {
    const disk = smallDisk(600, skip);
    const { sheaf } = disk;
    let cuts = 0;
    for (let round = 0; round < ROUNDS; round++) {
      const [name, ending] = Object.entries(ENDINGS)[round % 4];
      await sheaf.import(save("small.ifc", hall(50, round + 1)), "--model", "m");
      const revisions = await sheaf.rows("models", "--revisions");
      const server = name === "a running server" && (await sheaf.serve("--no-worker"));
      await breakNeo4j(disk, (round * 170_000 + 500_000) % 1_100_000);
      disk.makeRoom();
      await ending(sheaf, server);
      if ((await sheaf.run("up")).stderr.includes("NEEDS_REPAIR")) {
        expect((await sheaf.run("repair")).stdout).toContain("has every revision");
        cuts++;
      }
      expect([await sheaf.rows("models", "--revisions"), await sheaf.totals("m")], name).toEqual([
        revisions,
        { All: 50 * (round + 1) },
      ]);
      const open = (await sheaf.rows("jobs")).filter(({ finishedAt }) => !finishedAt);
      await sheaf.run("cancel", ...open.map(({ id }) => id));
    }
    console.log(`${cuts} of ${ROUNDS} rounds left a damaged log, which was cut.`);
  },
);
