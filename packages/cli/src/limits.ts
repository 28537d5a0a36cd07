import { Refusal } from "@bantam/kernel/host";
import { LimitReached } from "@bantam/vernac";
import { pretenuringSwitch } from "./loader/engine.ts";

export interface Limits {
  readonly seconds?: number | undefined;
  readonly megabytes?: number | undefined;
}

const MEGABYTE = 2 ** 20;

/** V8 ends the process when its heap is full, so a sentence is stopped well before that. */
const SHARE_OF_HEAP = 0.7;

/** Reading the clock costs more than a poll should, and measuring the heap costs more again. */
const POLLS_PER_LOOK = 16;
const LEAST_MILLISECONDS_PER_MEASURE = 25;
/** About the quickest that a heap grows. */
const MEGABYTES_PER_MILLISECOND = 0.5;

/** Below this the heap cannot be near V8's limit, and the module that tells the limit need not be loaded. */
const SURELY_AVAILABLE = 128;

export function positiveNumber(option: string, text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text) || Number(text) === 0)
    throw new Refusal(`The option ${option} takes a positive number, not "${text}".`);
  return Number(text);
}

const heapMegabytes = (): number => process.memoryUsage().heapUsed / MEGABYTE;

/** What is in the heap may be garbage, such as what an earlier sentence left, so only a full collection can tell. */
function liveMegabytes(): number {
  process.getBuiltinModule("node:v8").setFlagsFromString("--expose-gc");
  (process.getBuiltinModule("node:vm").runInNewContext("gc") as () => void)();
  return heapMegabytes();
}

/** The session's options that look after time and memory: they end a sentence at the limits, or before the heap is full. */
export function watchLimits({ seconds = Infinity, megabytes = Infinity }: Limits): {
  onSentence: () => void;
  onGeneratedCode: () => void;
  poll: () => void;
} {
  let [deadline, nextMeasure, polls] = [Infinity, 0, 0];
  const pretenuring = pretenuringSwitch();
  let threshold = Math.min(megabytes, SURELY_AVAILABLE);

  function checkMemory(): void {
    const available =
      (process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit / MEGABYTE) * SHARE_OF_HEAP;
    const limit = Math.min(megabytes, available);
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

  return {
    onGeneratedCode: pretenuring.allow,
    onSentence() {
      pretenuring.forbid();
      deadline = Date.now() + seconds * 1000;
    },
    poll() {
      if (++polls % POLLS_PER_LOOK !== 0) return;
      const now = Date.now();
      if (now > deadline)
        throw new LimitReached(
          `This sentence ran out of time: it takes more than ${seconds} s, the limit of --timeout.`,
        );
      if (now < nextMeasure) return;
      const room = threshold - heapMegabytes();
      if (room <= 0) checkMemory();
      nextMeasure =
        Date.now() +
        Math.max(LEAST_MILLISECONDS_PER_MEASURE, Math.min(room, SURELY_AVAILABLE) / MEGABYTES_PER_MILLISECOND);
    },
  };
}
