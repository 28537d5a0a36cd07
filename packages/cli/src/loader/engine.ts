// Settings of V8. docs/performance.md gives what each gains.

/** Terms have 13 shapes, and V8 gives up its quick look-ups at a place that has seen more than 4. */
const MORE_SHAPES = "--max-valid-polymorphic-map-count=16";

const setFlag = (flag: string): void => process.getBuiltinModule("node:v8").setFlagsFromString(flag);

/** Left to itself, V8 optimises so many functions at once that it takes the processor from the checker. */
function optimiseLater(): void {
  // Later versions of V8 lack the flag, and would complain of it.
  if (process.versions.v8.startsWith("11.")) setFlag("--interrupt-budget=400000");
}

/** The shell scripts have done as much, and have limited V8's threads, which cannot be done once Node has started. */
export function tuneEngine(): void {
  if (process.execArgv.includes(MORE_SHAPES)) return;
  setFlag(MORE_SHAPES);
  optimiseLater();
}

/**
 * Each worker optimises the checker anew, on cores that the build keeps busy. With little inlining, V8 spends far less
 * on that than the code loses.
 */
export function tuneEngineForWorkers(): void {
  setFlag("--max-inlined-bytecode-size=60");
  setFlag("--max-inlined-bytecode-size-cumulative=100");
  optimiseLater();
}
