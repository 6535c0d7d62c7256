import { setFlagsFromString } from "node:v8";

// Batches on their way to Neo4j are soon garbage. Left alone, V8 lets the heap quadruple before it collects them.
setFlagsFromString("--heap-growing-percent=30");
