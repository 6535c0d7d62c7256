export * from "./jobs.ts";
export type { Update } from "./reader/protocol.ts";
export { ReaderTasks } from "./reader/tasks.ts";
