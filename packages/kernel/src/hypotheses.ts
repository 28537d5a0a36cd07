import { PersistentMap } from "./persistent-map.ts";
import type { Hypothesis } from "./term.ts";

/** Named variables in order of declaration, with look-up by name. Immutable. */
export class Hypotheses {
  private listed: readonly Hypothesis[] | undefined;

  private constructor(
    private readonly byName: PersistentMap<string, Hypothesis>,
    private readonly newest: { readonly hypothesis: Hypothesis; readonly older: Hypotheses } | undefined,
    /** For some stems, a subscript below which all are taken. That stays true as variables are added. */
    private taken: PersistentMap<string, number>,
  ) {
    this.listed = undefined;
  }

  static none(): Hypotheses {
    return new Hypotheses(PersistentMap.empty(), undefined, PersistentMap.empty());
  }

  get isEmpty(): boolean {
    return this.newest === undefined;
  }

  find(name: string): Hypothesis | undefined {
    return this.byName.get(name);
  }

  add(hypothesis: Hypothesis): Hypotheses {
    return new Hypotheses(this.byName.set(hypothesis.name, hypothesis), { hypothesis, older: this }, this.taken);
  }

  firstFreeSubscript(stem: string): number {
    let subscript = this.taken.get(stem) ?? 0;
    while (this.byName.has(stem + subscript)) subscript++;
    if (subscript > 0) this.taken = this.taken.set(stem, subscript);
    return subscript;
  }

  /** Oldest first. */
  list(): readonly Hypothesis[] {
    if (this.listed !== undefined) return this.listed;
    const found: Hypothesis[] = [];
    for (let entry = this.newest; entry !== undefined; entry = entry.older.newest) found.push(entry.hypothesis);
    return (this.listed = found.reverse());
  }

  /** Other hypotheses, stored so as to share what they have in common with the start of these. */
  replacedBy(hypotheses: readonly Hypothesis[]): Hypotheses {
    const current = this.list();
    let common = 0;
    while (common < current.length && current[common] === hypotheses[common]) common++;
    const shared = current.slice(common).reduce<Hypotheses>((rest) => rest.newest?.older ?? rest, this);
    return hypotheses.slice(common).reduce((all, hypothesis) => all.add(hypothesis), shared);
  }
}
