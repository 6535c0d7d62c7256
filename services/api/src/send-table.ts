import { PassThrough } from "node:stream";
import type { Row, Table } from "@sheaf/core";
import { CONTENT_TYPES, writeTable } from "@sheaf/library/tables";
import type { FastifyReply } from "fastify";
import { asDownload, sendWarnings } from "./headers.ts";
import type { TableOptions } from "./schemas.ts";

async function* page(rows: Table["rows"], offset: number, limit: number): AsyncGenerator<Row> {
  let place = 0;
  for await (const row of rows) {
    if (place >= offset) yield row;
    if (++place >= offset + limit) return;
  }
}

/** Streams rows in the format asked for, and says in the headers what the body cannot. */
export function sendTable(
  reply: FastifyReply,
  name: string,
  table: Table & { count?: number },
  { format, limit = Infinity, offset }: TableOptions,
): FastifyReply {
  const count = table.count ?? (table.rows as Row[]).length;
  void reply.type(CONTENT_TYPES[format]).header("x-total-count", count);
  sendWarnings(reply, table.warnings);
  if (format !== "json") void asDownload(reply, `${name}.${format}`);
  if (offset + limit < count) {
    const next = new URL(reply.request.url, "http://localhost");
    next.searchParams.set("offset", String(offset + limit));
    void reply.header("link", `<${next.pathname}${next.search}>; rel="next"`);
  }
  const body = new PassThrough();
  // A fault destroys the stream, which breaks the response off, so that it never looks whole.
  writeTable({ ...table, rows: page(table.rows, offset, limit) }, format, body).catch((error: unknown) =>
    body.destroy(error as Error),
  );
  return reply.send(body);
}
