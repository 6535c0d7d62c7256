import { existsSync } from "node:fs";
import { copyFile, mkdir, rename, rm } from "node:fs/promises";
import { join } from "node:path";
import { SheafError } from "@sheaf/core";
import { assetPath } from "@sheaf/core/node";
import { USE_OWN_SERVERS } from "./advice.ts";
import { lastLines, runTool } from "./run-tool.ts";
import { withLock } from "./with-lock.ts";

export interface Artifacts {
  /** The folder's name in the cache. */
  name: string;
  title: string;
  mavenArguments: string[];
}

/** Fetches through the user's own Maven, so that their mirror applies. The folder appears whole or not at all. */
export async function fetchArtifacts(
  cache: string,
  artifacts: Artifacts,
  say: (line: string) => void,
): Promise<string> {
  const target = join(cache, artifacts.name);
  if (existsSync(target)) return target;
  await mkdir(cache, { recursive: true });
  return withLock(cache, async () => {
    if (existsSync(target)) return target;
    const work = `${target}.partial`;
    await rm(work, { recursive: true, force: true });
    await mkdir(work);
    await copyFile(assetPath("packages", "local-servers", "pom.xml"), join(work, "pom.xml"));
    say(`Fetching ${artifacts.title} with Maven into ${cache} (once)`);
    const words = ["-q", "-B", ...artifacts.mavenArguments, "-DoutputDirectory=out"];
    const { outcome, output } = await runTool("mvn", words, { cwd: work });
    if (outcome === "missing") {
      throw new SheafError(
        "MISSING_TOOL",
        `Sheaf fetches ${artifacts.title} with Maven, and found no \`mvn\`. Install Maven (apt install maven, brew install maven). ${USE_OWN_SERVERS}`,
      );
    }
    if (outcome === "failed") {
      throw new SheafError(
        "SERVER_FAILED",
        `Maven could not fetch ${artifacts.title}. Check the network and Maven's mirror settings. ${USE_OWN_SERVERS}\n${lastLines(output)}`,
      );
    }
    await rename(join(work, "out"), target);
    await rm(work, { recursive: true, force: true });
    return target;
  });
}
