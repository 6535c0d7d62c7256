import { SheafError } from "@sheaf/core";
import { EVENT_COLUMNS, eventsTable, followEvents, type EventQuery, type Services } from "@sheaf/library";
import { z } from "zod";
import { READ } from "../access.ts";
import type { App } from "../app.ts";
import { eventStreamsOf } from "../event-stream.ts";
import { rowsOf, tableOptions } from "../schemas.ts";
import { sendPage } from "../send-table.ts";

async function* textsOf(services: Services, query: EventQuery): AsyncGenerator<string> {
  for await (const events of followEvents(services, query))
    yield events.map((event) => `id: ${event.id}\ndata: ${JSON.stringify(event)}\n\n`).join("");
}

function lastEventIdOf(header: string | string[] | undefined): number | undefined {
  if (!header) return undefined;
  if (/^\d{1,15}$/.test(String(header))) return Number(header);
  throw new SheafError("BAD_USAGE", "Last-Event-ID must be the id of an event, such as 12.");
}

export function addEventRoute(app: App): void {
  const sendEventStream = eventStreamsOf(app);
  const querystring = z.strictObject({
    ...tableOptions,
    portfolio: z.string().optional(),
    model: z.string().optional().describe("Only this model's, also from before it was renamed"),
    after: z.coerce.number().int().min(0).optional().describe("Only the events with a higher id"),
    order: z.enum(["oldest", "newest"]).default("oldest").describe("Which come first"),
    follow: z.stringbool().optional().describe("Go on with new ones, as server-sent events"),
  });
  const schema = {
    operationId: "listEvents",
    summary: "Who changed what",
    description:
      "With `follow=true` or `Accept: text/event-stream`, the answer is a stream of server-sent events that stays open. `Last-Event-ID` then takes the place of `after`.",
    querystring,
    response: rowsOf(EVENT_COLUMNS),
  };
  app.get("/api/events", { config: READ, schema }, async ({ services, headers, query }, reply) => {
    const { portfolio, model, after, offset, limit, order, follow } = query;
    if (follow ?? headers.accept?.includes("text/event-stream")) {
      const from = lastEventIdOf(headers["last-event-id"]) ?? after;
      return sendEventStream(reply, textsOf(services, { portfolio, model, after: from }));
    }
    const paging = { offset, limit, isNewestFirst: order === "newest" };
    return sendPage(reply, "events", await eventsTable(services, { portfolio, model, after, ...paging }), query);
  });
}
