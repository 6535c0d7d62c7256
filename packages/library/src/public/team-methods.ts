import { ROLES } from "@sheaf/core";
import { backUp } from "../backup/backup.ts";
import { recover } from "../backup/recover.ts";
import type { Services } from "../connection/services.ts";
import { eventsTable, followEvents, type EventQuery } from "../teams/events.ts";
import { createToken, revokeToken, tokensTable } from "../teams/tokens.ts";
import { optionalText, optionalTexts, optionalWhole, requireChoice, requireText } from "./arguments.ts";
import { allRows, warned } from "./conversions.ts";
import type * as Library from "./types.ts";

type TeamMethod = "createToken" | "tokens" | "revokeToken" | "events" | "followEvents" | "backup" | "recover";

const eventQueryOf = ({ portfolio, model, after }: Library.EventOptions = {}): EventQuery => ({
  portfolio: optionalText("portfolio", portfolio),
  model: optionalText("model", model),
  after: optionalWhole("after", after, 0),
});

export function teamMethodsOf(services: Services): Pick<Library.Sheaf, TeamMethod> {
  return {
    async createToken(name, options) {
      const { warnings, ...made } = await createToken(services, {
        name: requireText("name", name),
        role: requireChoice("role", options?.role, ROLES),
        portfolios: optionalTexts("portfolios", options.portfolios),
        expires: optionalText("expires", options.expires),
      });
      return { ...made, ...warned(warnings) };
    },
    tokens: async () => (await tokensTable(services)).rows,
    revokeToken: (name) => revokeToken(services, requireText("name", name)),
    events: async (options) =>
      allRows(await eventsTable(services, { ...eventQueryOf(options), limit: optionalWhole("limit", options?.limit) })),
    async followEvents(onEvent, options) {
      for await (const events of followEvents(services, eventQueryOf(options), options?.signal))
        for (const event of events) await onEvent(event);
    },
    backup: (folder) => backUp(services, requireText("folder", folder)),
    recover: (folder) => recover(services, requireText("folder", folder)),
  };
}
