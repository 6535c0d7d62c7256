// The program `sheaf`: the three services in one, so that none of them needs to know another.
import { runCommandLine } from "@sheaf/cli";
import "./v8-flags.ts";

await runCommandLine({ api: () => import("@sheaf/api"), worker: () => import("@sheaf/worker") });
