import rateLimit from "@fastify/rate-limit";
import { SheafError } from "@sheaf/core";
import type { Settings } from "@sheaf/core/node";
import type { FastifyRequest } from "fastify";
import type { App } from "./app.ts";

const HEADERS = {
  "content-security-policy":
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'",
  "x-content-type-options": "nosniff",
  "referrer-policy": "no-referrer",
  "cross-origin-resource-policy": "same-origin",
  "cache-control": "no-store",
};

const isLoopback = (host: string): boolean => /^(localhost|127(\.\d{1,3}){3}|::1|\[::1\])$/i.test(host);
const parse = (url: string): URL | undefined => (URL.canParse(url) ? new URL(url) : undefined);

/** The matched route counts as well as the URL, since a URL can spell a route in many ways. */
export const isApi = ({ routeOptions, url }: FastifyRequest): boolean =>
  [routeOptions.url ?? "", url].some((path) => /^\/(api|metrics)(?![^/?])/.test(path));

export function checkAddress(host: string, needsToken: boolean): void {
  if (isLoopback(host) || needsToken) return;
  throw new SheafError(
    "BAD_USAGE",
    `On ${host}, anyone on the network could read and change the models. Make a token with \`sheaf token create\`, set SHEAF_TOKEN to a long random text, or leave --host out.`,
  );
}

/** Keeps a web page from reaching a local server: by a name that it points at loopback, or by a plain cross-site request. */
function checkSource(request: FastifyRequest, { allowedHosts }: Settings, listensOn: string): void {
  const { host = "", origin, "sec-fetch-site": site } = request.headers;
  const reached = /^[\w.:[\]-]+$/.test(host) ? parse(`http://${host}`) : undefined;
  // Beyond loopback there is a token, which no other site has; any name may then lead here unless some are listed.
  const isOpen = !isLoopback(listensOn) && allowedHosts.length === 0;
  if (!reached || !(isOpen || isLoopback(reached.hostname) || allowedHosts.includes(reached.hostname))) {
    throw new SheafError(
      "FORBIDDEN",
      "Sheaf does not answer under this host name. Use localhost, or add the name to SHEAF_ALLOWED_HOSTS.",
    );
  }
  const from = origin === undefined ? reached : parse(origin);
  // A proxy may send its own address as the Host, or drop the port. The browser's word then counts, for a name that is allowed.
  const isVouchedFor =
    site === "same-origin" && from && (isLoopback(from.hostname) || from.hostname === reached.hostname);
  const isOwn = from && (from.host === reached.host || allowedHosts.includes(from.hostname) || isVouchedFor);
  if (!isOwn || (isApi(request) && (site === "cross-site" || site === "same-site"))) {
    throw new SheafError(
      "FORBIDDEN",
      "Requests from other web sites are refused. Use Sheaf's own page, or a program. Behind a proxy, add its name to SHEAF_ALLOWED_HOSTS.",
    );
  }
}

export async function addGuards(app: App, settings: Settings, listensOn: string): Promise<void> {
  await app.register(rateLimit, {
    global: false,
    max: settings.requestsPerMinute,
    timeWindow: 60_000,
    allowList: (request) => !isApi(request),
    errorResponseBuilder: (_request, { max, after }) =>
      new SheafError(
        "TOO_MANY_REQUESTS",
        `That is over ${max} requests in a minute. Try again in ${after}, or raise SHEAF_REQUESTS_PER_MINUTE.`,
      ),
  });
  app.addHook("onRequest", async (request, reply) => {
    void reply.headers(HEADERS);
    // Bodies are told by their content, so even a malformed type is no reason to refuse one.
    delete request.raw.headers["content-type"];
    checkSource(request, settings, listensOn);
  });
  app.addHook("onRequest", app.rateLimit());
}
