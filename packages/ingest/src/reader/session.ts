import { limitExceeded, SheafError, type Limits } from "@sheaf/core";
import { TAKEN, type Emit, type Message } from "./protocol.ts";
import type { ReaderProcess } from "./reader-process.ts";
import type { ReaderTasks } from "./tasks.ts";

export type TaskName = keyof ReaderTasks;
export type InputOf<Task extends TaskName> = Parameters<ReaderTasks[Task]>[0];
export type ResultOf<Task extends TaskName> = Awaited<ReturnType<ReaderTasks[Task]>>;

/** One reader, lent for the tasks of one file. They share a deadline, which counts only the time spent waiting for it. */
export class ReaderSession {
  workedMilliseconds = 0;
  /** A reader cannot be lent again while a task is under way, or after a crash. */
  isReusable = true;

  constructor(
    private readonly reader: ReaderProcess,
    private readonly limits: Limits,
    private readonly signal: AbortSignal | undefined,
  ) {}

  call<Task extends TaskName>(task: Task, input: InputOf<Task>, onUpdate?: Emit): Promise<ResultOf<Task>> {
    return this.run(task, input, onUpdate) as Promise<ResultOf<Task>>;
  }

  /** Runs any task that the reader's program has. `call` does the same for this package's own, and knows their types. */
  async run(task: string, input: unknown, onUpdate?: Emit): Promise<unknown> {
    this.isReusable = false;
    this.reader.send({ task, input });
    for (;;) {
      const message = await this.next();
      if ("result" in message) {
        this.isReusable = true;
        return message.result;
      }
      if ("error" in message) {
        this.isReusable = message.error.code !== "READER_CRASHED";
        throw new SheafError(message.error.code, message.error.message, { cause: message.trace });
      }
      if (!("progress" in message)) this.reader.send(TAKEN);
      await onUpdate?.(message);
    }
  }

  private async next(): Promise<Message> {
    const allowed = this.limits.readSeconds * 1000;
    const began = performance.now();
    const message = await this.reader.next(allowed - this.workedMilliseconds, this.signal);
    this.workedMilliseconds += performance.now() - began;
    if (!message || this.workedMilliseconds > allowed) throw limitExceeded(this.limits, "readSeconds");
    return message;
  }
}
