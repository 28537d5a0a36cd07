import { LimitReached } from "@bantam/vernac";

export interface Limits {
  readonly seconds?: number | undefined;
  readonly megabytes?: number | undefined;
}

const MEGABYTE = 2 ** 20;

/** V8 ends the process when its heap is full, so a sentence is stopped well before that. */
const SHARE_OF_HEAP = 0.7;

/** Reading the clock costs more than a poll should, and measuring the heap costs more again. */
const POLLS_PER_LOOK = 16;
const LEAST_MILLISECONDS_PER_MEASURE = 2;
/** About the quickest that a heap grows. */
const MEGABYTES_PER_MILLISECOND = 1;

/** Unless a flag says otherwise, V8 has room for this much, and the module that tells its limit need not be loaded. */
const SURELY_AVAILABLE = 128;

/** V8 counts the nursery in the limit that it reports, though nothing can stay there. Node 24's is the largest. */
const LARGEST_NURSERY = 192;

const heapMegabytes = (): number => process.memoryUsage().heapUsed / MEGABYTE;

/** What is in the heap may be garbage, such as what an earlier sentence left, so only a full collection can tell. */
function liveMegabytes(): number {
  process.getBuiltinModule("node:v8").setFlagsFromString("--expose-gc");
  (process.getBuiltinModule("node:vm").runInNewContext("gc") as () => void)();
  return heapMegabytes();
}

const nodeFlags = (): string => [process.env.NODE_OPTIONS, ...process.execArgv].join(" ").replaceAll("_", "-");

/** The value that was last given to a flag, unless that is 0, which asks for the default. */
const flagValue = (name: string): number | undefined =>
  Number([...nodeFlags().matchAll(new RegExp(`--${name}=(\\d+)`, "g"))].at(-1)?.[1]) || undefined;

/** How much long-lived data V8 takes before it gives up. */
function oldSpaceMegabytes(): number {
  const given = flagValue("max-old-space-size");
  if (given !== undefined && !nodeFlags().includes("-percentage")) return given;
  const reported = process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit / MEGABYTE;
  const semiSpace = flagValue("max-semi-space-size");
  return semiSpace === undefined ? Math.max(reported - LARGEST_NURSERY, reported / 2) : reported - 3 * semiSpace;
}

/** Gives a function to call often, with the time. It throws when the heap passes a size, or is nearly full. */
export function watchMemory(megabytes = Infinity): (now: number) => void {
  let threshold = /--max-(old|heap)/.test(nodeFlags()) ? 0 : Math.min(megabytes, SURELY_AVAILABLE);
  let nextMeasure = 0;

  function check(): void {
    const limit = Math.min(megabytes, oldSpaceMegabytes() * SHARE_OF_HEAP);
    threshold = Math.max(threshold, limit);
    if (heapMegabytes() < threshold) return;
    const live = liveMegabytes();
    // Near the limit, each collection must free some room, or they would follow each other without end.
    threshold = Math.max(limit, live + limit / 10);
    if (live < limit) return;
    threshold = limit;
    const remedy =
      limit === megabytes
        ? "the limit of --memory"
        : "all that Node has; NODE_OPTIONS=--max-old-space-size=… gives it more";
    throw new LimitReached(`This sentence ran out of memory: it needs more than ${Math.round(limit)} MB, ${remedy}.`);
  }

  return (now) => {
    if (now < nextMeasure) return;
    const room = threshold - heapMegabytes();
    if (room <= 0) check();
    const safeTime = Math.min(room, SURELY_AVAILABLE) / MEGABYTES_PER_MILLISECOND;
    nextMeasure = Date.now() + Math.max(LEAST_MILLISECONDS_PER_MEASURE, safeTime);
  };
}

/** The session's options that look after time and memory: they end a sentence at the limits, or before the heap is full. */
export function watchLimits({ seconds = Infinity, megabytes }: Limits): { onSentence: () => void; poll: () => void } {
  let [deadline, polls] = [Infinity, 0];
  const checkMemory = watchMemory(megabytes);
  return {
    onSentence() {
      deadline = Date.now() + seconds * 1000;
    },
    poll() {
      if (++polls % POLLS_PER_LOOK !== 0) return;
      const now = Date.now();
      if (now > deadline)
        throw new LimitReached(
          `This sentence ran out of time: it takes more than ${seconds} s, the limit of --timeout.`,
        );
      checkMemory(now);
    },
  };
}
