// Who may do what. A route says which role it needs, and one that says nothing is refused. It gets no services but its
// request's, for which the portfolios of others do not exist.
import { hasRole, requirePortfolio, segmentToName, SheafError, type Caller, type Role } from "@sheaf/core";
import { actingFor, type Services, type TokenChecker } from "@sheaf/library";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { App } from "./app.ts";
import { isApi } from "./guards.ts";

declare module "fastify" {
  interface FastifyContextConfig {
    access?: Role | "anyone";
    /** The route is about all portfolios at once, so it is refused to a token that has only some. */
    spansPortfolios?: boolean;
  }
  interface FastifyRequest {
    services: Services;
    /** This becomes true where its token is revoked or expires while it is being answered. */
    mustEnd: boolean;
  }
}

/** These are the routes' `config`. */
export const READ = { access: "read" } as const;
export const WRITE = { access: "write" } as const;
export const ADMIN = { access: "admin" } as const;
export const ADMIN_OF_ALL = { access: "admin", spansPortfolios: true } as const;

const RECHECK_MILLISECONDS = 1_000;

const tokenOf = ({ headers }: FastifyRequest): string => /^Bearer +(.*)$/i.exec(headers.authorization ?? "")?.[1] ?? "";

function portfoliosNamed({ params, query }: FastifyRequest): string[] {
  const { portfolio: inPath } = params as { portfolio?: string };
  const { portfolio: inQuery = [] } = query as { portfolio?: string | string[] };
  return [inPath === undefined ? [] : segmentToName(inPath), inQuery].flat();
}

function checkRoute(request: FastifyRequest, caller: Caller): void {
  const { access, spansPortfolios } = request.routeOptions.config;
  const refuse = (cause: string): SheafError => new SheafError("FORBIDDEN", cause);
  if (access === undefined || access === "anyone")
    throw refuse("This route does not say who may use it, so nobody may.");
  if (!hasRole(caller, access))
    throw refuse(
      `This needs the role ${access}, and the token "${caller.actor}" has ${caller.role}. Ask an admin for another.`,
    );
  if (spansPortfolios && caller.portfolios)
    throw refuse(`This is about all portfolios, and the token "${caller.actor}" has only some. Use one that has all.`);
  for (const portfolio of portfoliosNamed(request)) requirePortfolio(caller, portfolio);
}

/** Looks at a request's token again for as long as it lasts. A stream gets a moment to end by itself, and is then cut. */
function endWithToken(request: FastifyRequest, { raw }: FastifyReply, tokens: TokenChecker): void {
  async function recheck(): Promise<void> {
    if (request.mustEnd) return void raw.destroy();
    await tokens.identify(tokenOf(request)).catch((error: SheafError) => {
      if (error.code === "UNAUTHORIZED") request.mustEnd = true;
    });
  }
  if (raw.closed) return;
  const timer = setInterval(() => void recheck(), RECHECK_MILLISECONDS).unref();
  raw.once("close", () => clearInterval(timer));
}

export function addAccessControl(app: App, services: Services, tokens: TokenChecker): void {
  app.decorateRequest("services");
  app.decorateRequest("mustEnd", false);
  app.addHook("onRequest", async (request, reply) => {
    if (request.is404 ? !isApi(request) : request.routeOptions.config.access === "anyone") return;
    const caller = await tokens.identify(tokenOf(request));
    request.services = actingFor(services, caller);
    if (!request.is404) checkRoute(request, caller);
    endWithToken(request, reply, tokens);
  });
}
