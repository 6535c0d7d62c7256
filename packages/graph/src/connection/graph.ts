import { setTimeout as sleep } from "node:timers/promises";
import { requirePortfolio, SheafError, withAllRights, type Caller, type Row } from "@sheaf/core";
import { systemUser } from "@sheaf/core/node";
import neo4j, { type Driver, type Session } from "neo4j-driver";
import { explain, lostConnection, lostRace } from "./errors.ts";
import { stepLabel } from "./steps.ts";

export interface Access {
  uri: string;
  username: string;
  password: string | undefined;
  database: string | undefined;
}

/** A JavaScript number is sent as a float, so integers are bigints. */
export type Parameters = Record<string, unknown>;

const MAX_TRIES = 12;
/** A read is repeated only this long, so that a server that is really away is reported soon. */
const READ_RETRY_MILLISECONDS = 2_000;

/** The connection to Neo4j. */
export class Graph {
  /** This is called when the server refuses all work until it is restarted. */
  onNeedsRestart = (): void => undefined;

  /** Events name this caller, and statements see only its portfolios. */
  readonly caller: Caller = withAllRights(systemUser());

  private readonly bookmarks = neo4j.bookmarkManager();
  private readonly driver: Driver;

  /** Use `openGraph`, which also migrates. With `bigIntegers`, integers come as bigints, which hold any of them exactly. */
  constructor(
    readonly access: Access,
    { bigIntegers = false } = {},
  ) {
    const auth = access.password === undefined ? undefined : neo4j.auth.basic(access.username, access.password);
    this.driver = neo4j.driver(access.uri, auth, {
      telemetryDisabled: true,
      ...(bigIntegers ? { useBigInt: true } : { disableLosslessIntegers: true }),
      connectionTimeout: 4_000,
      connectionAcquisitionTimeout: 8_000,
      // Load balancers drop idle connections after about four minutes, some of them without a word.
      maxConnectionLifetime: 180_000,
      connectionLivenessCheckTimeout: 10_000,
      maxConnectionPoolSize: 500,
      notificationFilter: { minimumSeverityLevel: "OFF" },
    });
  }

  /** Gives the same connection, for another caller. */
  actingFor(caller: Caller): Graph {
    return Object.assign(Object.create(this) as Graph, { caller });
  }

  /**
   * Holds a statement to the caller's portfolios. Its `portfolio` must be one of those, and a null, which stands for all,
   * becomes their list. So a statement whose `$portfolio` may be null must also take a list.
   */
  narrow(parameters: Parameters): Parameters {
    const { portfolio } = parameters;
    if (typeof portfolio === "string") requirePortfolio(this.caller, portfolio);
    return portfolio === null ? { ...parameters, portfolio: this.caller.portfolios } : parameters;
  }

  /** Lends a session, and gives the driver's errors their codes. `signal` stops what runs in it, in the server too. */
  async withSession<T>(
    mode: "READ" | "WRITE",
    work: (session: Session) => Promise<T>,
    { fetchSize = -1, signal }: { fetchSize?: number; signal?: AbortSignal } = {},
  ): Promise<T> {
    if (mode === "READ") await this.catchUp();
    signal?.throwIfAborted();
    const session = this.openSession(mode, fetchSize);
    const close = (): Promise<void> => session.close().catch(() => undefined);
    const stop = (): void => void close();
    signal?.addEventListener("abort", stop);
    try {
      const result = await work(session);
      // A result that was cut off may look whole.
      signal?.throwIfAborted();
      return result;
    } catch (error) {
      signal?.throwIfAborted();
      throw this.explain(error);
    } finally {
      signal?.removeEventListener("abort", stop);
      await close();
    }
  }

  /** A cluster's follower waits only for the writes that this process knows of. The leader's bookmark covers every other's too. */
  async catchUp(): Promise<void> {
    if (!this.access.uri.startsWith("neo4j")) return;
    await this.withSession("WRITE", async (session) => session.run(`${stepLabel("catch-up")} RETURN 1`));
  }

  openSession(mode: "READ" | "WRITE", fetchSize: number): Session {
    return this.driver.session({
      database: this.access.database,
      defaultAccessMode: mode,
      fetchSize,
      bookmarkManager: this.bookmarks,
    });
  }

  explain(error: unknown): unknown {
    const explained = explain(error, this.access.uri);
    if (explained instanceof SheafError && explained.code === "NEEDS_RESTART") this.onNeedsRestart();
    return explained;
  }

  /** Repeats a read whose connection turns out to be broken. Each connection in the pool may be. */
  async retryRead<T>(read: () => Promise<T>): Promise<T> {
    const deadline = Date.now() + READ_RETRY_MILLISECONDS;
    for (let tries = 1; ; tries++) {
      try {
        return await read();
      } catch (error) {
        if (!lostConnection(error) || tries === MAX_TRIES || Date.now() > deadline) throw error;
      }
    }
  }

  read<T = Row>(cypher: string, parameters: Parameters = {}): Promise<T[]> {
    return this.retryRead(() =>
      this.withSession("READ", async (session) =>
        (await session.run(cypher, this.narrow(parameters))).records.map((record) => record.toObject() as T),
      ),
    );
  }

  /**
   * Runs one statement as one transaction, so that a client that freezes holds no lock. It is repeated only where the
   * server reports a rollback: after a lost reply it may have been committed, and the caller must start afresh.
   */
  write<T = Row>(cypher: string, parameters: Parameters = {}): Promise<T[]> {
    return this.withSession("WRITE", async (session) => {
      for (let tries = 1; ; tries++) {
        try {
          return (await session.run(cypher, this.narrow(parameters))).records.map((record) => record.toObject() as T);
        } catch (error) {
          if (!lostRace(error) || tries === MAX_TRIES) throw error;
          await sleep(Math.random() * 50 * tries);
        }
      }
    });
  }

  /** Gives a text that changes with every write to the database. Whatever this process reads next includes those writes. */
  readChangeMark(): Promise<string> {
    return this.retryRead(() =>
      this.withSession("READ", async (session) => {
        await session.run("RETURN 1");
        return session.lastBookmarks().join();
      }),
    );
  }

  /** Throws unless the server answers. */
  async ping(): Promise<void> {
    await this.read("RETURN 1");
  }

  close(): Promise<void> {
    return this.driver.close();
  }
}
