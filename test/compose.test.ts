// What can be checked of the containers without a container engine.
import { readFileSync } from "node:fs";
import { readSettings } from "@sheaf/stack";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { Sheaf } from "./support/sheaf.ts";

const text = readFileSync("docker-compose.yml", "utf8");
const { services, volumes } = parse(text, { merge: true });

test("every service has a health check and named volumes, and every port is on loopback", () => {
  expect(Object.keys(services)).toEqual(["neo4j", "redis", "api", "worker"]);
  for (const service of Object.values(services)) {
    expect(service.healthcheck.test.length).toBeGreaterThan(1);
    for (const volume of service.volumes) expect(volumes).toHaveProperty([volume.split(":")[0]]);
    for (const port of service.ports ?? []) expect(port).toMatch(/^127\.0\.0\.1:/);
  }
  expect(services.worker).not.toHaveProperty("ports");
});

test("no secret has a default, and the image does not run as root", () => {
  const secrets = text.match(/(?<!\$)\$\{\w*(PASSWORD|TOKEN).{2}/g);
  expect(new Set(secrets)).toEqual(new Set(["${NEO4J_PASSWORD:?", "${REDIS_PASSWORD:?", "${SHEAF_TOKEN:?"]));
  expect(
    readFileSync("Dockerfile", "utf8")
      .match(/^USER .*/gm)
      .at(-1),
  ).toBe("USER node");
});

test("the containers' settings are valid, and their commands and health checks work", async () => {
  const filled = Object.fromEntries(
    Object.entries(services.api.environment).map(([name, value]) => [
      name,
      String(value).replace(/\$\{.*?\}/g, "secret"),
    ]),
  );
  expect(readSettings(filled)).toMatchObject({
    neo4jUri: "bolt://neo4j:7687",
    redisUrl: "redis://:secret@redis:6379",
    token: "secret",
  });

  const sheaf = new Sheaf({ SHEAF_TOKEN: "secret" });
  const api = await sheaf.listening(
    sheaf.start(...services.api.command.map((word) => (word === "0.0.0.0" ? "127.0.0.1" : word)), "--port", 0),
  );
  const [, , ...probe] = services.api.healthcheck.test;
  const apiIsHealthy = async () =>
    (
      await sheaf.spawn(
        process.execPath,
        probe.map((word) => word.replace("http://127.0.0.1:4320", api.url)),
      ).done
    ).status;
  expect(await apiIsHealthy()).toBe(0);
  await api.stop();
  expect(await apiIsHealthy()).toBe(1);
  await (await sheaf.worker(...services.worker.command.slice(1))).stop();
  expect((await sheaf.run(...services.worker.healthcheck.test.slice(2))).status).toBe(0);
});
