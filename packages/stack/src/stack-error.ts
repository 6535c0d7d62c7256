/** A setting or a local server is at fault. The message says what to do. */
export class StackError extends Error {
  constructor(
    readonly code: "BAD_SETTING" | "MISSING_TOOL" | "SERVER_FAILED",
    message: string,
  ) {
    super(message);
  }
}

export const USE_OWN_SERVERS =
  "Or use servers that run elsewhere: start them with `docker compose up`, then set NEO4J_URI, NEO4J_PASSWORD and REDIS_URL.";
