// V8's defaults suit a program that runs for days. A reader runs for seconds, and makes much garbage that dies young.
import { getHeapStatistics } from "node:v8";
import { setV8Flags } from "@sheaf/core/node";

const FLAGS = [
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
  ...(process.versions.node.startsWith("20.") ? ["--interrupt-budget=130000"] : []),
];
const SMALL_HEAP_BYTES = 100 * 2 ** 20;

let growthPercent = 0;

/** Left alone, the heap quadruples between collections. A small one may double; a large one costs more than the time that saves. */
export function fitHeapGrowth(): void {
  const wanted = getHeapStatistics().used_heap_size < SMALL_HEAP_BYTES ? 100 : 30;
  if (wanted !== growthPercent) setV8Flags([`--heap-growing-percent=${(growthPercent = wanted)}`]);
}

export function tuneV8(): void {
  setV8Flags(FLAGS);
  fitHeapGrowth();
}
