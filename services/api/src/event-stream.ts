import { Readable } from "node:stream";
import type { FastifyReply } from "fastify";
import type { App } from "./app.ts";

const HEARTBEAT_MILLISECONDS = 15_000;

/** Sends server-sent events. `texts` gives some every fraction of a second, or an empty text where there is no news. */
export type SendEventStream = (reply: FastifyReply, texts: AsyncIterable<string>) => FastifyReply;

/** A stream ends when its client leaves, its token is revoked, or the server closes. */
export function eventStreamsOf(app: App): SendEventStream {
  let isClosing = false;
  app.addHook("preClose", (done) => {
    isClosing = true;
    done();
  });
  return (reply, texts) => {
    async function* whileOpen(): AsyncGenerator<string> {
      let sentAt = -Infinity;
      for await (const text of texts) {
        if (isClosing || reply.raw.destroyed || reply.request.mustEnd) return;
        if (text === "" && performance.now() - sentAt < HEARTBEAT_MILLISECONDS) continue;
        yield text || ":\n\n";
        sentAt = performance.now();
      }
    }
    return reply.type("text/event-stream").header("x-accel-buffering", "no").send(Readable.from(whileOpen()));
  };
}
