import { setFlagsFromString } from "node:v8";

/**
 * Call this only once a process has loaded its code. Under other flags V8 refuses all code that was compiled ahead, Node's
 * own too, and compiles it again.
 */
export function setV8Flags(flags: string[]): void {
  for (const flag of flags) setFlagsFromString(flag);
}
