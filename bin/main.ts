// The program `sheaf`: the three services in one, so that none of them needs to know another.
import { runCommandLine } from "@sheaf/cli";
import { tuneCommand } from "@sheaf/core/node";

tuneCommand();
await runCommandLine({ api: () => import("@sheaf/api"), worker: () => import("@sheaf/worker") });
