import { existsSync } from "node:fs";
import { join } from "node:path";
import { asSheafError } from "@sheaf/core";
import { fetchOnce } from "./fetch-once.ts";
import type { ServerContext } from "./recipe.ts";
import { lastLines, runTool } from "./run-tool.ts";

const VERSION = "9.1";
const FOLDER = `valkey-${VERSION}`;
const FETCH_MILLISECONDS = 600_000;

async function findInstaller(): Promise<string | undefined> {
  for (const installer of ["micromamba", "mamba", "conda"]) {
    if ((await runTool(installer, ["--version"])).outcome === "done") return installer;
  }
  return undefined;
}

/** Gives the path of conda-forge's valkey-server. Returns undefined if there is no installer, or if that fails. */
export async function fetchCondaValkey({ settings: { cache }, say }: ServerContext): Promise<string | undefined> {
  const program = join(cache, FOLDER, "bin", "valkey-server");
  if (existsSync(program)) return program;
  const installer = await findInstaller();
  if (!installer) return undefined;
  try {
    // The server finds its libraries by a relative path, so the environment still works once it is moved.
    await fetchOnce(cache, FOLDER, async (workFolder) => {
      say(`Fetching Valkey ${VERSION} from conda-forge with ${installer} into ${cache} (once)`);
      const onlyCondaForge = ["--override-channels", "--channel", "conda-forge"];
      const args = ["create", "--yes", "--quiet", "--prefix", join(workFolder, "out"), ...onlyCondaForge];
      const { outcome, output } = await runTool(installer, [...args, `valkey-server=${VERSION}`], {
        timeout: FETCH_MILLISECONDS,
      });
      if (outcome !== "done") throw new Error(lastLines(output));
    });
    return program;
  } catch (error) {
    say(`${installer} could not fetch Valkey:\n${asSheafError(error).message}`);
    return undefined;
  }
}
