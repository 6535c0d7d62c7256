import { createHash, randomBytes } from "node:crypto";
import {
  checkName,
  compareText,
  didYouMean,
  foldName,
  hasPortfolio,
  parseTime,
  printable,
  requirePortfolio,
  SheafError,
  type Caller,
  type Column,
  type Role,
  type Table,
  type Warning,
} from "@sheaf/core";
import { listPortfolios, listTokens, writeRevocation, writeToken, type Graph, type StoredToken } from "@sheaf/graph";
import type { GraphServices } from "../connection/graph-services.ts";
import type { TokenRow } from "../public/types.ts";

/** The actor of whatever is done with the token of the environment. */
export const SETTING_ACTOR = "SHEAF_TOKEN";
const MAX_NAME_LENGTH = 100;

export const TOKEN_COLUMNS: Column[] = [
  { name: "name", type: "text", valueType: "string" },
  { name: "role", type: "text", valueType: "string" },
  { name: "portfolios", type: "list", description: "none stands for all" },
  { name: "status", type: "text", valueType: "string", description: "active or expired" },
  { name: "expiresAt", type: "text", isTime: true },
  { name: "createdAt", type: "text", valueType: "string", isTime: true },
  { name: "createdBy", type: "text" },
];

export const hashOfToken = (token: string): Buffer => createHash("sha256").update(token).digest();

export const hasExpired = ({ expiresAt }: StoredToken): boolean =>
  expiresAt !== null && expiresAt < new Date().toISOString();

function tokenRow(token: StoredToken): TokenRow {
  const { name, role, portfolios, expiresAt, createdAt, createdBy } = token;
  const status = hasExpired(token) ? "expired" : "active";
  return { name, role, portfolios: portfolios ?? [], status, expiresAt, createdAt, createdBy };
}

/** An admin of some portfolios has only the tokens that reach no further than its own. */
async function tokensOfCaller(graph: Graph): Promise<StoredToken[]> {
  const { caller } = graph;
  const isWithin = ({ portfolios }: StoredToken): boolean =>
    portfolios ? portfolios.every((one) => hasPortfolio(caller, one)) : caller.portfolios === null;
  return (await listTokens(graph)).filter((token) => token.hash !== null && isWithin(token));
}

export async function tokensTable({ graph }: GraphServices): Promise<Table & { rows: TokenRow[] }> {
  const tokens = await tokensOfCaller(graph);
  return { columns: TOKEN_COLUMNS, rows: tokens.map(tokenRow).sort((a, b) => compareText(a.name, b.name)) };
}

export interface TokenRequest {
  name: string;
  role: Role;
  /** With none, the token has all the portfolios that its maker has. */
  portfolios?: string[];
  expires?: string;
}

function checkTokenName(typed: string): string {
  const name = typed.trim().normalize();
  if (name === "" || name.length > MAX_NAME_LENGTH || printable(name) !== name)
    throw new SheafError(
      "BAD_USAGE",
      `A token's name must be one line of 1 to ${MAX_NAME_LENGTH} characters. Choose another.`,
    );
  if (foldName(name) === foldName(SETTING_ACTOR))
    throw new SheafError(
      "BAD_USAGE",
      `Events give the name ${SETTING_ACTOR} to the token of that setting. Choose another.`,
    );
  return name;
}

function checkExpiry(typed: string | undefined): string | null {
  if (typed === undefined) return null;
  const time = parseTime(typed.trim(), true);
  if (!time)
    throw new SheafError("BAD_USAGE", `expires is "${typed}". Give a date or a time in ISO 8601, such as 2027-03-31.`);
  if (time < new Date().toISOString())
    throw new SheafError("BAD_USAGE", `expires is "${typed}", which is past. Give a later date.`);
  return time;
}

function checkPortfolios(caller: Caller, typed: string[] = []): string[] | null {
  const portfolios = [...new Set(typed.map((name) => checkName("portfolio", name)))];
  for (const portfolio of portfolios) requirePortfolio(caller, portfolio);
  return portfolios.length > 0 ? portfolios : caller.portfolios;
}

async function emptyPortfolioWarnings(graph: Graph, portfolios: string[] | null): Promise<Warning[]> {
  const known = portfolios ? (await listPortfolios(graph)).map(({ portfolio }) => portfolio) : [];
  return (portfolios ?? [])
    .filter((name) => !known.includes(name))
    .map((name) => ({
      code: "NO_MODEL",
      message: `The portfolio "${name}" has no model yet.${didYouMean(name, known)}`,
    }));
}

/** Makes a token. Only its hash is stored, so this is the one time that it is seen. */
export async function createToken(
  { graph }: GraphServices,
  request: TokenRequest,
): Promise<TokenRow & { token: string; warnings: Warning[] }> {
  // Hex digits survive any word processor, and one double click selects them all.
  const token = `sheaf_${randomBytes(32).toString("hex")}`;
  const stored: StoredToken = {
    name: checkTokenName(request.name),
    hash: hashOfToken(token).toString("hex"),
    role: request.role,
    portfolios: checkPortfolios(graph.caller, request.portfolios),
    expiresAt: checkExpiry(request.expires),
    createdAt: new Date().toISOString(),
    createdBy: graph.caller.actor,
  };
  const warnings = await emptyPortfolioWarnings(graph, stored.portfolios);
  if (!(await writeToken(graph, stored)))
    throw new SheafError(
      "REFUSED",
      `The name "${stored.name}" is taken. Names are unique across all portfolios, so choose another.`,
    );
  return { ...tokenRow(stored), token, warnings };
}

export async function revokeToken({ graph }: GraphServices, name: string): Promise<void> {
  const tokens = await tokensOfCaller(graph);
  const found = tokens.find((token) => token.name === name.trim().normalize());
  if (found) return writeRevocation(graph, found);
  const near = didYouMean(
    name,
    tokens.map((token) => token.name),
  );
  // What was typed is not repeated, since it may be the token itself.
  throw new SheafError("NOT_FOUND", `No token has that name.${near || " `sheaf token list` lists the names."}`);
}
