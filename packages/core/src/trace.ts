const MAX_CAUSES = 10;

/** Whether SHEAF_DEBUG asks for a trace with every error. */
export function isDebugging(environment: Record<string, string | undefined>): boolean {
  return !/^(|0|false|no|off)$/i.test(environment.SHEAF_DEBUG?.trim() ?? "");
}

/** An error's stack, then those of its causes. A cause may be text, such as the trace of another process. */
export function traceOf(error: unknown): string {
  const parts: string[] = [];
  let current = error;
  while (current instanceof Error && parts.length < MAX_CAUSES) {
    parts.push(current.stack ?? current.message);
    current = current.cause;
  }
  if (typeof current === "string" && current !== "") parts.push(current);
  return parts.join("\nCaused by: ");
}
