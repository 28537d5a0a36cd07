// Lemmas with which a library teaches the tactic further types and operators. The module Zify has examples.
import {
  addObject,
  apply,
  type CommandDefinition,
  defineObjectKind,
  defineSlot,
  elaborateTerm,
  equalTerms,
  headOf,
  lift,
  occursBound,
  Refusal,
  roles,
  type Scope,
  spine,
  splitProducts,
  substituteInOrder,
  type Term,
  typeOf,
} from "@bantam/sdk";
import { theory } from "./vocabulary.ts";

interface Entry {
  readonly kind: "rule" | "fact";
  readonly lemma: Term;
  readonly head: string;
}

const entries = defineSlot<ReadonlyMap<string, readonly Entry[]>>("arithmetic rules", new Map());

export const ruleKind = defineObjectKind<readonly Entry[]>({
  name: "arithmetic rules",
  load(workspace, added) {
    const table = new Map(workspace.get(entries));
    for (const entry of added) table.set(entry.head, [...(table.get(entry.head) ?? []), entry]);
    workspace.set(entries, table);
  },
});

export const hasRules = ({ workspace }: Scope): boolean => workspace.get(entries).size > 0;

function headName(term: Term): string {
  const head = headOf(term);
  if (head.kind === "constructor") return head.inductive;
  return head.kind === "constant" || head.kind === "inductive" ? head.name : head.kind;
}

/** The two sides of `a = b` or `A <-> B`, or the subject and the fact of `about a P`. */
const sidesOf = (statement: Term): readonly Term[] => spine(statement).args.slice(-2);

const isRelation = (scope: Scope, type: Term): boolean =>
  [roles.equality.type, roles.logic.iff].some((role) => role.isPlayedBy(scope, headOf(type)));

export const ruleCommand: CommandDefinition = {
  name: "ArithmeticRules",
  run(workspace, { children }) {
    const scope = workspace.scope();
    const added = children.map((tree): Entry => {
      const lemma = elaborateTerm(scope, tree);
      const { body } = splitProducts(typeOf(scope, lemma));
      const isFact = theory.rules.member("about").isPlayedBy(scope, headOf(body));
      if (!isFact && !isRelation(scope, body))
        throw new Refusal("This lemma must end in an equation, an equivalence or Zify.about", tree.span);
      return { kind: isFact ? "fact" : "rule", lemma, head: headName(sidesOf(body)[0]) };
    });
    addObject(workspace, ruleKind, added);
  },
};

/** Matches without reduction. `values` has a place for each binder around the pattern, the outermost first. */
function matches(pattern: Term, term: Term, values: (Term | undefined)[]): boolean {
  if (pattern.kind === "bound") return equalTerms((values[values.length - 1 - pattern.index] ??= term), term);
  if (pattern.kind === "product") {
    if (term.kind !== "product" || occursBound(term.body, 0)) return false;
    return matches(pattern.domain, term.domain, values) && matches(lift(pattern.body, -1), lift(term.body, -1), values);
  }
  if (pattern.kind !== "application") return equalTerms(pattern, term);
  return (
    term.kind === "application" &&
    term.args.length === pattern.args.length &&
    equalTerms(pattern.head, term.head) &&
    pattern.args.every((part, at) => matches(part, term.args[at], values))
  );
}

/** A lemma whose subject is a given term. The values of its other variables, and of its premises, are still to come. */
export class Instance {
  constructor(
    private readonly lemma: Term,
    private readonly types: readonly Term[],
    private readonly result: Term,
    private readonly values: (Term | undefined)[],
  ) {}

  /**
   * Gives each premise `part = x` in turn to `prove`, which returns the value of `x` and the proof. The result is the
   * second side of the conclusion.
   */
  complete(scope: Scope, prove: (part: Term) => { result: Term; proof: Term }): { result: Term; proof: Term } {
    const values = this.values as Term[];
    this.types.forEach((type, at) => {
      if (!isRelation(scope, type)) return;
      const [part, variable] = sidesOf(type);
      const { result, proof } = prove(substituteInOrder(part, values.slice(0, at)));
      if (variable.kind === "bound") values[at - 1 - variable.index] = result;
      values[at] = proof;
    });
    return { result: substituteInOrder(this.result, values), proof: apply(this.lemma, values) };
  }
}

/** The lemmas of one kind that speak of a term, the oldest first. */
export function* instancesFor(scope: Scope, kind: Entry["kind"], term: Term): Generator<Instance> {
  for (const entry of scope.workspace.get(entries).get(headName(term)) ?? []) {
    if (entry.kind !== kind) continue;
    const { binders, body } = splitProducts(typeOf(scope, entry.lemma));
    const [subject, result] = sidesOf(body);
    const values = binders.map<Term | undefined>(() => undefined);
    if (!matches(subject, term, values)) continue;
    const types = binders.map(({ type }) => type);
    yield new Instance(entry.lemma, types, result, values);
  }
}
