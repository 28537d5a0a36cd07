// Settings of V8. docs/performance.md gives what each gains.

/**
 * V8 would learn from the loading of a library that the nodes of a table live long. It would then put those of every
 * proof among the old objects, where garbage piles up.
 */
const NO_PRETENURING = "--no-allocation-site-pretenuring";

const setFlag = (flag: string): void => process.getBuiltinModule("node:v8").setFlagsFromString(flag);

/** Left to itself, V8 optimises so many functions at once that it takes the processor from the checker. */
function optimiseLater(): void {
  // Later versions of V8 lack the flag, and would complain of it.
  if (process.versions.v8.startsWith("11.")) setFlag("--interrupt-budget=400000");
}

/** The shell scripts have done as much, and have limited V8's threads, which cannot be done once Node has started. */
export function tuneEngine(): void {
  if (process.execArgv.includes(NO_PRETENURING)) return;
  setFlag(NO_PRETENURING);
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
