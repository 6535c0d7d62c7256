import { fork, type ChildProcess } from "node:child_process";
import { isDebugging, limitExceeded, SheafError } from "@sheaf/model";
import { assetPath } from "@sheaf/stack";
import { isBatch, TAKEN, type Message, type Task } from "./protocol.ts";

/** A reader that has worked this long may have grown large, and is replaced rather than kept. */
const RETIRE_MILLISECONDS = 20_000;

/** Reading makes much garbage that dies young. Left alone, V8 starts too small for that, and then lets the heap quadruple. */
const HEAP_FLAGS = ["--min-semi-space-size=16", "--heap-growing-percent=50"];

/** A reader handles strangers' files and talks to no server, so it gets no password. */
function readerEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) =>
      /^(PATH|TMPDIR|TE?MP|SYSTEMROOT|NODE_OPTIONS|LD_LIBRARY_PATH)$/i.test(name),
    ),
  );
}

class Reader {
  worked = 0;
  private readonly child: ChildProcess;
  private readonly inbox: Message[] = [];
  private wake = (): void => undefined;
  private death: string | undefined;
  /** The end of its standard error. */
  private lastWords = "";

  constructor() {
    this.child = fork(assetPath("dist", "reader.js"), {
      serialization: "advanced",
      execArgv: [...HEAP_FLAGS, ...(isDebugging(process.env) ? ["--enable-source-maps"] : [])],
      env: readerEnvironment(),
      stdio: ["ignore", "ignore", "pipe", "ipc"],
    });
    const die = (how: string): void => {
      this.death ??= /out of memory/i.test(this.lastWords) ? "it ran out of memory" : how;
      this.wake();
    };
    this.child.stderr?.on(
      "data",
      (chunk: Buffer) => (this.lastWords = (this.lastWords + chunk.toString()).slice(-10_000)),
    );
    this.child.on("error", ({ message }) => die(message));
    this.child.on("close", (status, signal) =>
      die(signal ? `it was ended by ${signal}` : `it exited with status ${status}`),
    );
    this.child.on("message", (message: Message) => {
      this.inbox.push(message);
      this.wake();
    });
  }

  get pid(): number | undefined {
    return this.child.pid;
  }

  get isAlive(): boolean {
    return this.death === undefined && this.child.connected;
  }

  send(message: Task | typeof TAKEN): void {
    // Where the reader has died, `next` says so.
    this.child.send(message, () => undefined);
  }

  /** The next message; nothing where none comes in time. */
  async next(milliseconds: number, signal?: AbortSignal): Promise<Message | undefined> {
    if (this.inbox.length === 0 && !this.death && !signal?.aborted) {
      const wake = (): void => this.wake();
      const timer = setTimeout(wake, Math.min(milliseconds, 2 ** 31 - 1));
      signal?.addEventListener("abort", wake);
      await new Promise<void>((resolve) => (this.wake = resolve));
      signal?.removeEventListener("abort", wake);
      clearTimeout(timer);
    }
    if (signal?.aborted) throw new SheafError("INTERRUPTED", "The worker was stopped.");
    if (this.inbox.length > 0 || !this.death) return this.inbox.shift();
    throw new SheafError(
      "READER_CRASHED",
      `The reader died on this file: ${this.death}. Give the worker more memory, or split the file; then retry.`,
      { cause: this.lastWords },
    );
  }

  kill(): void {
    this.child.kill("SIGKILL");
  }
}

/** Child processes that read files, so that reading never blocks a job's lock and can be ended at a deadline. */
export class ReaderPool {
  private readonly idle: Reader[] = [];
  private readonly busy = new Set<Reader>();
  private readonly waiting: (() => void)[] = [];

  /** At most `size` files are read at once; further tasks wait their turn. */
  constructor(
    private readonly size = 2,
    private readonly onStart: (pid: number | undefined) => void = () => undefined,
  ) {}

  /** Starts a reader ahead of need: loading web-ifc takes as long as reading a small model. */
  warm(): void {
    if (this.idle.length === 0) this.idle.push(this.startReader());
  }

  /** A task's messages. The deadline counts only time spent waiting for the reader, not for the consumer. */
  async *run(task: Task, signal?: AbortSignal): AsyncGenerator<Message> {
    while (this.busy.size >= this.size) await new Promise<void>((resolve) => this.waiting.push(resolve));
    let reader = this.idle.pop();
    while (reader && !reader.isAlive) reader = this.idle.pop();
    this.busy.add((reader ??= this.startReader()));
    let [left, isDone] = [task.limits.readSeconds * 1000, false];
    try {
      reader.send(task);
      while (!isDone) {
        const began = performance.now();
        const message = await reader.next(left, signal);
        reader.worked += performance.now() - began;
        if (!message || (left -= performance.now() - began) < 0) throw limitExceeded(task.limits, "readSeconds");
        isDone = !isBatch(message) && !("progress" in message);
        if ("error" in message) {
          isDone = message.error.code !== "READER_CRASHED";
          throw new SheafError(message.error.code, message.error.message, { cause: message.trace });
        }
        if (isBatch(message)) reader.send(TAKEN);
        yield message;
      }
    } finally {
      if (this.busy.delete(reader) && isDone && reader.worked < RETIRE_MILLISECONDS) this.idle.push(reader);
      else reader.kill();
      this.waiting.shift()?.();
    }
  }

  close(): void {
    for (const reader of [...this.idle.splice(0), ...this.busy]) reader.kill();
    this.busy.clear();
  }

  private startReader(): Reader {
    const reader = new Reader();
    this.onStart(reader.pid);
    return reader;
  }
}
