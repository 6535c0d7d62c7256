import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { SheafError } from "./errors.ts";

type Environment = Record<string, string | undefined>;

export interface Settings {
  /** Where the local servers and the default file store keep their data. */
  home: string;
  /** Where fetched server programs are kept. It holds no user data. */
  cache: string;
  /** A folder, or `s3://bucket/prefix`. */
  store: string;
  /** Whether a bucket is named in the path rather than in the host name. Unset, that goes by the endpoint. */
  s3PathStyle: boolean | undefined;
  neo4jUri: string | undefined;
  neo4jUsername: string;
  neo4jPassword: string | undefined;
  neo4jDatabase: string | undefined;
  /** The version of the local Neo4j. */
  neo4jVersion: string;
  javaHome: string | undefined;
  redisUrl: string | undefined;
  queuePrefix: string;
  token: string | undefined;
  /** Host names, besides loopback's, under which the API may be reached. */
  allowedHosts: string[];
  /** What an import leaves free on the local Neo4j's disk. */
  minFreeBytes: number;
  maxUploadBytes: number;
  maxQueuedJobs: number;
  requestsPerMinute: number;
  querySeconds: number;
  /** How long a silent worker keeps its job before another may take it. */
  lockSeconds: number;
  /** How long a stopping worker lets its job run before it hands it back. */
  graceSeconds: number;
  /** How long a command's jobs may stand still before it says so. */
  stallSeconds: number;
  /** How long finished jobs, and files that nothing refers to, are kept. */
  keepHours: number;
}

/** Reads and checks the environment, once. An empty variable counts as unset. */
export function readSettings(environment: Environment = process.env): Settings {
  const text = (name: string): string | undefined => environment[name]?.trim() || undefined;
  const positive = (name: string, fallback: number): number => {
    const value = Number(text(name) ?? fallback);
    if (value > 0 && Number.isFinite(value)) return value;
    throw new SheafError("BAD_SETTING", `${name} is "${text(name)}". Set it to a number above 0, such as ${fallback}.`);
  };
  const matching = (name: string, pattern: RegExp, example: string): string | undefined => {
    const value = text(name);
    if (value === undefined || pattern.test(value)) return value;
    // The value is not repeated: it may hold a password.
    throw new SheafError("BAD_SETTING", `${name} is not in a form that Sheaf knows. Write it like ${example}.`);
  };
  const home = resolve(text("SHEAF_HOME") ?? join(homedir(), ".sheaf"));
  const store = text("SHEAF_STORE") ?? join(home, "files");
  const pathStyle = matching("SHEAF_S3_PATH_STYLE", /^(true|false)$/, "true or false");
  return {
    home,
    cache: resolve(text("SHEAF_CACHE") ?? join(text("XDG_CACHE_HOME") ?? join(homedir(), ".cache"), "sheaf")),
    store: store.startsWith("s3://") ? store : resolve(store),
    s3PathStyle: pathStyle === undefined ? undefined : pathStyle === "true",
    neo4jUri: matching(
      "NEO4J_URI",
      /^(neo4j|bolt)(\+s|\+ssc)?:\/\/[^\s@]+$/,
      "neo4j://host:7687, with no password in it",
    ),
    neo4jUsername: text("NEO4J_USERNAME") ?? "neo4j",
    neo4jPassword: environment.NEO4J_PASSWORD || undefined,
    neo4jDatabase: text("NEO4J_DATABASE"),
    neo4jVersion: matching("SHEAF_NEO4J_VERSION", /^\d+\.\d+\.\d+$/, "2026.08.1") ?? "5.26.30",
    javaHome: text("JAVA_HOME"),
    redisUrl: matching("REDIS_URL", /^rediss?:\/\/\S+$/, "redis://:password@host:6379"),
    queuePrefix: matching("SHEAF_QUEUE_PREFIX", /^[\w{}.-]+$/, "sheaf") ?? "sheaf",
    token: text("SHEAF_TOKEN"),
    allowedHosts:
      text("SHEAF_ALLOWED_HOSTS")
        ?.toLowerCase()
        .split(/\s*,\s*/) ?? [],
    minFreeBytes: positive("SHEAF_MIN_FREE_BYTES", 32 * 2 ** 20),
    maxUploadBytes: positive("SHEAF_MAX_UPLOAD_BYTES", 4 * 2 ** 30),
    maxQueuedJobs: positive("SHEAF_MAX_QUEUED_JOBS", 100_000),
    requestsPerMinute: positive("SHEAF_REQUESTS_PER_MINUTE", 60_000),
    querySeconds: positive("SHEAF_QUERY_SECONDS", 120),
    lockSeconds: positive("SHEAF_LOCK_SECONDS", 15),
    graceSeconds: positive("SHEAF_GRACE_SECONDS", 5),
    stallSeconds: positive("SHEAF_STALL_SECONDS", 60),
    keepHours: positive("SHEAF_KEEP_HOURS", 7 * 24),
  };
}
