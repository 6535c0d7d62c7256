import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readSettings } from "@sheaf/core/node";
import { ensureServers } from "@sheaf/local-servers";
import { cleanEnvironment } from "./environment.ts";

/** Neo4j's planner takes nearly half of the tests' processor time. */
const JAVA_OPTIONS = [
  // Java's optimising compiler would take most of a core from servers that live for minutes.
  "-XX:TieredStopAtLevel=1",
  // Without that compiler Java keeps only 48 MB of compiled code, which the planner fills.
  "-XX:ReservedCodeCacheSize=256m",
  ...(process.platform === "linux" ? ["-XX:+UseTransparentHugePages"] : []),
];

async function hasContainerEngine() {
  const { getContainerRuntimeClient } = await import("testcontainers");
  return getContainerRuntimeClient().then(
    () => true,
    () => false,
  );
}

async function inContainers(version, stops) {
  const { GenericContainer, Wait } = await import("testcontainers");
  class OnLoopback extends GenericContainer {
    async beforeContainerCreated() {
      for (const bindings of Object.values(this.hostConfig.PortBindings))
        for (const binding of bindings) binding.HostIp = "127.0.0.1";
    }
  }
  async function start(container) {
    const started = await container.withStartupTimeout(300_000).start();
    stops.push(() => started.stop());
    return `127.0.0.1:${started.getFirstMappedPort()}`;
  }
  const password = randomBytes(16).toString("hex");
  const noFleet = version.startsWith("5.")
    ? {}
    : { NEO4J_dbms_fleet__manager_enabled: "false", NEO4J_server_fleet__discovery_enabled: "false" };
  const environment = {
    NEO4J_AUTH: `neo4j/${password}`,
    NEO4J_dbms_usage__report_enabled: "false",
    NEO4J_client_allow__telemetry: "false",
    ...noFleet,
  };
  const neo4j = await start(
    new OnLoopback(`neo4j:${version}`)
      .withEnvironment(environment)
      .withExposedPorts(7687)
      .withWaitStrategy(Wait.forLogMessage(/Started\./)),
  );
  const redis = await start(
    new OnLoopback("redis:7").withCommand(["redis-server", "--requirepass", password]).withExposedPorts(6379),
  );
  return { NEO4J_URI: `bolt://${neo4j}`, NEO4J_PASSWORD: password, REDIS_URL: `redis://:${password}@${redis}` };
}

/** One Neo4j and one Redis for all end-to-end tests, which keep apart by portfolio and queue. */
export default async function setup(project) {
  // All test processes inherit this.
  process.env.JAVA_TOOL_OPTIONS ??= JAVA_OPTIONS.join(" ");
  // Every home that a test makes lies in here, so that its servers are stopped even after a failure or Ctrl-C.
  const homes = mkdtempSync(join(tmpdir(), "sheaf-homes-"));
  const stops = [];
  function stopLocalServers() {
    for (const name of existsSync(homes) ? readdirSync(homes) : []) {
      const SHEAF_HOME = join(homes, name);
      if (existsSync(join(SHEAF_HOME, "neo4j")) || existsSync(join(SHEAF_HOME, "redis"))) {
        execFileSync(process.execPath, ["bin/sheaf.js", "down"], { env: { ...cleanEnvironment, SHEAF_HOME } });
      }
    }
    rmSync(homes, { recursive: true, force: true });
  }
  process.once("exit", stopLocalServers);

  const settings = readSettings({ ...cleanEnvironment, SHEAF_HOME: join(homes, "shared") });
  mkdirSync(settings.home);
  // REQUIRE_CONTAINERS keeps a run that is meant to test the containers from passing without them.
  if (process.env.REQUIRE_CONTAINERS || (await hasContainerEngine())) {
    project.provide("servers", await inContainers(settings.neo4jVersion, stops));
  } else {
    const { neo4j, redisUrl } = await ensureServers(settings, console.error);
    project.provide("servers", { NEO4J_URI: neo4j.uri, NEO4J_PASSWORD: neo4j.password, REDIS_URL: redisUrl });
  }
  project.provide("homes", homes);
  return async () => {
    await Promise.all(stops.map((stop) => stop()));
    stopLocalServers();
  };
}
