// Every V8 flag that Sheaf sets. V8's defaults suit a program that runs for days; an import runs for seconds, and makes much
// garbage that dies young. docs/performance.md has what these flags gain.
import { getHeapStatistics, setFlagsFromString } from "node:v8";

/**
 * V8 promises nothing about its flags, so they are set only under the versions of Node that are known to have them. Under
 * any other, Sheaf runs with V8's defaults, and v8-tuning.test.ts fails until someone has looked at them again.
 */
export const TUNED_NODE_VERSIONS = [20, 22, 24];

const nodeVersion = parseInt(process.versions.node);
const isTuned = TUNED_NODE_VERSIONS.includes(nodeVersion);

/** A reader starts with these. With Node's usual four helper threads, the compiler pushes it off a small machine's cores. */
export const READER_NODE_OPTIONS = isTuned ? ["--v8-pool-size=1"] : [];

export const READER_FLAGS = [
  // The young generation starts too small.
  "--semi-space-growth-factor=16",
  // A few records that are kept would have all later ones made in the old generation, and their code compiled again.
  "--no-allocation-site-pretenuring",
  // With the usual inlining, compiling takes a quarter of the processor time, which the faster code never wins back.
  "--max-inlined-bytecode-size=100",
  "--max-inlined-bytecode-size-cumulative=200",
  // Nor does it win back the loops that these two would add to the code.
  "--no-turbo-loop-peeling",
  "--no-turbo-inline-array-builtins",
  // One thread compiles for the reader and for web-ifc, and the hottest code would wait behind much that is only warm.
  "--wasm-tiering-budget=30000000",
  ...(nodeVersion === 20 ? ["--interrupt-budget=130000"] : []),
];

export const HEAP_GROWTH_FLAG = "--heap-growing-percent";
const SMALL_HEAP_BYTES = 100 * 2 ** 20;
/** By then a command has loaded its code. */
const LOADING_MILLISECONDS = 1_000;

/** Under changed flags V8 refuses all code that was compiled ahead, Node's own too. So they are set once the code is loaded. */
function setFlags(flags: string[]): void {
  if (isTuned) for (const flag of flags) setFlagsFromString(flag);
}

let growthPercent = 0;

/** Left alone, the heap quadruples between collections. */
function limitHeapGrowth(percent: number): void {
  if (percent !== growthPercent) setFlags([`${HEAP_GROWTH_FLAG}=${percent}`]);
  growthPercent = percent;
}

/** A reader's heap may double while it is small. A large one costs more than the time that this saves. */
export function fitReaderHeap(): void {
  limitHeapGrowth(getHeapStatistics().used_heap_size < SMALL_HEAP_BYTES ? 100 : 30);
}

export function tuneReader(): void {
  setFlags(READER_FLAGS);
  fitReaderHeap();
}

/** The batches that a command passes on to Neo4j are soon garbage. */
export function tuneCommand(): void {
  setTimeout(() => limitHeapGrowth(30), LOADING_MILLISECONDS).unref();
}
