import { cp, readFile, rm, stat, truncate } from "node:fs/promises";
import { join } from "node:path";
import { unlessMissing } from "@sheaf/core";
import { neo4jRecipe } from "./neo4j-recipe.ts";
import { stopProcess } from "./processes.ts";
import type { Place } from "./recipe.ts";
import { readRecord } from "./server-record.ts";
import { startServer } from "./start-server.ts";
import type { BrokenEnd } from "./transaction-log.ts";

/** Neo4j names this setting when its transaction log ends in bytes that it cannot read. */
const CUT_SETTING = "internal.dbms.tx_log.fail_on_corrupted_log_files";

interface Damage {
  /** Given where Neo4j cannot cut the log itself. */
  brokenEnd?: BrokenEnd;
}

/** Starts Neo4j, and says whether a damaged transaction log has stopped it. It may then run on, without the database. */
async function startFindsDamage(place: Place): Promise<Damage | undefined> {
  const log = join(place.folder, "logs", "debug.log");
  const sizeBefore = (await stat(log).catch(unlessMissing))?.size ?? 0;
  const [started] = await Promise.allSettled([startServer(neo4jRecipe, place)]);
  const bytes = (await readFile(log).catch(unlessMissing)) ?? Buffer.alloc(0);
  // A log that has shrunk was rotated.
  const added = bytes.subarray(bytes.length < sizeBefore ? 0 : sizeBefore);
  if (added.includes(`specify '${CUT_SETTING}=false'`)) return {};
  if (started.status === "fulfilled") return undefined;
  // Neo4j can take damaged bytes for the length of an array. It then runs out of memory, and never cuts the log.
  if (String(started.reason).includes("java.lang.OutOfMemoryError")) {
    const { findBrokenEnd } = await import("./transaction-log.ts");
    const brokenEnd = await findBrokenEnd(join(place.folder, "data", "transactions", "neo4j"));
    if (brokenEnd) return { brokenEnd };
  }
  throw started.reason;
}

async function kill(folder: string): Promise<void> {
  const own = readRecord(folder)?.process;
  if (own) await stopProcess(own, { atOnce: true });
}

/**
 * Starts the local Neo4j. After a full disk, a clean stop can append half a transaction to its log a second time, and it
 * then never opens the graph. Such an end is cut off, once the whole log has been copied. Returns the copy's folder, if
 * there was a cut. Call it under the home's lock.
 */
export async function startNeo4j(place: Place): Promise<string | undefined> {
  const damage = await startFindsDamage(place);
  if (!damage) return undefined;
  const { folder, say } = place;
  await kill(folder);
  const copy = join(folder, `damaged-log-${new Date().toISOString().replace(/\D/g, "").slice(0, 14)}`);
  try {
    await cp(join(folder, "data", "transactions"), copy, { recursive: true });
  } catch (error) {
    await rm(copy, { recursive: true, force: true });
    throw error;
  }
  say(
    `Neo4j's transaction log has a damaged end, as after a full disk. Sheaf cuts that off. A copy of the log is in ${copy}.`,
  );
  if (damage.brokenEnd) await truncate(damage.brokenEnd.path, damage.brokenEnd.wholeBytes);
  await startServer(neo4jRecipe, { ...place, extraSettings: [`${CUT_SETTING}=false`] });
  return copy;
}
