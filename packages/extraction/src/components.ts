interface Visit<Item> {
  readonly item: Item;
  readonly number: number;
  readonly pending: Item[];
  lowest: number;
}

/** The strongly connected components that the roots reach, each after those that it leads to (Tarjan's method). */
export function components<Item>(roots: Iterable<Item>, successors: (item: Item) => readonly Item[]): Item[][] {
  const found: Item[][] = [];
  const numbers = new Map<Item, number>();
  const unassigned: Item[] = [];
  const path: Visit<Item>[] = [];
  const enter = (item: Item): void => {
    path.push({ item, number: numbers.size, lowest: numbers.size, pending: successors(item).toReversed() });
    numbers.set(item, numbers.size);
    unassigned.push(item);
  };
  const leave = ({ item, number, lowest }: Visit<Item>): void => {
    path.pop();
    const parent = path.at(-1);
    if (parent) parent.lowest = Math.min(parent.lowest, lowest);
    if (lowest < number) return;
    const component = unassigned.splice(unassigned.lastIndexOf(item));
    for (const member of component) numbers.set(member, Infinity);
    found.push(component);
  };
  for (const root of roots) {
    if (!numbers.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const next = visit.pending.pop();
      if (next === undefined) leave(visit);
      else if (numbers.has(next)) visit.lowest = Math.min(visit.lowest, numbers.get(next) ?? Infinity);
      else enter(next);
    }
  }
  return found;
}
