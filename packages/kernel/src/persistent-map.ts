import { hashText } from "./hash.ts";

/** The entries whose keys have one hash; nearly always a single one. */
interface Leaf<Key, Value> {
  readonly children: undefined;
  readonly hash: number;
  readonly entries: readonly (readonly [Key, Value])[];
}
/** Chooses a child by the next `BITS` bits of the hash. */
interface Branch<Key, Value> {
  readonly children: readonly Trie<Key, Value>[];
}
type Trie<Key, Value> = Leaf<Key, Value> | Branch<Key, Value> | undefined;

const BITS = 4;
const NO_CHILDREN: readonly undefined[] = Array.from({ length: 1 << BITS }, () => undefined);

const hashKey = (key: string | number): number => (typeof key === "number" ? key | 0 : hashText(key));
const slotOf = (hash: number, shift: number): number => (hash >>> shift) & ((1 << BITS) - 1);

function withLeaf<Key, Value>(trie: Trie<Key, Value>, leaf: Leaf<Key, Value>, shift: number): Trie<Key, Value> {
  if (trie === undefined) return leaf;
  let children: Trie<Key, Value>[];
  if (trie.children === undefined) {
    if (trie.hash === leaf.hash) return leaf;
    children = NO_CHILDREN.slice();
    children[slotOf(trie.hash, shift)] = trie;
  } else {
    children = trie.children.slice();
  }
  const slot = slotOf(leaf.hash, shift);
  children[slot] = withLeaf(children[slot], leaf, shift + BITS);
  return { children };
}

/** An immutable hash trie: an update copies one path and shares the rest. */
export class PersistentMap<Key extends string | number, Value> {
  private constructor(
    private readonly root: Trie<Key, Value>,
    readonly size: number,
  ) {}

  static empty<Key extends string | number, Value>(): PersistentMap<Key, Value> {
    return new PersistentMap<Key, Value>(undefined, 0);
  }

  get(key: Key): Value | undefined {
    return this.find(key)?.[1];
  }

  has(key: Key): boolean {
    return this.find(key) !== undefined;
  }

  set(key: Key, value: Value): PersistentMap<Key, Value> {
    return this.replace(key, [[key, value]]);
  }

  delete(key: Key): PersistentMap<Key, Value> {
    return this.has(key) ? this.replace(key, []) : this;
  }

  /** The order is deterministic, and means nothing. */
  entries(): [Key, Value][] {
    const found: [Key, Value][] = [];
    const collect = (trie: Trie<Key, Value>): void => {
      if (trie === undefined) return;
      if (trie.children === undefined) for (const [key, value] of trie.entries) found.push([key, value]);
      else trie.children.forEach(collect);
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

  private leaf(hash: number): Leaf<Key, Value> | undefined {
    let trie = this.root;
    for (let shift = 0; trie?.children !== undefined; shift += BITS) trie = trie.children[slotOf(hash, shift)];
    return trie?.hash === hash ? trie : undefined;
  }

  private find(key: Key): readonly [Key, Value] | undefined {
    const entries = this.leaf(hashKey(key))?.entries;
    if (entries === undefined) return undefined;
    for (let position = 0; position < entries.length; position++) {
      if (entries[position][0] === key) return entries[position];
    }
    return undefined;
  }

  private replace(key: Key, added: Leaf<Key, Value>["entries"]): PersistentMap<Key, Value> {
    const hash = hashKey(key);
    const before = this.leaf(hash)?.entries;
    const entries = before === undefined ? added : before.filter((entry) => entry[0] !== key).concat(added);
    const root = withLeaf(this.root, { children: undefined, hash, entries }, 0);
    return new PersistentMap(root, this.size + entries.length - (before?.length ?? 0));
  }
}
