import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { SheafError } from "@sheaf/core";

/** Answers every request on a loopback port with 200 while `isHealthy` holds, else 503. A frozen worker answers nothing. */
export async function startHealthServer(
  port: number,
  isHealthy: () => Promise<boolean>,
): Promise<{ url: string; close(): void }> {
  const server = createServer((_request, response) => {
    void isHealthy()
      .catch(() => false)
      .then((isOk) => {
        response.writeHead(isOk ? 200 : 503, { "content-type": "application/json" });
        response.end(JSON.stringify({ status: isOk ? "ok" : "unavailable" }));
      });
  });
  await once(server.listen(port, "127.0.0.1"), "listening").catch((error: NodeJS.ErrnoException) => {
    throw new SheafError(
      "SERVER_FAILED",
      `The worker cannot listen on 127.0.0.1:${port} (${error.code}). Choose another --health-port.`,
    );
  });
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/healthz`,
    close: () => server.close().closeAllConnections(),
  };
}
