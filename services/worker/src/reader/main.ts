// The reader's process. It takes one task at a time from its parent, which can end it at any moment.
import { IfcFile, prepareParser } from "@sheaf/ifc";
import { asSheafError, FindingLog, traceOf, type Progress } from "@sheaf/model";
import { isBatch, TAKEN, type Message, type Task } from "./protocol.ts";
import { readGraph } from "./read-graph.ts";

const BATCHES_AHEAD = 3;
let untaken = 0;
let wake = (): void => undefined;

function send(message: Message): Promise<void> {
  return new Promise((resolve) => process.send?.(message, () => resolve()));
}

function reporter(): (progress: Progress) => void {
  let last = { stage: "", time: 0 };
  return (progress) => {
    if (progress.stage === last.stage && Date.now() - last.time < 100) return;
    last = { stage: progress.stage, time: Date.now() };
    void send({ progress });
  };
}

async function perform(task: Task): Promise<void> {
  if (task.kind === "plans") {
    const file = await IfcFile.open(task.path, { ...task, findings: new FindingLog() });
    return send({ plans: await file.floorPlans().finally(() => file.close()) });
  }
  for await (const message of readGraph(task, reporter())) {
    if (isBatch(message)) {
      if (task.factsOnly) continue;
      while (untaken >= BATCHES_AHEAD) await new Promise<void>((resolve) => (wake = resolve));
      untaken++;
    }
    await send(message);
  }
}

function fail(error: unknown): Promise<void> {
  const { code, message } = asSheafError(error);
  const crash = `The reader failed on this file (${message}). That is a fault in Sheaf: please report it, with the file if you may.`;
  return send({
    error: code === "INTERNAL" ? { code: "READER_CRASHED", message: crash } : { code, message },
    trace: traceOf(error),
  });
}

process.on("message", (message: Task | typeof TAKEN) => {
  if (message !== TAKEN) return void perform(message).catch(fail);
  untaken--;
  wake();
});
process.on("disconnect", () => process.exit());
// Ctrl-C and a service manager signal the whole group. The parent decides whether the job is finished first.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => undefined);
await prepareParser();
