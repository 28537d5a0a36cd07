import {
  type Context,
  didYouMean,
  freshName,
  nearNames,
  PersistentMap,
  Refusal,
  type Scope,
  type Term,
  type Workspace,
} from "@bantam/sdk";
import { mentionsOf, START } from "../dates.ts";
import { globals } from "../globals.ts";
import type { Recursion } from "../program.ts";
import type { Word } from "../syntax.ts";
import { type Effect, isMutable, reading, type ValueType, type Variable } from "../types.ts";
import { typeTerm } from "../validation/specifications.ts";

interface Label {
  readonly key: string;
  /** How many variables were declared at that point. */
  readonly reach: number;
}

interface Content {
  readonly workspace: Workspace;
  /** Holds each variable under its key, with the type of its value. */
  readonly context: Context;
  /** Oldest first, the hidden ones included. */
  readonly variables: readonly Variable[];
  readonly labels: PersistentMap<string, Label>;
  /** The functions whose bodies this place is in. */
  readonly recursions: readonly Recursion[];
  /** Numbers the names that typing makes up. It is shared by the whole program. */
  readonly counts: Map<string, number>;
}

/** What is declared at one place in a program. */
export class ProgramScope implements Scope {
  private constructor(private readonly content: Content) {}

  static global(workspace: Workspace): ProgramScope {
    const { context } = workspace.scope();
    const labels = PersistentMap.empty<string, Label>();
    const empty = new ProgramScope({ workspace, context, variables: [], labels, recursions: [], counts: new Map() });
    const mutable = workspace.get(globals).filter(isMutable);
    return mutable.reduce((scope, variable) => scope.with(variable), empty).atStart();
  }

  get workspace(): Workspace {
    return this.content.workspace;
  }

  /** The environment may have gained a type of tuples since the context was built. */
  get context(): Context {
    return this.content.context.withEnvironment(this.workspace.environment);
  }

  keys(): string[] {
    return [...this.workspace.get(globals), ...this.content.variables].map(({ key }) => key);
  }

  numbered(stem: string): string {
    const count = (this.content.counts.get(stem) ?? 0) + 1;
    this.content.counts.set(stem, count);
    return `${stem}${count}`;
  }

  /** A variable that is not yet in scope: see `with`. */
  newVariable({ name, span }: Word, type: ValueType): Variable {
    expectPlainName({ name, span });
    const keys = this.keys();
    return { key: freshName(name, (key) => keys.includes(key) || !!this.context.variable(key)), name, type };
  }

  with(variable: Variable): ProgramScope {
    const context = this.context.assume({ name: variable.key, type: typeTerm(this.workspace, variable.type) });
    return new ProgramScope({ ...this.content, context, variables: [...this.content.variables, variable] });
  }

  withRecursion(recursion: Recursion): ProgramScope {
    const { content } = this.with(recursion.self);
    return new ProgramScope({ ...content, recursions: [...content.recursions, recursion] });
  }

  withLabel(name: string): { scope: ProgramScope; key: string } {
    const { labels, variables } = this.content;
    const key = labels.get(name) ? `${name}#${this.workspace.freshNumber()}` : name;
    return {
      scope: new ProgramScope({ ...this.content, labels: labels.set(name, { key, reach: variables.length }) }),
      key,
    };
  }

  /** A function can be called at any time, so it sees no label but its own start. */
  atStart(): ProgramScope {
    return new ProgramScope({ ...this.content, labels: PersistentMap.empty() }).withLabel(START).scope;
  }

  find(name: string): Variable | undefined {
    return this.content.variables.findLast((variable) => variable.name === name);
  }

  recursionOf({ key }: Variable): Recursion | undefined {
    return this.content.recursions.find(({ self }) => self.key === key);
  }

  /** The key of the label in `variable@label`. */
  dateOf(variable: Variable, { name, span }: Word): string {
    const label = this.content.labels.get(name);
    if (!label) throw new Refusal(`There is no label ${name} before this point of the function or program.`, span);
    if (this.content.variables.indexOf(variable) >= label.reach)
      throw new Refusal(`${variable.name} does not exist yet at the label ${name}.`, span);
    return label.key;
  }

  mutable({ name, span }: Word): Variable {
    const variable = this.content.variables.findLast((known) => known.name === name && isMutable(known));
    if (variable && variable === this.find(name)) return variable;
    if (this.find(name)) throw new Refusal(`${name} is a value, and not a reference or an array.`, span);
    const known = this.content.variables.filter(isMutable).map((other) => other.name);
    const advice = didYouMean(nearNames(name, known)) || ' Declare it by "Global Variable" or by "let … = ref".';
    throw new Refusal(`There is no reference or array named ${name}.${advice}`, span);
  }

  /** The references and arrays that a term reads, at any date. */
  effectOf(term: Term): Effect {
    const keys = new Set(mentionsOf(term).map(({ key }) => key));
    return reading(...this.content.variables.filter((variable) => keys.has(variable.key) && isMutable(variable)));
  }
}

export function expectPlainName({ name, span }: Word): void {
  if (name.includes("@")) throw new Refusal(`${name} cannot name a variable: "@" is kept for earlier values.`, span);
}
