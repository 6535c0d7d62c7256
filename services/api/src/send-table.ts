import { PassThrough, Readable, type Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { Row, Table } from "@sheaf/core";
import { CONTENT_TYPES, toJson, writeTable } from "@sheaf/library";
import type { FastifyReply } from "fastify";
import { asDownload, sendWarnings } from "./headers.ts";
import { ANSWER_TYPE, type TableOptions } from "./schemas.ts";

async function* page(rows: Table["rows"], offset: number, limit: number): AsyncGenerator<Row> {
  let index = 0;
  for await (const row of rows) {
    if (index >= offset) yield row;
    if (++index >= offset + limit) return;
  }
}

async function writeAnswer({ rows, warnings = [] }: Table, count: number, output: Writable): Promise<void> {
  async function* text(): AsyncGenerator<string> {
    yield `{"count":${count},"warnings":${toJson(warnings)},"rows":[`;
    let separator = "";
    for await (const row of rows) {
      yield separator + toJson(row);
      separator = ",";
    }
    yield "]}";
  }
  await pipeline(Readable.from(text()), output);
}

/** Streams one page of rows in the format asked for. `count` is how many rows there are on all pages. */
export function sendPage(
  reply: FastifyReply,
  name: string,
  table: Table & { count: number },
  { format, limit = Infinity, offset }: TableOptions,
): FastifyReply {
  const { count } = table;
  void reply.type(format === "answer" ? ANSWER_TYPE : CONTENT_TYPES[format]).header("x-total-count", count);
  if (format !== "json" && format !== "answer") void asDownload(reply, `${name}.${format}`);
  if (offset + limit < count) {
    const next = new URL(reply.request.url, "http://localhost");
    next.searchParams.set("offset", String(offset + limit));
    void reply.header("link", `<${next.pathname}${next.search}>; rel="next"`);
  }
  sendWarnings(reply, table.warnings);
  const body = new PassThrough();
  const writing = format === "answer" ? writeAnswer(table, count, body) : writeTable(table, format, body);
  // A fault destroys the stream, which breaks the response off, so that it never looks whole.
  writing.catch((error: unknown) => body.destroy(error as Error));
  return reply.send(body);
}

/** Streams the page that was asked for out of all rows. */
export function sendTable(
  reply: FastifyReply,
  name: string,
  table: Table & { count?: number },
  options: TableOptions,
): FastifyReply {
  const count = table.count ?? (table.rows as Row[]).length;
  return sendPage(
    reply,
    name,
    { ...table, count, rows: page(table.rows, options.offset, options.limit ?? Infinity) },
    options,
  );
}
