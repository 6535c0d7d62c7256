import { PassThrough } from "node:stream";
import type { Row, Table } from "@sheaf/model";
import { CONTENT_TYPES, writeTable } from "@sheaf/tables";
import type { FastifyReply } from "fastify";
import type { TableOptions } from "./schemas.ts";

/** Proxies and clients refuse a response whose headers are over about 8 kB. */
const WARNINGS_BYTES = 5_000;

const asciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

function warningsHeader(warnings: string[]): string {
  for (let length = 1_500; ; length = Math.floor(length / 2)) {
    const header = asciiJson(
      warnings.map((warning) => (warning.length > length ? `${warning.slice(0, length)}…` : warning)),
    );
    if (header.length <= WARNINGS_BYTES) return header;
  }
}

export function asDownload(reply: FastifyReply, fileName: string): FastifyReply {
  const name = Buffer.from(fileName.replace(/[\p{Cc}/\\]/gu, "_").slice(-200)).toString();
  const encoded = encodeURIComponent(name).replace(/['()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return reply.header(
    "content-disposition",
    `attachment; filename="${name.replace(/[^\w. -]/g, "_")}"; filename*=UTF-8''${encoded}`,
  );
}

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
  table: Table & { count?: number; warnings?: string[] },
  { format, limit = Infinity, offset }: TableOptions,
): FastifyReply {
  const count = table.count ?? (table.rows as Row[]).length;
  void reply.type(CONTENT_TYPES[format]).header("x-total-count", count);
  if (table.warnings?.length) void reply.header("sheaf-warnings", warningsHeader(table.warnings));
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
