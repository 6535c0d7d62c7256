import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { optionalText, parseEnvironment, positiveNumber, textMatching, type Environment } from "./environment.ts";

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
  heavyQueries: number;
  /** How long a silent worker keeps its job before another may take it. */
  lockSeconds: number;
  /** How long a stopping worker lets its job run before it hands it back. */
  graceSeconds: number;
  /** How long a command's jobs may stand still before it says so. */
  stallSeconds: number;
  /** How long finished jobs, and files that nothing refers to, are kept. */
  keepHours: number;
}

const VARIABLES = {
  SHEAF_HOME: optionalText(),
  SHEAF_CACHE: optionalText(),
  XDG_CACHE_HOME: optionalText(),
  SHEAF_STORE: optionalText(),
  SHEAF_S3_PATH_STYLE: textMatching(/^(true|false)$/, "true or false"),
  NEO4J_URI: textMatching(/^(neo4j|bolt)(\+s|\+ssc)?:\/\/[^\s@]+$/, "neo4j://host:7687, with no password in it"),
  NEO4J_USERNAME: optionalText(),
  NEO4J_DATABASE: optionalText(),
  SHEAF_NEO4J_VERSION: textMatching(/^\d+\.\d+\.\d+$/, "2026.08.1"),
  JAVA_HOME: optionalText(),
  REDIS_URL: textMatching(/^rediss?:\/\/\S+$/, "redis://:password@host:6379"),
  SHEAF_QUEUE_PREFIX: textMatching(/^[\w{}.-]+$/, "sheaf"),
  SHEAF_TOKEN: optionalText(),
  SHEAF_ALLOWED_HOSTS: optionalText(),
  SHEAF_MIN_FREE_BYTES: positiveNumber(32 * 2 ** 20),
  SHEAF_MAX_UPLOAD_BYTES: positiveNumber(4 * 2 ** 30),
  SHEAF_MAX_QUEUED_JOBS: positiveNumber(100_000),
  SHEAF_REQUESTS_PER_MINUTE: positiveNumber(60_000),
  SHEAF_QUERY_SECONDS: positiveNumber(120),
  SHEAF_HEAVY_QUERIES: positiveNumber(2),
  SHEAF_LOCK_SECONDS: positiveNumber(15),
  SHEAF_GRACE_SECONDS: positiveNumber(5),
  SHEAF_STALL_SECONDS: positiveNumber(60),
  SHEAF_KEEP_HOURS: positiveNumber(7 * 24),
};

/** Reads and checks the environment, once. An empty variable counts as unset. */
export function readSettings(environment: Environment = process.env): Settings {
  const given = parseEnvironment(VARIABLES, environment);
  const home = resolve(given.SHEAF_HOME ?? join(homedir(), ".sheaf"));
  const store = given.SHEAF_STORE ?? join(home, "files");
  return {
    home,
    cache: resolve(given.SHEAF_CACHE ?? join(given.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "sheaf")),
    store: store.startsWith("s3://") ? store : resolve(store),
    s3PathStyle: given.SHEAF_S3_PATH_STYLE === undefined ? undefined : given.SHEAF_S3_PATH_STYLE === "true",
    neo4jUri: given.NEO4J_URI,
    neo4jUsername: given.NEO4J_USERNAME ?? "neo4j",
    // A password may begin or end with a space, so it is not trimmed.
    neo4jPassword: environment.NEO4J_PASSWORD || undefined,
    neo4jDatabase: given.NEO4J_DATABASE,
    neo4jVersion: given.SHEAF_NEO4J_VERSION ?? "5.26.30",
    javaHome: given.JAVA_HOME,
    redisUrl: given.REDIS_URL,
    queuePrefix: given.SHEAF_QUEUE_PREFIX ?? "sheaf",
    token: given.SHEAF_TOKEN,
    allowedHosts: given.SHEAF_ALLOWED_HOSTS?.toLowerCase().split(/\s*,\s*/) ?? [],
    minFreeBytes: given.SHEAF_MIN_FREE_BYTES,
    maxUploadBytes: given.SHEAF_MAX_UPLOAD_BYTES,
    maxQueuedJobs: given.SHEAF_MAX_QUEUED_JOBS,
    requestsPerMinute: given.SHEAF_REQUESTS_PER_MINUTE,
    querySeconds: given.SHEAF_QUERY_SECONDS,
    heavyQueries: given.SHEAF_HEAVY_QUERIES,
    lockSeconds: given.SHEAF_LOCK_SECONDS,
    graceSeconds: given.SHEAF_GRACE_SECONDS,
    stallSeconds: given.SHEAF_STALL_SECONDS,
    keepHours: given.SHEAF_KEEP_HOURS,
  };
}
