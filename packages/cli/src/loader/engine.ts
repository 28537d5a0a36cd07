// Settings of V8. docs/performance.md gives what each gains.

/**
 * V8 would learn from the loading of a library that the nodes of a table live long. It would then put those of every
 * proof among the old objects, where garbage piles up.
 */
const NO_PRETENURING = "--no-allocation-site-pretenuring";

const setFlag = (flag: string): void => process.getBuiltinModule("node:v8").setFlagsFromString(flag);

/** Later versions of V8 lack some flags, and would complain of them. */
const IS_NODE_20 = process.versions.v8.startsWith("11.");

/** Left to itself, V8 optimises so many functions at once that it takes the processor from the checker. */
function optimiseLater(budget: number): void {
  if (IS_NODE_20) setFlag(`--interrupt-budget=${budget}`);
}

/** The shell scripts have done as much, and have limited V8's threads, which cannot be done once Node has started. */
export function tuneEngine(): void {
  if (process.execArgv.includes(NO_PRETENURING)) return;
  setFlag(NO_PRETENURING);
  setFlag("--max-inlined-bytecode-size=150");
  // What a start allocates lives on, so each small nursery on the way to the full one is copied in vain.
  if (IS_NODE_20) setFlag("--semi-space-growth-factor=16");
  optimiseLater(400_000);
}

/**
 * Generated code is the exception: it allocates data in bulk from a few places, and where that data lives long, copying
 * it out of the nursery would take most of the time. So V8 may pretenure from `allow` until `forbid`.
 */
export function pretenuringSwitch(): { allow: () => void; forbid: () => void } {
  let isAllowed = false;
  const turn = (allows: boolean) => (): void => {
    if (allows !== isAllowed) setFlag(allows ? "--allocation-site-pretenuring" : NO_PRETENURING);
    isAllowed = allows;
  };
  return { allow: turn(true), forbid: turn(false) };
}

/**
 * Each worker optimises the checker anew, on cores that the build keeps busy. With little inlining, V8 spends far less
 * on that than the code loses. Nearly all that a worker runs once it runs often, so it skips the interpreter.
 */
export function tuneEngineForWorkers(): void {
  setFlag("--max-inlined-bytecode-size=60");
  setFlag("--max-inlined-bytecode-size-cumulative=100");
  setFlag("--always-sparkplug");
  optimiseLater(200_000);
}
