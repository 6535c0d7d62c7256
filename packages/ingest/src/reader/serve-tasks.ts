// The inside of a reader's process. Its parent can end it at any moment.
import { asSheafError, traceOf } from "@sheaf/core";
import { fitReaderHeap, tuneReader } from "@sheaf/core/node";
import { indexAhead, prepareParser } from "@sheaf/ifc";
import { TAKEN, type Call, type Emit, type Message, type WarmUp } from "./protocol.ts";
import { ReaderTasks } from "./tasks.ts";

const BATCHES_AHEAD = 3;
const PROGRESS_MILLISECONDS = 100;

/** Sends what a task makes to the parent, and keeps the task only a little ahead of it. */
class Outbox {
  private untaken = 0;
  private wake = (): void => undefined;
  private lastProgress = { stage: "", time: 0 };

  readonly emit: Emit = async (update) => {
    if ("progress" in update) {
      const { stage } = update.progress;
      if (stage === this.lastProgress.stage && Date.now() - this.lastProgress.time < PROGRESS_MILLISECONDS) return;
      this.lastProgress = { stage, time: Date.now() };
    } else {
      while (this.untaken >= BATCHES_AHEAD) await new Promise<void>((resolve) => (this.wake = resolve));
      this.untaken++;
    }
    fitReaderHeap();
    await send(update);
  };

  noteTaken(): void {
    this.untaken--;
    this.wake();
  }
}

function send(message: Message): Promise<void> {
  return new Promise((resolve) => process.send?.(message, () => resolve()));
}

async function answer(work: () => unknown): Promise<void> {
  try {
    await send({ result: await work() });
  } catch (error) {
    const { code, message } = asSheafError(error);
    const crash = `The reader failed on this file (${message}). That is a fault in Sheaf: please report it, with the file if you may.`;
    await send({
      error: code === "INTERNAL" ? { code: "READER_CRASHED", message: crash } : { code, message },
      trace: traceOf(error),
    });
  }
}

/** Makes this process a reader, with this package's tasks and some more. It takes one at a time from its parent. */
export async function serveTasks(moreTasks: Record<string, (input: never) => Promise<unknown>>): Promise<void> {
  tuneReader();
  // Ctrl-C and a service manager signal the whole group. The parent decides whether the job is finished first.
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => undefined);

  const { withParser, expected } = JSON.parse(process.argv[2] ?? "{}") as WarmUp;
  const outbox = new Outbox();
  const onIndexed = (fraction: number): void => void outbox.emit({ progress: { stage: "sifting", fraction } });
  const ownTasks = new ReaderTasks(outbox.emit, expected && indexAhead(expected.path, expected.limits, onIndexed));
  const tasks = Object.assign(ownTasks, moreTasks);
  process.on("message", (message: Call | typeof TAKEN) => {
    if (message === TAKEN) outbox.noteTaken();
    else void answer(() => tasks[message.task as keyof ReaderTasks](message.input as never));
  });
  process.on("disconnect", () => process.exit());
  if (withParser) await prepareParser();
}
