import { SheafError } from "./errors.ts";
import { listSome, shorten } from "./text.ts";

/** Each role may do all that those before it may. */
export const ROLES = ["read", "write", "admin"] as const;
export type Role = (typeof ROLES)[number];

/** On whose behalf something is done. */
export interface Caller {
  /** A token's name, or the system's user. It is null for a job from before there were actors. */
  actor: string | null;
  role: Role;
  /** The only portfolios that exist for this caller. Null stands for all. */
  portfolios: string[] | null;
}

export const hasRole = (caller: Pick<Caller, "role">, needed: Role): boolean =>
  ROLES.indexOf(caller.role) >= ROLES.indexOf(needed);

export const withAllRights = (actor: string | null): Caller => ({ actor, role: "admin", portfolios: null });

export const hasPortfolio = ({ portfolios }: Caller, portfolio: string): boolean =>
  portfolios?.includes(portfolio.normalize()) ?? true;

/** The refusal is the same whether the portfolio exists or not. */
export function requirePortfolio(caller: Caller, portfolio: string): void {
  if (hasPortfolio(caller, portfolio)) return;
  const own = (caller.portfolios ?? []).map((name) => `"${shorten(name, 80)}"`);
  throw new SheafError(
    "FORBIDDEN",
    `The token "${caller.actor}" is only for ${listSome(own)}. Name ${own.length === 1 ? "that portfolio" : "one of those"}, or ask an admin for another token.`,
  );
}
