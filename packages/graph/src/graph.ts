import { setTimeout as sleep } from "node:timers/promises";
import type { Row } from "@sheaf/core";
import neo4j, { type Driver, type Session } from "neo4j-driver";
import { explain, lostRace } from "./errors.ts";

export interface Access {
  uri: string;
  username: string;
  password: string | undefined;
  database: string | undefined;
}

/** A JavaScript number is sent as a float, so integers are bigints. */
export type Parameters = Record<string, unknown>;

const MAX_TRIES = 12;

/** The connection to Neo4j. */
export class Graph {
  private readonly bookmarks = neo4j.bookmarkManager();

  private readonly driver: Driver;

  /** Use `openGraph`, which also migrates. */
  constructor(private readonly access: Access) {
    const auth = access.password === undefined ? undefined : neo4j.auth.basic(access.username, access.password);
    this.driver = neo4j.driver(access.uri, auth, {
      telemetryDisabled: true,
      disableLosslessIntegers: true,
      connectionTimeout: 4_000,
      connectionAcquisitionTimeout: 8_000,
      maxConnectionPoolSize: 500,
      notificationFilter: { minimumSeverityLevel: "OFF" },
    });
  }

  /** Lends a session, and gives the driver's errors their codes. */
  async withSession<T>(mode: "READ" | "WRITE", work: (session: Session) => Promise<T>, fetchSize = -1): Promise<T> {
    const session = this.openSession(mode, fetchSize);
    try {
      return await work(session);
    } catch (error) {
      throw this.explain(error);
    } finally {
      await session.close().catch(() => undefined);
    }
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
    return explain(error, this.access.uri);
  }

  read<T = Row>(cypher: string, parameters: Parameters = {}): Promise<T[]> {
    return this.withSession("READ", async (session) =>
      (await session.run(cypher, parameters)).records.map((record) => record.toObject() as T),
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
          return (await session.run(cypher, parameters)).records.map((record) => record.toObject() as T);
        } catch (error) {
          if (!lostRace(error) || tries === MAX_TRIES) throw error;
          await sleep(Math.random() * 50 * tries);
        }
      }
    });
  }

  /** Throws unless the server answers. */
  async ping(): Promise<void> {
    await this.read("RETURN 1");
  }

  close(): Promise<void> {
    return this.driver.close();
  }
}
