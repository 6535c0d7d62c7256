import { SheafError } from "@sheaf/core";
import type { FastifyReply } from "fastify";

/** Fires once the client no longer waits for this reply. */
export function clientLeft({ raw }: FastifyReply): AbortSignal {
  const controller = new AbortController();
  const abort = (): void => controller.abort(new SheafError("INTERRUPTED", "The client left before its answer."));
  if (raw.closed) abort();
  raw.once("close", abort);
  return controller.signal;
}
