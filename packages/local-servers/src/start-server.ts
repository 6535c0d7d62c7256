import { randomBytes } from "node:crypto";
import { mkdir, readFile } from "node:fs/promises";
import { createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { SheafError } from "@sheaf/core";
import { isRunning, startDetached, stopProcess } from "./processes.ts";
import type { ServerContext, Recipe } from "./recipe.ts";
import { lastLines } from "./run-tool.ts";
import { readRecord, writeRecord, type ServerRecord } from "./server-record.ts";

const START_SECONDS = 300;

/** Gives the preferred port where it is free, so that running clients find a restarted server, and else any free one. */
function freePort(preferred: number): Promise<number> {
  return new Promise((resolve, reject) => {
    const probe = createServer();
    probe.once("error", (error) => (preferred ? resolve(freePort(0)) : reject(error)));
    probe.listen(preferred, "127.0.0.1", () => {
      const { port } = probe.address() as AddressInfo;
      probe.close(() => resolve(port));
    });
  });
}

async function becomesReady(recipe: Recipe, record: ServerRecord, log: string): Promise<boolean> {
  const deadline = Date.now() + START_SECONDS * 1000;
  while (isRunning(record.process)) {
    if (recipe.readyLine.test(await readFile(log, "utf8"))) return true;
    if (Date.now() > deadline) await stopProcess(record.process);
    await sleep(50);
  }
  return false;
}

/** Brings one server up, or waits for one that an interrupted command left starting. Call it under the home's lock. */
export async function startServer(recipe: Recipe, context: ServerContext): Promise<void> {
  const { folder, say } = context;
  const log = join(folder, "server.log");
  await mkdir(folder, { recursive: true, mode: 0o700 });
  let record = readRecord(folder) ?? { password: randomBytes(24).toString("hex"), port: 0 };
  if (record.ready && isRunning(record.process)) return;
  for (let attempt = 1; ; attempt++) {
    if (!isRunning(record.process)) {
      record = { password: record.password, port: await freePort(record.port) };
      writeRecord(folder, record);
      const command = await recipe.prepare({ ...context, ...record });
      say(`Starting ${recipe.title} on 127.0.0.1:${record.port}`);
      record.process = await startDetached(command, folder, log);
      writeRecord(folder, record);
    }
    if (await becomesReady(recipe, record, log)) return writeRecord(folder, { ...record, ready: true });
    const output = await readFile(log, "utf8");
    // Another program can take the port between the probe and the server's own bind.
    if (attempt < 3 && /already in use/i.test(output)) continue;
    throw new SheafError(
      "SERVER_FAILED",
      `The local ${recipe.title} did not start. Its log, ${log}, ends:\n${lastLines(output)}\n${recipe.adviceFor?.(output, folder) ?? ""}`.trim(),
    );
  }
}
