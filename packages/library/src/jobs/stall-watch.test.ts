import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { StallWatch } from "./stall-watch.ts";

const A = { file: "a.ifc" };
const B = { file: "b.ifc" };
let said, watch;
const pass = (seconds) => vi.advanceTimersByTime(seconds * 1000);

beforeEach(() => {
  vi.useFakeTimers();
  said = [];
  watch = new StallWatch(60, (message) => said.push(message));
});
afterEach(() => vi.useRealTimers());

test("slow work is no standstill, nor is waiting behind it", () => {
  for (let step = 0; step < 10; step++) {
    watch.update(A, undefined);
    watch.update(B, { stage: "writing", fraction: step / 10 });
    pass(59);
  }
  expect(said).toEqual([]);
});

test("a standstill is said once, of the job that runs, however often the same progress is reported", () => {
  for (let step = 0; step < 10; step++) {
    watch.update(A, undefined);
    watch.update(B, { stage: "writing", fraction: 0.5 });
    pass(59);
  }
  expect(said).toEqual([expect.stringContaining('b.ifc: no progress for 60 seconds, at the stage "writing".')]);
});

test("a job that ends starts the wait anew, and nothing is said once all have ended", () => {
  watch.update(A, { stage: "writing" });
  watch.update(B, undefined);
  pass(59);
  watch.finish(A);
  pass(59);
  watch.finish(B);
  pass(600);
  expect(said).toEqual([]);
});

test("an error of Redis is blamed only until a job runs", () => {
  watch.noteQueueError(new Error("max number of clients reached"));
  watch.update(A, undefined);
  pass(60);
  watch.update(A, { stage: "sifting" });
  pass(60);
  expect(said.map((message) => message.includes("max number of clients"))).toEqual([true, false]);
});

test("a file that is still arriving is not said to stand still", () => {
  watch.update(A, { stage: "storing" });
  pass(60);
  expect(said).toEqual([expect.stringContaining("a.ifc: still being stored after 60 seconds.")]);
});
