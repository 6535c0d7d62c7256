// The reader's process. It takes one task at a time from its parent, which can end it at any moment.
import { asSheafError, traceOf } from "@sheaf/core";
import { packEdges, packNodes } from "@sheaf/graph";
import { indexAhead, prepareParser } from "@sheaf/ifc";
import { TAKEN, type Call, type Message, type ReaderOptions, type Update } from "./protocol.ts";
import { ReaderTasks } from "./tasks.ts";
import { fitHeapGrowth, tuneV8 } from "./tune-v8.ts";

const BATCHES_AHEAD = 3;
const PROGRESS_MILLISECONDS = 100;

tuneV8();

const { withParser, expected, packsBatches } = JSON.parse(process.argv[2] ?? "{}") as ReaderOptions;

let untaken = 0;
let wake = (): void => undefined;
let lastProgress = { stage: "", time: 0 };

function send(message: Message): Promise<void> {
  return new Promise((resolve) => process.send?.(message, () => resolve()));
}

async function emit(update: Update): Promise<void> {
  const packedNodes = packsBatches && "nodes" in update && packNodes(update.nodes);
  if (packedNodes) return emit({ packedNodes });
  const packedEdges = packsBatches && "edges" in update && packEdges(update.edges);
  if (packedEdges) return emit({ packedEdges });
  if ("progress" in update) {
    const { stage } = update.progress;
    if (stage === lastProgress.stage && Date.now() - lastProgress.time < PROGRESS_MILLISECONDS) return;
    lastProgress = { stage, time: Date.now() };
  } else {
    while (untaken >= BATCHES_AHEAD) await new Promise<void>((resolve) => (wake = resolve));
    untaken++;
  }
  fitHeapGrowth();
  await send(update);
}

// Ctrl-C and a service manager signal the whole group. The parent decides whether the job is finished first.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => undefined);

const onSifted = (fraction: number): void => void emit({ progress: { stage: "sifting", fraction } });
const tasks = new ReaderTasks(emit, expected && indexAhead(expected.path, expected.limits, onSifted));

async function perform({ task, input }: Call): Promise<void> {
  try {
    await send({ result: await tasks[task as keyof ReaderTasks](input as never) });
  } catch (error) {
    const { code, message } = asSheafError(error);
    const crash = `The reader failed on this file (${message}). That is a fault in Sheaf: please report it, with the file if you may.`;
    await send({
      error: code === "INTERNAL" ? { code: "READER_CRASHED", message: crash } : { code, message },
      trace: traceOf(error),
    });
  }
}

process.on("message", (message: Call | typeof TAKEN) => {
  if (message !== TAKEN) return void perform(message);
  untaken--;
  wake();
});
process.on("disconnect", () => process.exit());
if (withParser) await prepareParser();
