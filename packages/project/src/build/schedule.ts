/** For each item, the cost of the longest chain that starts with it. Each item comes after those that it requires. */
export function chainCosts<Item extends { readonly requires: readonly Item[] }>(
  items: readonly Item[],
  costOf: (item: Item) => number,
): Map<Item, number> {
  const costs = new Map<Item, number>();
  for (const item of items.toReversed()) {
    const cost = (costs.get(item) ?? 0) + costOf(item);
    costs.set(item, cost);
    for (const required of item.requires) costs.set(required, Math.max(cost, costs.get(required) ?? 0));
  }
  return costs;
}

/** Runs a limited number of jobs at a time, the most urgent first. */
export class Scheduler {
  private free: number;
  private readonly waiting: { readonly urgency: number; readonly start: () => void }[] = [];

  constructor(places: number) {
    this.free = places;
  }

  async run<Result>(urgency: number, job: () => Promise<Result>): Promise<Result> {
    await new Promise<void>((start) => {
      const position = this.waiting.findLastIndex((other) => other.urgency < urgency) + 1;
      this.waiting.splice(position, 0, { urgency, start });
      this.dispatchSoon();
    });
    try {
      return await job();
    } finally {
      this.free++;
      this.dispatchSoon();
    }
  }

  /** Not at once, so that the jobs that waited for the one just ended can compete for its place. */
  private dispatchSoon(): void {
    setImmediate(() => {
      for (; this.free > 0 && this.waiting.length > 0; this.free--) this.waiting.pop()?.start();
    });
  }
}
