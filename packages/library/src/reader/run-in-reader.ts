import type { Services } from "../connection/services.ts";
import type { USE_CASE_TASKS } from "./use-case-tasks.ts";

type Tasks = typeof USE_CASE_TASKS;

/** Runs a use case's heavy part in a reader's process, which never waits behind an import and is ended at a deadline. */
export function runInReader<Name extends keyof Tasks>(
  { requestReaders, limits }: Services,
  name: Name,
  input: Parameters<Tasks[Name]>[0],
): ReturnType<Tasks[Name]> {
  return requestReaders.withReader(limits, undefined, (reader) => reader.run(name, input)) as ReturnType<Tasks[Name]>;
}
