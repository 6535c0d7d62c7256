import { once } from "node:events";
import { mkdirSync, readdirSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { readSettings } from "@sheaf/core/node";
import { fetchArtifacts } from "../../packages/local-servers/src/fetch-artifacts.ts";
import { findJava } from "../../packages/local-servers/src/neo4j-recipe.ts";
import { cleanEnvironment } from "./environment.ts";
import { eventually, Sheaf } from "./sheaf.ts";
import { save, scratch } from "./step.ts";

/** Starts S3Proxy, a real S3 server, with one bucket in a folder. */
export async function startS3() {
  const mavenArguments = ["dependency:copy", "-Dartifact=org.gaul:s3proxy:2.6.0:jar:jar-with-dependencies"];
  const jars = await fetchArtifacts(
    readSettings(cleanEnvironment).cache,
    { name: "s3proxy-2.6.0", title: "S3Proxy", mavenArguments },
    console.error,
  );
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const endpoint = `http://127.0.0.1:${probe.address().port}`;
  probe.close();
  const root = join(scratch, "s3");
  mkdirSync(join(root, "bucket"), { recursive: true });
  const properties = {
    "s3proxy.endpoint": endpoint,
    "s3proxy.authorization": "aws-v2-or-v4",
    "s3proxy.identity": "key",
    "s3proxy.credential": "secret",
    "s3proxy.ignore-unknown-headers": true,
    "jclouds.provider": "filesystem",
    "jclouds.filesystem.basedir": root,
  };
  const file = save(
    "s3.properties",
    Object.entries(properties)
      .map((pair) => pair.join("="))
      .join("\n"),
  );
  new Sheaf().spawn(await findJava(readSettings(cleanEnvironment)), [
    "-jar",
    join(jars, readdirSync(jars)[0]),
    "--properties",
    file,
  ]);
  await eventually(() => fetch(endpoint));
  const settings = {
    SHEAF_STORE: "s3://bucket/team",
    AWS_ENDPOINT_URL: endpoint,
    AWS_REGION: "us-east-1",
    AWS_ACCESS_KEY_ID: "key",
    AWS_SECRET_ACCESS_KEY: "secret",
    AWS_EC2_METADATA_DISABLED: "true",
  };
  return { settings, folder: join(root, "bucket/team") };
}
