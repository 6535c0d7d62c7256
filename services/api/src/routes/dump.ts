import { PassThrough } from "node:stream";
import { CONTENT_TYPES, DUMP_FORMATS, DUMP_TABLES, dumpTable, writeTable } from "@sheaf/library";
import { z } from "zod";
import { READ } from "../access.ts";
import type { App } from "../app.ts";
import { asDownload, sendWarnings } from "../headers.ts";
import { bodyOf } from "../schemas.ts";

export function addDumpRoute(app: App): void {
  app.get(
    "/api/dump/:table",
    {
      config: READ,
      schema: {
        operationId: "dumpTable",
        summary: "Download one table of the current revisions, for DuckDB or Power BI",
        params: z.object({ table: z.enum(DUMP_TABLES) }),
        querystring: z.strictObject({
          portfolio: z.string().optional(),
          format: z.enum(DUMP_FORMATS).default("parquet"),
        }),
        response: bodyOf("application/octet-stream", "The table, as Parquet or CSV"),
      },
    },
    async ({ services, params: { table: name }, query: { portfolio, format } }, reply) => {
      const table = await dumpTable(services, name, portfolio);
      sendWarnings(asDownload(reply, `${name}.${format}`).type(CONTENT_TYPES[format]), table.warnings);
      const body = new PassThrough();
      // A fault destroys the stream, which breaks the response off, so that it never looks whole.
      writeTable(table, format, body).catch((error: unknown) => body.destroy(error as Error));
      return reply.send(body);
    },
  );
}
