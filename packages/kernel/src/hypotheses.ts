import { PersistentMap } from "./persistent-map.ts";
import type { Hypothesis } from "./term.ts";

type Newest = { readonly hypothesis: Hypothesis; readonly older: Hypotheses } | undefined;

/** Named variables in order of declaration, with look-up by name. Immutable. */
export class Hypotheses {
  readonly #byName: PersistentMap<string, Hypothesis>;
  readonly #newest: Newest;
  /** For some stems, a subscript below which all are taken. That stays true as variables are added. */
  #taken: PersistentMap<string, number>;
  /** A memo of `list`; but where there is no newest, the list itself. */
  #listed: readonly Hypothesis[] | undefined;

  private constructor(byName: PersistentMap<string, Hypothesis>, newest: Newest, taken: PersistentMap<string, number>) {
    this.#byName = byName;
    this.#newest = newest;
    this.#taken = taken;
  }

  static none(): Hypotheses {
    return new Hypotheses(PersistentMap.empty(), undefined, PersistentMap.empty());
  }

  find(name: string): Hypothesis | undefined {
    return this.#byName.get(name);
  }

  add(hypothesis: Hypothesis): Hypotheses {
    return new Hypotheses(this.#byName.set(hypothesis.name, hypothesis), { hypothesis, older: this }, this.#taken);
  }

  firstFreeSubscript(stem: string): number {
    let subscript = this.#taken.get(stem) ?? 0;
    while (this.#byName.has(stem + subscript)) subscript++;
    if (subscript > 0) this.#taken = this.#taken.set(stem, subscript);
    return subscript;
  }

  /** Oldest first. */
  list(): readonly Hypothesis[] {
    if (this.#listed !== undefined) return this.#listed;
    const added: Hypothesis[] = [];
    let start: readonly Hypothesis[] | undefined;
    for (let entry = this.#newest; entry !== undefined && start === undefined; entry = entry.older.#newest) {
      added.push(entry.hypothesis);
      start = entry.older.#listed;
    }
    const listed = [...(start ?? []), ...added.reverse()];
    // The kernel reads the lists of an environment's own variables, which are frozen. Those of goals need not be.
    return (this.#listed = Object.isFrozen(listed.at(-1)) ? Object.freeze(listed) : listed);
  }

  /** Other hypotheses, stored so as to share what they have in common with these at the start and at the end. */
  replacedBy(wanted: readonly Hypothesis[]): Hypotheses {
    const current = this.list();
    const most = Math.min(current.length, wanted.length);
    let start = 0;
    while (start < most && current[start] === wanted[start]) start++;
    let end = 0;
    while (start + end < most && current[current.length - 1 - end] === wanted[wanted.length - 1 - end]) end++;
    const stem = end === 0 ? this.#without(current.length - start) : undefined;
    if (stem !== undefined) return withAll(stem, wanted.slice(start));

    let byName = this.#byName;
    for (const { name } of current.slice(start, current.length - end)) byName = byName.delete(name);
    for (const added of wanted.slice(start, wanted.length - end)) byName = byName.set(added.name, added);
    // Where one name is given twice, the later must hide the earlier.
    if (this.#byName.size !== current.length || byName.size !== wanted.length)
      return withAll(Hypotheses.none(), wanted);
    const patched = new Hypotheses(byName, undefined, PersistentMap.empty());
    patched.#listed = wanted.slice();
    return patched;
  }

  /** What there was before the latest additions, if that is still known. */
  #without(count: number): Hypotheses | undefined {
    if (count === 0) return this;
    let entry = this.#newest;
    for (let left = count - 1; left > 0 && entry !== undefined; left--) entry = entry.older.#newest;
    return entry?.older;
  }
}

function withAll(hypotheses: Hypotheses, added: readonly Hypothesis[]): Hypotheses {
  return added.reduce((all, hypothesis) => all.add(hypothesis), hypotheses);
}
