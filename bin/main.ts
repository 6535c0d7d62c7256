// The program `sheaf`: the three services in one, so that none of them needs to know another.
import { setFlagsFromString } from "node:v8";
import { runCommandLine } from "@sheaf/cli";

// Batches on their way to Neo4j are soon garbage. Left alone, V8 lets the heap quadruple before it collects them.
setFlagsFromString("--heap-growing-percent=30");

await runCommandLine({ api: () => import("@sheaf/api"), worker: () => import("@sheaf/worker") });
