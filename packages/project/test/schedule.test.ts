import { expect, test } from "vitest";
import { chainCosts, Scheduler } from "../src/build/schedule.ts";

test("an item counts the costliest chain that waits for it", () => {
  const base = { cost: 1, requires: [] };
  const [light, heavy] = [2, 5].map((cost) => ({ cost, requires: [base] }));
  const last = { cost: 10, requires: [light] };
  type Item = { cost: number; requires: Item[] };
  const items: Item[] = [base, light, heavy, last];
  const costs = chainCosts(items, ({ cost }) => cost);
  expect(items.map((item) => costs.get(item))).toEqual([13, 12, 5, 10]);
});

test("the most urgent job runs first, even one that the last has just made ready", async () => {
  const scheduler = new Scheduler(1);
  const order: number[] = [];
  const run = (urgency: number): Promise<number> => scheduler.run(urgency, () => Promise.resolve(order.push(urgency)));
  await Promise.all([run(1), run(9).then(() => run(8)), run(2)]);
  expect(order).toEqual([9, 8, 2, 1]);
});
