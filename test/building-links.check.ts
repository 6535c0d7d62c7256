import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { codesOf, InProcess } from "./support/in-process.ts";
import { relay } from "./support/relay.ts";
import { eventually, pick, unique } from "./support/sheaf.ts";
import { save } from "./support/step.ts";

const ROOMS = readFileSync("test/cases/networks/architecture.ifc", "utf8");
const LATER = readFileSync("test/cases/networks/architecture-later.ifc", "utf8");
const HEATING = readFileSync("test/cases/networks/heating.ifc", "utf8");

test("while two workers change both files, no answer mixes old links with new rooms", async () => {
  const sheaf = new InProcess();
  const server = await sheaf.serve();
  await sheaf.command.worker();
  const put = (model, body) => server.send(`${server.modelPath(model)}?building=House`, body);
  async function roomOfR2(model?) {
    const answer = await sheaf.answer("affected", { object: "V2", model });
    return [...answer.rows.map(({ space }) => space), ...codesOf(answer)];
  }
  await Promise.all([put("rooms", ROOMS), put("heating", HEATING)]);
  const seen = new Set();
  let isChanging = true;
  async function keepAsking() {
    while (isChanging) {
      seen.add(String(await roomOfR2("heating")));
      seen.add(String(pick(await sheaf.query("depends-on", { object: "Corridor" }), "device", "terminals")));
    }
  }
  const asking = keepAsking();
  for (let round = 1; round <= 7; round++)
    await Promise.all([
      server.upload("rooms", round % 2 ? LATER : ROOMS),
      server.upload("heating", HEATING + " ".repeat(round)),
    ]);
  isChanging = false;
  await asking;
  expect([...seen].filter((answer) => !["Office A", "Office B", "B1,1,V3,1"].includes(answer))).toEqual([]);
  expect(await roomOfR2()).toEqual(["Office B"]);
});

test("a worker that stalls before it links starts again after another's change; a killed one's job is finished by the next", async () => {
  const own = new InProcess({ SHEAF_LOCK_SECONDS: "2" });
  const link = await relay(own.env.NEO4J_URI);
  const roomOfR2 = async () => pick(await own.query("affected", { object: "V2" }), "space");
  const queue = async (name, text) => (await own.import(save(name, text), { building: "House", detach: true }))[0].job;
  await own.import(save("rooms.ifc", ROOMS), { building: "House" });
  const stalled = await own.command.with({ NEO4J_URI: link.url }).worker();
  onTestFinished(() => stalled.stop("SIGKILL"));

  let held = link.hold("link");
  const first = await queue("heating.ifc", HEATING);
  const { release } = await held;
  await own.with({ SHEAF_QUEUE_PREFIX: unique() }).import(save("rooms.ifc", LATER));
  release();
  await eventually(async () => expect((await own.job(first)).status).toBe("imported"));
  expect(await roomOfR2()).toEqual([["Office B"]]);

  held = link.hold("link");
  const second = await queue("rooms.ifc", ROOMS);
  await held;
  await stalled.stop("SIGKILL");
  expect(await roomOfR2()).toEqual([["Office B"]]);
  const next = await own.worker();
  onTestFinished(() => next.stop());
  await eventually(async () => expect((await own.job(second)).status).toBe("imported"));
  expect(await roomOfR2()).toEqual([["Office A"]]);
});
