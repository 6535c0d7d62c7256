import { SheafError } from "@sheaf/core";

const RESTART_ADVICE =
  "Free some room. Sheaf then restarts a local Neo4j by itself; for your own, see docs/running.md.";

const codeOf = (error: unknown): string => String((error as { code?: unknown } | undefined)?.code);

/** Tells whether the server itself rolled the transaction back because it met another. Such a write is safe to repeat. */
export function lostRace(error: unknown): boolean {
  return /DeadlockDetected|Outdated|EntityNotFound|AlreadyExists|ConstraintsChanged|ConstraintCreationFailed/.test(
    codeOf(error),
  );
}

/** Tells whether the connection broke, rather than the server refusing the statement. A read is then safe to repeat. */
export function lostConnection(error: unknown): boolean {
  return error instanceof SheafError && error.code === "SERVER_UNREACHABLE";
}

/** Gives a driver's error a code, and a message that says what to do. */
export function explain(error: unknown, uri: string): unknown {
  if (!(error instanceof Error) || error.name !== "Neo4jError") return error;
  const code = codeOf(error);
  const coded = (as: SheafError["code"], message: string): SheafError => new SheafError(as, message, { cause: error });
  if (/Security\.(Unauthorized|AuthenticationRateLimit|CredentialsExpired)/.test(code)) {
    return coded(
      "WRONG_PASSWORD",
      `Neo4j at ${uri} refuses the user name or password. Check NEO4J_USERNAME and NEO4J_PASSWORD.`,
    );
  }
  if (code.includes("DatabaseNotFound"))
    return coded("BAD_SETTING", `Neo4j at ${uri} has no such database (${error.message}). Check NEO4J_DATABASE.`);
  if (/No space left on device|Could not append transaction/i.test(error.message)) {
    return coded(
      "NEEDS_RESTART",
      `Neo4j at ${uri} cannot write its transaction log, most likely because its disk is full. ${RESTART_ADVICE}`,
    );
  }
  if (/needs to be restarted/.test(error.message)) {
    return coded(
      "NEEDS_RESTART",
      `Neo4j at ${uri} has stopped working, as it does after a full disk. ${RESTART_ADVICE}`,
    );
  }
  if (code.includes("TransactionTimedOut")) {
    return coded(
      "QUERY_TIMEOUT",
      "Neo4j ended the statement at its time limit. Narrow a query to one portfolio or model, or raise SHEAF_QUERY_SECONDS. For an import, raise Neo4j's own db.transaction.timeout, and retry the job.",
    );
  }
  if (!code.startsWith("Neo.") || /DatabaseUnavailable|Cluster\./.test(code)) {
    // The driver wraps the cause, and follows it with advice for programmers.
    const told = error.cause instanceof Error ? error.cause.message : error.message;
    const cause = (/Caused by: (.*)/s.exec(told)?.[1] ?? told).split(/\.(?:\s|$)/)[0];
    return coded(
      "SERVER_UNREACHABLE",
      `Neo4j at ${uri} cannot be reached (${cause}). Check that it runs, and NEO4J_URI.`,
    );
  }
  if (code.includes("ParameterMissing"))
    return coded("QUERY_FAILED", `${error.message}. Give each with --param NAME=VALUE, or --param NAME=null.`);
  return coded(
    code.startsWith("Neo.ClientError.Statement") && !lostRace(error) ? "QUERY_FAILED" : "INTERNAL",
    error.message,
  );
}

/** Tells whether the server answers, and has failed to open the database. */
export function isDatabaseDown(error: unknown): boolean {
  return error instanceof Error && codeOf(error.cause).includes("DatabaseUnavailable");
}
