/** An immutable list that grows at its end. */
export type List<Item> = { readonly last: Item; readonly before: List<Item> } | undefined;

export function append<Item>(before: List<Item>, last: Item): List<Item> {
  return { last, before };
}

/** The items, oldest first, that were appended to `start`. */
export function itemsOf<Item>(list: List<Item>, start?: List<Item>): Item[] {
  const items: Item[] = [];
  for (let rest = list; rest !== undefined && rest !== start; rest = rest.before) items.push(rest.last);
  return items.reverse();
}
