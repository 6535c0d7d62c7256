import { warningText, type Warning } from "@sheaf/core";
import type { FastifyReply } from "fastify";

/** Proxies and clients refuse a response whose headers are over about 8 kB. */
const WARNINGS_BYTES = 5_000;

const asciiJson = (value: unknown): string =>
  JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

function warningsHeader(warnings: Warning[]): string {
  for (let length = 1_500; ; length = Math.floor(length / 2)) {
    const cut = (message: string): string => (message.length > length ? `${message.slice(0, length)}…` : message);
    const header = asciiJson(warnings.map(({ code, message }) => warningText({ code, message: cut(message) })));
    if (header.length <= WARNINGS_BYTES) return header;
  }
}

export function sendWarnings(reply: FastifyReply, warnings: Warning[] = []): void {
  if (warnings.length === 0) return;
  void reply.header("sheaf-warnings", warningsHeader(warnings));
  void reply.header("sheaf-warning-codes", JSON.stringify(warnings.map(({ code }) => code)));
}

export function asDownload(reply: FastifyReply, fileName: string): FastifyReply {
  const name = Buffer.from(fileName.replace(/[\p{Cc}/\\]/gu, "_").slice(-200)).toString();
  const encoded = encodeURIComponent(name).replace(/['()*]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`);
  return reply.header(
    "content-disposition",
    `attachment; filename="${name.replace(/[^\w. -]/g, "_")}"; filename*=UTF-8''${encoded}`,
  );
}
