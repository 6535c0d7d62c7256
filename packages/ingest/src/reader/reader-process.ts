import { fork, type ChildProcess } from "node:child_process";
import { isDebugging, SheafError } from "@sheaf/core";
import { assetPath, READER_NODE_OPTIONS } from "@sheaf/core/node";
import type { Call, Message, TAKEN, WarmUp } from "./protocol.ts";

/** A reader handles strangers' files and talks to no server, so it gets no password. */
function readerEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) =>
      /^(PATH|TMPDIR|TE?MP|SYSTEMROOT|NODE_OPTIONS|LD_LIBRARY_PATH)$/i.test(name),
    ),
  );
}

/** The build has a bundle for the reader. Under `npm run dev` the same program runs from its source, as this code does. */
function readerProgram(): { path: string; flags: string[] } {
  return import.meta.url.endsWith(".ts")
    ? { path: assetPath("bin", "reader.ts"), flags: ["--import", "tsx"] }
    : { path: assetPath("dist", "reader.js"), flags: isDebugging(process.env) ? ["--enable-source-maps"] : [] };
}

/** One reader's process, as its parent sees it. */
export class ReaderProcess {
  private readonly child: ChildProcess;
  private readonly inbox: Message[] = [];
  private wake = (): void => undefined;
  private death: string | undefined;
  /** The end of its standard error. */
  private lastWords = "";

  constructor(warmUp: WarmUp) {
    const { path, flags } = readerProgram();
    this.child = fork(path, [JSON.stringify(warmUp)], {
      serialization: "advanced",
      execArgv: [...READER_NODE_OPTIONS, ...flags],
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

  send(message: Call | typeof TAKEN): void {
    // Where the reader has died, `next` says so.
    this.child.send(message, () => undefined);
  }

  /** The next message, or undefined if none comes in time. */
  async next(milliseconds: number, signal?: AbortSignal): Promise<Message | undefined> {
    if (this.inbox.length === 0 && !this.death && !signal?.aborted) {
      const wake = (): void => this.wake();
      const timer = setTimeout(wake, Math.min(milliseconds, 2 ** 31 - 1));
      signal?.addEventListener("abort", wake);
      await new Promise<void>((resolve) => (this.wake = resolve));
      signal?.removeEventListener("abort", wake);
      clearTimeout(timer);
    }
    if (signal?.aborted) throw new SheafError("INTERRUPTED", "The job was stopped.");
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
