// The program `sheaf`: the three services in one, so that none of them needs to know another.
import { runCommandLine } from "@sheaf/cli";
import { setV8Flags } from "@sheaf/core/node";

/** By then a command has loaded its code, and has made little garbage. */
const LOADING_MILLISECONDS = 1_000;

// Batches on their way to Neo4j are soon garbage. Left alone, V8 lets the heap quadruple before it collects them.
setTimeout(() => setV8Flags(["--heap-growing-percent=30"]), LOADING_MILLISECONDS).unref();

await runCommandLine({ api: () => import("@sheaf/api"), worker: () => import("@sheaf/worker") });
