import { printable, SheafError, type Row } from "@sheaf/core";
import {
  csvWriter,
  EVENT_COLUMNS,
  eventsTable,
  followEvents,
  withGraphServices,
  type EventQuery,
} from "@sheaf/library";
import type { OutputOptions } from "../output/options.ts";
import { say } from "../output/say.ts";
import { show } from "../output/show.ts";
import { stopSignal } from "../signals.ts";

function lineOf({ id, at, actor, action, portfolio, model, revision, detail }: Row): string {
  const subject = [portfolio, model].filter(Boolean).join("/");
  const words = [id, at, actor, action, subject, revision && `revision ${revision as number}`, detail];
  return `${printable(words.filter(Boolean).join("  "))}\n`;
}

/** A stream has no end, so its table is plain lines, and its JSON an object on each line. */
async function writerFor(
  format: OutputOptions["format"] = "table",
): Promise<{ head: string; lines(rows: Row[]): string }> {
  if (format === "csv") return csvWriter(EVENT_COLUMNS);
  if (format === "json") return { head: "", lines: (rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join("") };
  if (format === "table") return { head: "", lines: (rows) => rows.map(lineOf).join("") };
  throw new SheafError("BAD_USAGE", `--follow cannot write ${format}. Use table, json or csv.`);
}

/** Resolves to false once nobody reads any more. */
const write = (text: string): Promise<boolean> =>
  new Promise((resolve) => process.stdout.write(text, (error) => resolve(!error)));

export function eventsCommand(options: OutputOptions & EventQuery & { follow?: boolean }): Promise<void> {
  const { portfolio, model, after } = options;
  return withGraphServices(say, async (services) => {
    if (!options.follow) {
      const table = await eventsTable(services, { portfolio, model, after });
      await show(table, options);
      if (table.count === 0) say("There are no such events.");
      return;
    }
    const writer = await writerFor(options.format);
    await write(writer.head);
    for await (const events of followEvents(services, { portfolio, model, after }, stopSignal("")))
      if (events.length > 0 && !(await write(writer.lines(events)))) return;
  });
}
