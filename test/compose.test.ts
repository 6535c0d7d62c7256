// What can be checked of the containers without a container engine.
import { readFileSync } from "node:fs";
import { readSettings } from "@sheaf/core/node";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { relay } from "./support/relay.ts";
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

test("the containers' settings are valid, and the API's command and health check work", async () => {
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
});

test("the worker's health check passes only while the worker runs and reaches its servers", async () => {
  const sheaf = new Sheaf();
  const link = await relay(sheaf.env.REDIS_URL);
  const [, ...words] = services.worker.command.map((word) => (word === "4321" ? 0 : word));
  const worker = await sheaf.with({ REDIS_URL: link.url }).worker(...words);
  const [url] = /(?<="health":")[^"]+/.exec(worker.stderr());
  const probe = services.worker.healthcheck.test
    .slice(2)
    .map((word) => word.replace("http://127.0.0.1:4321/healthz", url));
  const status = async () => (await sheaf.spawn(process.execPath, probe).done).status;
  expect(await status()).toBe(0);
  link.close();
  expect(await status()).toBe(1);
  await worker.stop("SIGKILL");
  expect(await status()).toBe(1);
});

test("by default Neo4j takes under half of 2 GiB, and the image is of a Node that the build accepts", () => {
  const { NEO4J_server_memory_heap_max__size: heap, NEO4J_server_memory_pagecache_size: cache } =
    services.neo4j.environment;
  const megabytes = (setting) => Number(/^\$\{\w+:-(\d+)m\}$/.exec(setting)[1]);
  expect(megabytes(heap) + megabytes(cache)).toBeLessThan(1024);
  expect(readFileSync("Dockerfile", "utf8").match(/(?<=^FROM node:)\d+/gm)).toEqual(["24", "24"]);
});
