import { spawn } from "node:child_process";
import { once } from "node:events";
import { SHEAF, type Bench } from "./bench.ts";
import { peaksOf } from "./measure.ts";

/** Paths are those below /api/. */
export interface Server {
  get: (path: string, headers?: Record<string, string>) => Promise<Response>;
  /** Asks, and waits for the whole answer. */
  read: (path: string) => Promise<ArrayBuffer>;
  peakMegabytes: () => number;
}

/** Lends an API without a worker. */
export async function withServer({ env }: Bench, work: (server: Server) => Promise<void>): Promise<void> {
  const server = spawn(process.execPath, [SHEAF, "serve", "--port", "0", "--no-worker"], {
    env: { ...env, SHEAF_REQUESTS_PER_MINUTE: "1000000" },
    stdio: ["ignore", "ignore", "pipe"],
  });
  const url = await new Promise<string>((resolve, reject) => {
    server.stderr.on("data", (chunk: Buffer) => /Sheaf is at (\S+)/.exec(String(chunk))?.slice(1).forEach(resolve));
    server.on("exit", () => reject(new Error("sheaf serve ended early.")));
  });
  const get: Server["get"] = async (path, headers) => {
    const response = await fetch(`${url}/api/${path}`, { headers });
    if (response.status >= 400) throw new Error(`${path}: ${await response.text()}`);
    return response;
  };
  const read: Server["read"] = async (path) => (await get(path)).arrayBuffer();
  await work({ get, read, peakMegabytes: () => peaksOf(server.pid ?? 0) }).finally(
    () => (server.kill(), once(server, "exit")),
  );
}
