import { printable, type Role } from "@sheaf/core";
import { createToken, revokeToken, tokensTable, withGraphServices } from "@sheaf/library";
import type { OutputOptions } from "../output/options.ts";
import { print, say } from "../output/say.ts";
import { show } from "../output/show.ts";
import { sayWarnings, sayWrapped } from "../output/warnings.ts";

export function createTokenCommand(
  name: string,
  { role, portfolio, expires, json }: { role: Role; portfolio?: string[]; expires?: string; json?: boolean },
): Promise<void> {
  return withGraphServices(say, async (services) => {
    const { warnings, ...made } = await createToken(services, { name, role, portfolios: portfolio, expires });
    print(json ? JSON.stringify(made, null, 2) : made.token);
    sayWarnings(warnings);
    if (!json)
      sayWrapped(
        `That is the token "${made.name}". It is not shown again. The API and the page need a token from now on.`,
      );
  });
}

export function listTokensCommand({ json, ...options }: OutputOptions & { json?: boolean }): Promise<void> {
  return withGraphServices(say, async (services) => {
    const table = await tokensTable(services);
    await show(table, json ? { ...options, format: "json" } : options);
    if (table.rows.length === 0) say("There are no tokens. `sheaf token create` makes one.");
  });
}

export function revokeTokenCommand(name: string): Promise<void> {
  return withGraphServices(say, async (services) => {
    await revokeToken(services, name);
    print(printable(`revoked ${name}`));
    if ((await tokensTable(services)).rows.length === 0) say("That was the last one. The API still needs a token.");
  });
}
