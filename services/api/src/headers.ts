import { shorten, warningText, type Warning } from "@sheaf/core";
import type { FastifyReply } from "fastify";

/** With its defaults, nginx answers 502 where a response's headers are over 4 kB. Node adds a few to those that are set here. */
const HEADER_BYTES = 3_700;

const asciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

/**
 * Sets the warning headers. Call it after all other headers are set, since the messages are cut to the bytes that those
 * leave. The codes are never cut.
 */
export function sendWarnings(reply: FastifyReply, warnings: Warning[] = []): void {
  if (warnings.length === 0) return;
  void reply.header("sheaf-warning-codes", JSON.stringify(warnings.map(({ code }) => code)));
  const bytesLeft = HEADER_BYTES - JSON.stringify(reply.getHeaders()).length;
  for (let length = 1_500; ; length = Math.floor(length * 0.8)) {
    const header = asciiJson(
      warnings.map(({ code, message }) => warningText({ code, message: shorten(message, length) })),
    );
    if (header.length <= bytesLeft || length === 0) return void reply.header("sheaf-warnings", header);
  }
}

export function asDownload(reply: FastifyReply, fileName: string): FastifyReply {
  const name = Buffer.from(fileName.replace(/[\p{Cc}/\\]/gu, "_").slice(-150)).toString();
  const encoded = encodeURIComponent(name).replace(/['()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return reply.header(
    "content-disposition",
    `attachment; filename="${name.replace(/[^\w. -]/g, "_")}"; filename*=UTF-8''${encoded}`,
  );
}
