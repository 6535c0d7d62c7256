import type { IncomingMessage } from "node:http";
import { SheafError } from "@sheaf/core";
import { z } from "zod";

/** Streams a request's body, and fails once it is over `maxBytes`. `setting` names what raises that limit. */
export async function* boundedBody(body: IncomingMessage, maxBytes: number, setting: string): AsyncGenerator<Buffer> {
  const tooLarge = new SheafError(
    "LIMIT_EXCEEDED",
    `The upload is over the limit of ${maxBytes} bytes. Zip it, or raise ${setting}.`,
  );
  if (Number(body.headers["content-length"]) > maxBytes) throw tooLarge;
  let size = 0;
  try {
    // The connection must outlive a refusal, to carry the answer.
    for await (const chunk of body.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > maxBytes) throw tooLarge;
      yield chunk;
    }
    // From here on the client waits for the file store, so its silence is no reason to cut it off.
    body.socket.setTimeout(0);
  } catch (error) {
    throw error instanceof SheafError
      ? error
      : new SheafError("BAD_USAGE", "The upload broke off, and nothing of it was kept. Send it again.");
  }
}

export const fileNameOption = z
  .string()
  .min(1)
  .max(900)
  .optional()
  .describe("The name to offer the file under when it is downloaded");

export const encodingOption = z
  .string()
  .max(40)
  .optional()
  .describe("The code page of a file that declares none, such as windows-1251. It stays with the model");
