import { freshName, PersistentMap, type Term, type Workspace } from "@bantam/sdk";
import { BEFORE, mention, replaceMentions, START } from "../dates.ts";
import { sortVariables, type Variable } from "../types.ts";

type Values = PersistentMap<string, Term>;

/** The values of a program's variables at one moment, as terms, and what they were at each label. */
export class Store {
  private constructor(
    readonly workspace: Workspace,
    private readonly values: Values,
    private readonly labels: PersistentMap<string, Values>,
    /** The names of variables and of their values so far. */
    private readonly names: PersistentMap<string, true>,
  ) {}

  static empty(workspace: Workspace): Store {
    return new Store(workspace, PersistentMap.empty(), PersistentMap.empty(), PersistentMap.empty());
  }

  with({ key }: Variable, value: Term): Store {
    return new Store(this.workspace, this.values.set(key, value), this.labels, this.names);
  }

  withAll(variables: readonly Variable[], values: readonly Term[]): Store {
    return variables.reduce<Store>((store, variable, position) => store.with(variable, values[position]), this);
  }

  withLabel(label: string): Store {
    return new Store(this.workspace, this.values, this.labels.set(label, this.values), this.names);
  }

  /** The start of a function, where no names are in use but the keys in scope. */
  restarted(keys: readonly string[]): Store {
    const names = keys.reduce((all, key) => all.set(key, true), PersistentMap.empty<string, true>());
    return new Store(this.workspace, this.values, PersistentMap.empty(), names).withLabel(START);
  }

  /** Puts values in place of the variables of a term. `x@` is read in `before`. */
  read(term: Term, before: Store = this): Term {
    return replaceMentions(term, ({ key, date }) => {
      if (date === undefined) return this.values.get(key);
      return (date === BEFORE ? before.values : this.labels.get(date))?.get(key);
    });
  }

  current({ key }: Variable): Term {
    return this.read(mention(key));
  }

  isNameUsed(name: string): boolean {
    return this.names.get(name) !== undefined;
  }

  /** Chooses a name for the next value of each variable: `x0`, then `x1`. The map is by key. */
  nameNext(variables: readonly Variable[]): { store: Store; names: ReadonlyMap<string, string> } {
    const chosen = new Map<string, string>();
    let { names } = this;
    for (const { key, name } of sortVariables(variables)) {
      const used = names;
      const fresh = freshName(name, (candidate) => used.get(candidate) !== undefined);
      chosen.set(key, fresh);
      names = names.set(fresh, true);
    }
    return { store: new Store(this.workspace, this.values, this.labels, names), names: chosen };
  }
}
