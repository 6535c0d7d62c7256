import { timingSafeEqual } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { SheafError, withAllRights, type Caller } from "@sheaf/core";
import { listTokens, type StoredToken } from "@sheaf/graph";
import type { GraphServices } from "../connection/graph-services.ts";
import { hasExpired, hashOfToken, SETTING_ACTOR } from "./tokens.ts";

/** The tokens are read again once they are this old, which bounds how long a revoked one works. */
const FRESH_MILLISECONDS = 200;
/** A server that needs no token waits no longer than this for Neo4j, since its queue works without. */
const OPEN_WAIT_MILLISECONDS = 2_000;

const unauthorized = (cause: string): SheafError => new SheafError("UNAUTHORIZED", cause);

/** Tells a server who has sent a token. */
export class TokenChecker {
  private reading: { tokens: Promise<StoredToken[]>; at: number } | undefined;
  /** Once this is true, it stays so. */
  private isClosed: boolean;

  private constructor(private readonly services: GraphServices) {
    this.isClosed = services.settings.token !== undefined;
  }

  static async open(services: GraphServices): Promise<TokenChecker> {
    const checker = new TokenChecker(services);
    await checker.read();
    return checker;
  }

  /** Call this after changing a token, so that this process heeds that at once. */
  forget(): void {
    this.reading = undefined;
  }

  async needsToken(): Promise<boolean> {
    if (this.isClosed) return true;
    await Promise.race([this.read().catch(() => undefined), sleep(OPEN_WAIT_MILLISECONDS, undefined, { ref: false })]);
    return this.isClosed;
  }

  /** Throws UNAUTHORIZED unless the token is valid, or none is needed. */
  async identify(token: string): Promise<Caller> {
    const { settings, graph } = this.services;
    if (!(await this.needsToken())) return graph.caller;
    if (token === "")
      throw unauthorized(
        'The token is missing. Send it as "Authorization: Bearer TOKEN". In a browser, /docs asks for it and describes the API.',
      );
    // Hashes have one length, so the comparisons' time tells nothing.
    const hash = hashOfToken(token);
    if (settings.token !== undefined && timingSafeEqual(hash, hashOfToken(settings.token)))
      return withAllRights(SETTING_ACTOR);
    const [found] = (await this.read()).filter(
      (one) => one.hash !== null && timingSafeEqual(hash, Buffer.from(one.hash, "hex")),
    );
    if (!found)
      throw unauthorized(
        "The token is wrong, or has been revoked. Check that it is whole, or ask an admin for a new one.",
      );
    if (hasExpired(found))
      throw unauthorized(`The token expired on ${found.expiresAt?.slice(0, 10)}. Ask an admin for a new one.`);
    return { actor: found.name, role: found.role, portfolios: found.portfolios };
  }

  private read(): Promise<StoredToken[]> {
    const now = performance.now();
    if (this.reading && now - this.reading.at < FRESH_MILLISECONDS) return this.reading.tokens;
    const tokens = listTokens(this.services.graph).then((all) => {
      this.isClosed ||= all.length > 0;
      return all;
    });
    this.reading = { tokens, at: now };
    return tokens;
  }
}
