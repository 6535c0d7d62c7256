import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import { SheafError } from "@sheaf/core";
import { assetPath } from "@sheaf/core/node";
import { USE_OWN_SERVERS } from "./advice.ts";
import { fetchOnce } from "./fetch-once.ts";
import { lastLines, runTool } from "./run-tool.ts";

export interface Artifacts {
  /** The folder's name in the cache. */
  name: string;
  title: string;
  mavenArguments: string[];
}

/** Fetches through the user's own Maven, so that their mirror applies. */
export function fetchArtifacts(cache: string, artifacts: Artifacts, say: (line: string) => void): Promise<string> {
  return fetchOnce(cache, artifacts.name, async (workFolder) => {
    await copyFile(assetPath("packages", "local-servers", "pom.xml"), join(workFolder, "pom.xml"));
    say(`Fetching ${artifacts.title} with Maven into ${cache} (once)`);
    const args = ["-q", "-B", ...artifacts.mavenArguments, "-DoutputDirectory=out"];
    const { outcome, output } = await runTool("mvn", args, { cwd: workFolder });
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
  });
}
