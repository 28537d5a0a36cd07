import { hashText } from "./hash.ts";

/** An entry, and after it the earlier ones whose keys have the same hash; nearly always none. */
interface Leaf<Key, Value> {
  readonly hash: number;
  readonly key: Key;
  readonly value: Value;
  readonly next: Leaf<Key, Value> | undefined;
}
/** An array chooses a child by the next `BITS` bits of the hash. */
type Trie<Key, Value> = Leaf<Key, Value> | Trie<Key, Value>[] | undefined;

const BITS = 4;
const MASK = (1 << BITS) - 1;
const NO_CHILDREN: readonly undefined[] = Array.from({ length: 1 << BITS }, () => undefined);

const hashKey = (key: string | number): number => (typeof key === "number" ? key | 0 : hashText(key));

function leafOf<Key, Value>(root: Trie<Key, Value>, hash: number): Leaf<Key, Value> | undefined {
  let trie = root;
  for (let shift = 0; Array.isArray(trie); shift += BITS) trie = trie[(hash >>> shift) & MASK];
  return trie?.hash === hash ? trie : undefined;
}

function entryOf<Key, Value>(leaf: Leaf<Key, Value> | undefined, key: Key): Leaf<Key, Value> | undefined {
  let entry = leaf;
  while (entry !== undefined && entry.key !== key) entry = entry.next;
  return entry;
}

function without<Key, Value>(leaf: Leaf<Key, Value> | undefined, key: Key): Leaf<Key, Value> | undefined {
  if (leaf === undefined || leaf.key === key) return leaf?.next;
  return { hash: leaf.hash, key: leaf.key, value: leaf.value, next: without(leaf.next, key) };
}

/** Puts `leaf` in the place of the entries that have this hash. It copies the arrays of `shared`, and changes others. */
function withLeaf<Key, Value>(
  trie: Trie<Key, Value>,
  shared: Trie<Key, Value>,
  hash: number,
  leaf: Leaf<Key, Value> | undefined,
  shift: number,
): Trie<Key, Value> {
  let children: Trie<Key, Value>[];
  if (Array.isArray(trie)) {
    children = trie === shared ? trie.slice() : trie;
  } else {
    if (trie === undefined || trie.hash === hash) return leaf;
    children = NO_CHILDREN.slice();
    children[(trie.hash >>> shift) & MASK] = trie;
  }
  const slot = (hash >>> shift) & MASK;
  children[slot] = withLeaf(children[slot], Array.isArray(shared) ? shared[slot] : undefined, hash, leaf, shift + BITS);
  return children;
}

/** An immutable map, fit to be kept in a slot. It is a hash trie: an update copies one path and shares the rest. */
export class PersistentMap<Key extends string | number, Value> {
  private constructor(
    private readonly root: Trie<Key, Value>,
    readonly size: number,
  ) {}

  static empty<Key extends string | number, Value>(): PersistentMap<Key, Value> {
    return new PersistentMap<Key, Value>(undefined, 0);
  }

  get(key: Key): Value | undefined {
    return this.size === 0 ? undefined : entryOf(leafOf(this.root, hashKey(key)), key)?.value;
  }

  has(key: Key): boolean {
    return entryOf(leafOf(this.root, hashKey(key)), key) !== undefined;
  }

  set(key: Key, value: Value): PersistentMap<Key, Value> {
    return this.extended(key, value, this.root);
  }

  /** Like `set` for each entry in turn, but what one has copied is not copied again. */
  setAll(entries: ReadonlyMap<Key, Value>): PersistentMap<Key, Value> {
    let map = new PersistentMap(this.root, this.size);
    entries.forEach((value, key) => (map = map.extended(key, value, this.root)));
    return map;
  }

  private extended(key: Key, value: Value, shared: Trie<Key, Value>): PersistentMap<Key, Value> {
    const hash = hashKey(key);
    const before = leafOf(this.root, hash);
    const isNew = entryOf(before, key) === undefined;
    const leaf = { hash, key, value, next: isNew ? before : without(before, key) };
    return new PersistentMap(withLeaf(this.root, shared, hash, leaf, 0), isNew ? this.size + 1 : this.size);
  }

  delete(key: Key): PersistentMap<Key, Value> {
    const hash = hashKey(key);
    const before = leafOf(this.root, hash);
    if (entryOf(before, key) === undefined) return this;
    return new PersistentMap(withLeaf(this.root, this.root, hash, without(before, key), 0), this.size - 1);
  }

  /** The order is deterministic, and means nothing. */
  entries(): [Key, Value][] {
    const found: [Key, Value][] = [];
    const collect = (trie: Trie<Key, Value>): void => {
      if (Array.isArray(trie)) trie.forEach(collect);
      else for (let entry = trie; entry !== undefined; entry = entry.next) found.push([entry.key, entry.value]);
    };
    collect(this.root);
    return found;
  }

  keys(): Key[] {
    return this.entries().map(([key]) => key);
  }

  values(): Value[] {
    return this.entries().map(([, value]) => value);
  }
}
