// A revoked token leaves its node, without the hash. So a Sheaf that has ever had a token is never open again.
import { listSome, type Role } from "@sheaf/core";
import type { Graph } from "../connection/graph.ts";
import { eventParameters, recordEvent } from "./record-event.ts";

export interface StoredToken {
  name: string;
  /** The token's SHA-256, in hex. It is null once the token is revoked. */
  hash: string | null;
  role: Role;
  portfolios: string[] | null;
  expiresAt: string | null;
  createdAt: string;
  createdBy: string | null;
}

/** Lists the tokens, revoked ones too. */
export function listTokens(graph: Graph): Promise<StoredToken[]> {
  return graph.read(
    `MATCH (token:SheafToken) RETURN token.name AS name, token.hash AS hash, token.role AS role, token.portfolios AS portfolios,
       token.expiresAt AS expiresAt, token.createdAt AS createdAt, token.createdBy AS createdBy`,
  );
}

/** Returns false if a token that is not revoked has the name. */
export async function writeToken(graph: Graph, token: StoredToken): Promise<boolean> {
  const { name, role, portfolios } = token;
  const detail = `made ${name}, with the role ${role} for ${portfolios ? listSome(portfolios) : "all portfolios"}`;
  const rows = await graph.write(
    `MERGE (token:SheafToken {name: $token.name}) SET token.lock = true REMOVE token.lock
     WITH token WHERE token.hash IS NULL SET token = $token
     WITH token ${recordEvent()} RETURN true`,
    { token, ...eventParameters(graph, { action: "token", detail }) },
  );
  return rows.length > 0;
}

/** Does nothing where the token has been revoked or made anew since it was read. */
export async function writeRevocation(graph: Graph, { name, hash }: StoredToken): Promise<void> {
  await graph.write(
    `MATCH (token:SheafToken {name: $name}) SET token.lock = true REMOVE token.lock
     WITH token WHERE token.hash = $hash REMOVE token.hash
     WITH token ${recordEvent()}`,
    { name, hash, ...eventParameters(graph, { action: "token", detail: `revoked ${name}` }) },
  );
}
