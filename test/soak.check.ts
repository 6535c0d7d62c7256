import { setTimeout as sleep } from "node:timers/promises";
import { expect, test } from "vitest";
import { eventually, pick, Sheaf, startOwnServers } from "./support/sheaf.ts";
import { hall } from "./support/step.ts";

const UPLOADS = 200;
const CLIENTS = 8;
const WORKERS = 3;
const MAX_KILLS = 100;

test(
  "200 uploads by 8 clients end right, while one of 3 workers is killed every few seconds",
  { timeout: 1_200_000 },
  async () => {
    // It ends by looking for stray nodes in the whole graph, so no other check may use its servers.
    const sheaf = new Sheaf({ SHEAF_LOCK_SECONDS: "4" }, (await startOwnServers()).settings);
    const server = await sheaf.serve("--no-worker");
    const workers = await Promise.all(Array.from({ length: WORKERS }, () => sheaf.worker()));
    let isDone = false;
    let kills = 0;
    let next = 0;
    const killing = (async () => {
      for (await sleep(4000); !isDone && kills < MAX_KILLS; await sleep(4000)) {
        await workers[kills % WORKERS].stop("SIGKILL");
        workers[kills++ % WORKERS] = sheaf.start("worker");
      }
    })();

    const modelOf = (number) => String(number).padStart(3, "0");
    const ids = [];
    async function client() {
      while (next < UPLOADS) {
        const number = ++next;
        const response = await server.call(server.modelPath(modelOf(number)), {
          method: "PUT",
          body: hall(100 + number, number),
        });
        expect(response.status).toBe(202);
        ids.push((await response.json()).id);
      }
    }
    const jobs = [];
    try {
      await Promise.all(Array.from({ length: CLIENTS }, client));
      for (const id of ids) jobs.push(await server.finished(id));
    } finally {
      isDone = true;
      await killing;
    }

    const repeated = jobs.filter(({ attempts }) => attempts > 1).length;
    console.log(`${kills} kills; ${repeated} jobs were cut off and taken up again.`);
    expect([new Set(jobs.map(({ status }) => status)), repeated > 0]).toEqual([new Set(["imported"]), true]);
    const expected = Array.from({ length: UPLOADS }, (_, index) => index + 1).map((number) => [
      modelOf(number),
      (100 + number) * number,
      100 + number,
    ]);
    expect(pick(await server.query("rollup"), "model", "total", "counted")).toEqual(expected);
    await eventually(async () => expect(await sheaf.strays()).toBe(0));
  },
);
