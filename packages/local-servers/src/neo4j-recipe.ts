import { existsSync } from "node:fs";
import { mkdir, rm, writeFile } from "node:fs/promises";
import { totalmem } from "node:os";
import { join } from "node:path";
import { SheafError } from "@sheaf/core";
import type { Settings } from "@sheaf/core/node";
import { USE_OWN_SERVERS } from "./advice.ts";
import { keyOfSetting, readCustomSettings } from "./custom-settings.ts";
import { fetchArtifacts } from "./fetch-artifacts.ts";
import { internalSettings } from "./neo4j-tuning.ts";
import { serverEnvironment } from "./processes.ts";
import type { Launch, Recipe } from "./recipe.ts";
import { lastLines, runTool } from "./run-tool.ts";

const OPENED_PACKAGES = ["java.nio", "java.io", "sun.nio.ch", "java.util.concurrent"];

/** With Java's usual inlining, its compiler takes half the processor time of the first imports, for code that is no faster. */
const COMPILER_OPTIONS = [
  "-XX:MaxInlineLevel=7",
  "-XX:InlineSmallCode=1000",
  "-XX:FreqInlineSize=150",
  "-XX:C1MaxInlineLevel=3",
];

const isCalendarVersion = (settings: Settings): boolean => !settings.neo4jVersion.startsWith("5.");

/** An eighth of the memory that this process may use, within bounds, in MiB. */
function memoryShare(least: number, most: number): number {
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.min(most, Math.max(least, Math.floor(bytes / 8 / 2 ** 20)));
}

export async function findJava(settings: Settings): Promise<string> {
  const java = settings.javaHome ? join(settings.javaHome, "bin", "java") : "java";
  const needed = isCalendarVersion(settings) ? 21 : 17;
  const found = /version "(?:1\.)?(\d+)/.exec((await runTool(java, ["-version"])).output)?.[1];
  if (Number(found) >= needed) return java;
  throw new SheafError(
    "MISSING_TOOL",
    `The local Neo4j needs Java ${needed} or later, and Sheaf found ${found ? `Java ${found}` : `no \`${java}\``}. ` +
      `Install it (apt install openjdk-${needed}-jre-headless, brew install openjdk@${needed}), or set JAVA_HOME. ${USE_OWN_SERVERS}`,
  );
}

function configuration({ settings, port }: Launch): string[] {
  return [
    "server.default_listen_address=127.0.0.1",
    `server.bolt.listen_address=127.0.0.1:${port}`,
    `server.bolt.advertised_address=127.0.0.1:${port}`,
    "server.http.enabled=false",
    "server.https.enabled=false",
    "dbms.usage_report.enabled=false",
    "client.allow_telemetry=false",
    "dbms.security.allow_csv_import_from_file_urls=false",
    `server.memory.pagecache.size=${memoryShare(256, 8192)}m`,
    // Left alone, transaction logs grow by gigabytes in minutes.
    "db.tx_log.preallocate=false",
    "db.tx_log.rotation.retention_policy=256M size",
    // Imports change the statistics all the time, and each query would be planned again every ten seconds.
    "dbms.cypher.min_replan_interval=10m",
    // Neo4j would read each index through whenever a twentieth of it has changed, which a single import can do.
    "db.index_sampling.update_percentage=50",
    ...internalSettings(settings.neo4jVersion),
    ...(isCalendarVersion(settings)
      ? [
          // Early versions of this line have no fleet manager, and would refuse its settings.
          "server.config.strict_validation.enabled=false",
          "dbms.fleet_manager.enabled=false",
          "server.fleet_discovery.enabled=false",
          "db.query.default_language=CYPHER_25",
        ]
      : []),
  ];
}

/** The password travels in an argument file, because every user of the machine can read a command line. */
async function setFirstPassword(java: string, classPath: string, { folder, password }: Launch): Promise<void> {
  if (existsSync(join(folder, "data", "dbms", "auth.ini"))) return;
  const file = join(folder, "first-password");
  await writeFile(file, `org.neo4j.cli.AdminTool dbms set-initial-password ${password}`, { mode: 0o600 });
  const env = { ...serverEnvironment(), NEO4J_HOME: folder, NEO4J_CONF: join(folder, "conf") };
  const { outcome, output } = await runTool(java, ["-XX:TieredStopAtLevel=1", "-cp", classPath, `@${file}`], { env });
  await rm(file);
  if (outcome !== "done") throw new SheafError("SERVER_FAILED", `Neo4j could not be set up:\n${lastLines(output)}`);
}

export const neo4jRecipe: Recipe = {
  title: "Neo4j",
  readyLine: /\bStarted\.$/m,
  async prepare(launch) {
    const { settings, folder, say } = launch;
    const version = settings.neo4jVersion;
    const java = await findJava(settings);
    const mavenArguments = [
      "-Pneo4j",
      `-Dneo4j.version=${version}`,
      "dependency:copy-dependencies",
      "-DincludeScope=runtime",
    ];
    const jars = await fetchArtifacts(
      settings.cache,
      { name: `neo4j-${version}`, title: `Neo4j ${version}`, mavenArguments },
      say,
    );
    await mkdir(join(folder, "conf"), { recursive: true });
    const custom = await readCustomSettings(folder);
    // Of two lines with one key, the later stays.
    const lines = new Map(
      [...configuration(launch), ...custom.lines, ...(launch.extraSettings ?? [])].map((line) => [
        keyOfSetting(line),
        line,
      ]),
    );
    const heading = "# Sheaf writes this file at every start. Put your own settings into custom.conf.";
    await writeFile(join(folder, "conf", "neo4j.conf"), [heading, ...lines.values(), ""].join("\n"));
    const setsHeap = custom.javaOptions.some((option) => option.startsWith("-Xmx"));
    await setFirstPassword(java, join(jars, "*"), launch);
    return [
      java,
      ...(setsHeap ? [] : [`-Xms${memoryShare(512, 1024)}m`, `-Xmx${memoryShare(1024, 4096)}m`]),
      "-XX:+UseParallelGC",
      ...COMPILER_OPTIONS,
      "-XX:+ExitOnOutOfMemoryError",
      "-Dfile.encoding=UTF-8",
      "-Dio.netty.tryReflectionSetAccessible=true",
      ...OPENED_PACKAGES.map((name) => `--add-opens=java.base/${name}=ALL-UNNAMED`),
      ...custom.javaOptions,
      ...["-cp", join(jars, "*")],
      isCalendarVersion(settings) ? "org.neo4j.server.Neo4jCommunity" : "org.neo4j.server.CommunityEntryPoint",
      `--home-dir=${folder}`,
      `--config-dir=${join(folder, "conf")}`,
      "--console-mode",
    ];
  },
};
