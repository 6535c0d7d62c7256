import type { Limits } from "@sheaf/core";
import type { WarmUp } from "./protocol.ts";
import { ReaderProcess } from "./reader-process.ts";
import { ReaderSession, type InputOf, type ResultOf, type TaskName } from "./session.ts";

/** A reader that has worked this long may have grown large, and is replaced rather than kept. */
const RETIRE_MILLISECONDS = 20_000;

interface Pooled {
  reader: ReaderProcess;
  workedMilliseconds: number;
}

/** Child processes that read files, so that reading never blocks a job's lock and can be ended at a deadline. */
export class ReaderPool {
  private idle: Pooled[] = [];
  private readonly busy = new Set<Pooled>();
  private readonly waiting: (() => void)[] = [];

  /** At most `size` files are read at once; further tasks wait their turn. */
  constructor(
    private readonly size = 2,
    private readonly onStart: (pid: number | undefined) => void = () => undefined,
  ) {}

  /** Starts a reader ahead of need, since that takes as long as reading a small model. */
  warm(warmUp: WarmUp = { withParser: true }): void {
    if (this.idle.length === 0) this.idle.push(this.start(warmUp));
  }

  async withReader<T>(
    limits: Limits,
    signal: AbortSignal | undefined,
    work: (reader: ReaderSession) => Promise<T>,
  ): Promise<T> {
    while (this.busy.size >= this.size) await new Promise<void>((resolve) => this.waiting.push(resolve));
    this.idle = this.idle.filter(({ reader }) => reader.isAlive);
    const pooled = this.idle.pop() ?? this.start({});
    this.busy.add(pooled);
    const session = new ReaderSession(pooled.reader, limits, signal);
    try {
      return await work(session);
    } finally {
      pooled.workedMilliseconds += session.workedMilliseconds;
      const isPoolOpen = this.busy.delete(pooled);
      if (isPoolOpen && session.isReusable && pooled.workedMilliseconds < RETIRE_MILLISECONDS) this.idle.push(pooled);
      else pooled.reader.kill();
      this.waiting.shift()?.();
    }
  }

  /** Runs one task by itself. */
  call<Task extends TaskName>(
    task: Task,
    input: InputOf<Task>,
    limits: Limits,
    signal?: AbortSignal,
  ): Promise<ResultOf<Task>> {
    return this.withReader(limits, signal, (reader) => reader.call(task, input));
  }

  close(): void {
    for (const { reader } of [...this.idle.splice(0), ...this.busy]) reader.kill();
    this.busy.clear();
  }

  private start(warmUp: WarmUp): Pooled {
    const reader = new ReaderProcess(warmUp);
    this.onStart(reader.pid);
    return { reader, workedMilliseconds: 0 };
  }
}
