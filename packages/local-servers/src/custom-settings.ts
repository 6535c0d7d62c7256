import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { SheafError, unlessMissing } from "@sheaf/core";

const TEMPLATE = `# Your own settings for the local Neo4j, one key=value a line. They replace Sheaf's, from the next start on.
# Such as:
#server.memory.heap.max_size=4g
#server.memory.pagecache.size=8g
#db.transaction.timeout=10m
`;

/** Sheaf finds the server and its data by these settings, so they cannot be changed. */
const RESERVED =
  /^server\.(bolt\.(enabled|listen_address|advertised_address)|directories\.(data|logs|transaction\.logs\.root))$/;

/** Neo4j's own start script turns these settings into Java's options, and Sheaf starts Java itself. */
const JAVA_OPTIONS: Record<string, string> = {
  "server.memory.heap.initial_size": "-Xms",
  "server.memory.heap.max_size": "-Xmx",
  "server.jvm.additional": "",
};

export const keyOfSetting = (line: string): string => line.slice(0, line.indexOf("="));

/** Reads conf/custom.conf, which Sheaf never overwrites. Where there is none, it writes one that explains itself. */
export async function readCustomSettings(folder: string): Promise<{ lines: string[]; javaOptions: string[] }> {
  const path = join(folder, "conf", "custom.conf");
  const text = await readFile(path, "utf8").catch(unlessMissing);
  if (text === undefined) await writeFile(path, TEMPLATE);
  const lines: string[] = [];
  const javaOptions: string[] = [];
  for (const [index, line] of (text ?? "").split(/\r\n?|\n/).entries()) {
    if (/^\s*(#|$)/.test(line)) continue;
    const [, key, value = ""] = /^\s*([\w.-]+)\s*=\s*(.*?)\s*$/.exec(line) ?? [];
    if (!key || RESERVED.test(key)) {
      const fault = key ? `sets ${key}, which Sheaf must set itself` : "is not of the form key=value";
      throw new SheafError("BAD_SETTING", `Line ${index + 1} of ${path} ${fault}. Correct or remove it.`);
    }
    const option = JAVA_OPTIONS[key];
    if (option === undefined) lines.push(`${key}=${value}`);
    else javaOptions.push(option + (option ? value.replace(/i?B$/, "") : value));
  }
  return { lines, javaOptions };
}
