import { createContext, Script } from "node:vm";

let sandbox: { work?: () => unknown } | undefined;
const callWork = new Script("work()");

/** Only a script's time-out can end a loop inside WebAssembly. */
export function withinDeadline<Result>(seconds: number, work: () => Result): Result {
  (sandbox ??= createContext({})).work = work;
  try {
    return callWork.runInContext(sandbox, { timeout: seconds * 1000 }) as Result;
  } finally {
    sandbox.work = undefined;
  }
}

export function isTimeOut(error: unknown): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code === "ERR_SCRIPT_EXECUTION_TIMEOUT";
}
