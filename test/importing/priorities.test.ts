// Which job a worker takes next.
import { readSettings } from "@sheaf/core/node";
import { consume, JobQueue } from "@sheaf/queue";
import { expect, onTestFinished, test } from "vitest";
import { InProcess } from "../support/in-process.ts";
import { eventually, Sheaf } from "../support/sheaf.ts";
import { rental, save } from "../support/step.ts";

/** A queue of its own, whose worker only notes the order of the jobs. `onJob` may add more. */
async function setUp() {
  const { env } = new Sheaf();
  const queue = await JobQueue.connect(env.REDIS_URL, readSettings(env));
  onTestFinished(() => queue.close());
  const add = (portfolio, model, priority, id?) => queue.add("import", { portfolio, model }, { priority, id });
  async function take(count, onJob = async () => undefined) {
    const taken = [];
    async function run({ data }) {
      taken.push(`${data.model} ${data.priority}`);
      await onJob();
      return [];
    }
    const worker = await consume(queue, "import", { concurrency: 1, run, onError: () => undefined });
    await eventually(() => expect(taken.length).toBeGreaterThanOrEqual(count));
    await worker.stop(1);
    return taken.slice(0, count);
  }
  return { add, take };
}

test("a higher priority goes first, portfolios take turns, and a job takes its model's earlier one along", async () => {
  const { add, take } = await setUp();
  for (const model of ["a1", "a2", "a3", "a4"]) await add("a", model, "low");
  for (const model of ["b1", "b2"]) await add("b", model, "low");
  await add("a", "upload", "normal");
  await add("a", "a4", "high");
  expect(await take(8)).toEqual([
    "a4 low",
    "a4 high",
    "upload normal",
    "a1 low",
    "b1 low",
    "a2 low",
    "b2 low",
    "a3 low",
  ]);
});

test("a job that is asked for again with a high priority is promoted, and runs once", async () => {
  const { add, take } = await setUp();
  await add("a", "old", "low");
  for (const priority of ["low", "high"]) await add("a", "wanted", priority, "f".repeat(40));
  expect(await take(2)).toEqual(["wanted low", "old low"]);
});

test("a low job advances under steady load", async () => {
  const { add, take } = await setUp();
  await add("a", "batch", "low");
  let count = 0;
  const addAnother = () => add("b", `upload${count++}`, "normal");
  await addAnother();
  expect(await take(20, addAnother)).toContain("batch low");
});

test("a command ends without working through a batch that waits", async () => {
  const sheaf = new InProcess();
  const batch = Array.from({ length: 40 }, (_, index) => save(`batch-${index}.ifc`, rental()));
  await sheaf.import(batch, { detach: true });
  expect(await sheaf.put("mine", rental(), { priority: "low" })).toMatchObject({ status: "imported" });
  expect((await sheaf.jobs({ status: "queued" })).length).toBeGreaterThan(20);
});
