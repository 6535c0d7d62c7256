export type ErrorCode =
  // A file cannot be trusted as a whole.
  | "NOT_IFC"
  | "TRUNCATED"
  | "MALFORMED"
  | "UNSUPPORTED_SCHEMA"
  | "LIMIT_EXCEEDED"
  | "NAME_CLASH"
  | "BAD_SHEET"
  | "BAD_BACKUP"
  // A request cannot be met.
  | "BAD_USAGE"
  | "NOT_FOUND"
  | "REFUSED"
  | "QUERY_FAILED"
  | "QUERY_TIMEOUT"
  | "UNAUTHORIZED"
  | "FORBIDDEN"
  | "TOO_MANY_REQUESTS"
  | "QUEUE_FULL"
  | "CANCELLED"
  // Something around Sheaf is at fault.
  | "FILE_UNREADABLE"
  | "FILE_MISSING"
  | "DISK_FULL"
  | "STORE_FAILED"
  | "READER_CRASHED"
  | "SERVER_UNREACHABLE"
  | "NEEDS_RESTART"
  | "NEEDS_REPAIR"
  | "WRONG_PASSWORD"
  | "DATABASE_IN_USE"
  | "NEWER_FORMAT"
  | "BAD_SETTING"
  | "MISSING_TOOL"
  | "SERVER_FAILED"
  | "INTERRUPTED"
  | "INTERNAL";

export interface ErrorReport {
  code: ErrorCode;
  message: string;
}

/** An error with a stable code, and a message that names the cause and what to do. */
export class SheafError extends Error {
  override readonly name = "SheafError";

  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }

  toJSON(): ErrorReport {
    return { code: this.code, message: this.message };
  }
}

const TRANSIENT_CODES: readonly ErrorCode[] = [
  "SERVER_UNREACHABLE",
  "NEEDS_RESTART",
  "DISK_FULL",
  "STORE_FAILED",
  "INTERRUPTED",
  "INTERNAL",
];

/** Whether the same work may succeed if it is simply tried again. */
export function isTransient(error: ErrorReport): boolean {
  return TRANSIENT_CODES.includes(error.code);
}

/** Gives any thrown value a code. */
export function asSheafError(error: unknown): SheafError {
  if (error instanceof SheafError) return error;
  const { code, message = String(error), path } = (error ?? {}) as { code?: unknown; message?: string; path?: string };
  const coded = (as: ErrorCode, text: string): SheafError => new SheafError(as, text, { cause: error });
  switch (code) {
    case "ENOSPC":
    case "EDQUOT":
    case "EFBIG":
      return coded("DISK_FULL", `There is no room left on the disk (${message}). Free some, then try again.`);
    case "ENOENT":
    case "ENOTDIR":
      return coded("NOT_FOUND", `${path ?? message}: there is no such file or folder. Check the path.`);
    case "EACCES":
    case "EPERM":
    case "EROFS":
    case "EISDIR":
    case "ELOOP":
      return coded("FILE_UNREADABLE", `${message}. Check the path and its permissions.`);
    default:
      return coded("INTERNAL", message);
  }
}

/** Turns "no such file" into undefined, and lets every other fault through. */
export function unlessMissing(error: unknown): undefined {
  if ((error as { code?: unknown }).code !== "ENOENT") throw error;
  return undefined;
}
