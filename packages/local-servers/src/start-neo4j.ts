import { cp, readFile, rm, stat, truncate } from "node:fs/promises";
import { join } from "node:path";
import { SheafError, unlessMissing } from "@sheaf/core";
import { neo4jRecipe } from "./neo4j-recipe.ts";
import { stopProcess } from "./processes.ts";
import type { ServerContext } from "./recipe.ts";
import { readRecord, writeRecord } from "./server-record.ts";
import { startServer } from "./start-server.ts";
import type { BrokenEnd } from "./transaction-log.ts";

/** Neo4j names this setting when its transaction log ends in bytes that it cannot read. */
const CUT_SETTING = "internal.dbms.tx_log.fail_on_corrupted_log_files";

interface Damage {
  /** This is set only if Neo4j cannot cut the log itself. */
  brokenEnd?: BrokenEnd;
}

/** Starts Neo4j, and says whether a damaged transaction log has stopped it. It may then run on, without the database. */
async function startAndFindDamage(context: ServerContext): Promise<Damage | undefined> {
  const log = join(context.folder, "logs", "debug.log");
  const sizeBefore = (await stat(log).catch(unlessMissing))?.size ?? 0;
  const [started] = await Promise.allSettled([startServer(neo4jRecipe, context)]);
  const bytes = (await readFile(log).catch(unlessMissing)) ?? Buffer.alloc(0);
  // A log that has shrunk was rotated.
  const added = bytes.subarray(bytes.length < sizeBefore ? 0 : sizeBefore);
  if (added.includes(`specify '${CUT_SETTING}=false'`)) return {};
  if (started.status === "fulfilled") return undefined;
  // Neo4j can take damaged bytes for the length of an array. It then runs out of memory, and never cuts the log.
  if (String(started.reason).includes("java.lang.OutOfMemoryError")) {
    const { findBrokenEnd } = await import("./transaction-log.ts");
    const brokenEnd = await findBrokenEnd(join(context.folder, "data", "transactions", "neo4j"));
    if (brokenEnd) return { brokenEnd };
  }
  throw started.reason;
}

/** A clean stop could write to the log. The record then says "stopped", so that no running service starts it again. */
async function kill(folder: string): Promise<void> {
  const record = readRecord(folder);
  if (!record?.process) return;
  await stopProcess(record.process, { atOnce: true });
  writeRecord(folder, { password: record.password, port: record.port });
}

/** Starts the local Neo4j. A damaged transaction log is left as it is. Call it under the home's lock. */
export async function startNeo4j(context: ServerContext): Promise<void> {
  if (!(await startAndFindDamage(context))) return;
  await kill(context.folder);
  throw new SheafError(
    "NEEDS_REPAIR",
    `The local Neo4j cannot open the graph, because its transaction log in ${context.folder} is damaged, as after a full disk. Run \`sheaf repair\`: it copies the log, cuts the damaged end off, and names any import that is lost. Or restore a backup.`,
  );
}

async function copyLog(folder: string): Promise<string> {
  const copy = join(folder, `damaged-log-${new Date().toISOString().replace(/\D/g, "").slice(0, 14)}`);
  try {
    await cp(join(folder, "data", "transactions"), copy, { recursive: true });
    return copy;
  } catch (error) {
    await rm(copy, { recursive: true, force: true });
    throw error;
  }
}

/**
 * Starts the local Neo4j, and cuts the end off its transaction log if that is damaged. After a full disk, a clean stop can
 * append half a transaction a second time. Returns the folder with a copy of the whole log, or undefined if nothing was
 * cut. Only `sheaf repair` may lead here. Call it under the home's lock.
 */
export async function startNeo4jCuttingLog(context: ServerContext): Promise<string | undefined> {
  const damage = await startAndFindDamage(context);
  if (!damage) return undefined;
  await kill(context.folder);
  const copy = await copyLog(context.folder);
  context.say(`Cutting the damaged end off Neo4j's transaction log. A copy of the log is in ${copy}.`);
  if (damage.brokenEnd) await truncate(damage.brokenEnd.path, damage.brokenEnd.wholeBytes);
  await startServer(neo4jRecipe, { ...context, extraSettings: [`${CUT_SETTING}=false`] });
  return copy;
}
