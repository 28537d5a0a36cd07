// The first half of generalised rewriting: which parts of a statement change, and into what.
import {
  abstractVariables,
  apply,
  exposeProducts,
  type Hypothesis,
  lift,
  makeBound,
  makeCase,
  makeLambda,
  makeProduct,
  makeVariable,
  occursBound,
  productOver,
  type Scope,
  sortFamilyOf,
  substitute,
  type Term,
  typeOf,
} from "@bantam/sdk";
import { ignoresArgument } from "./abstraction.ts";
import { relationRoles } from "./relations.ts";
import type { Oriented } from "./subrelations.ts";

interface Sides {
  readonly before: Term;
  readonly after: Term;
}

/** An instance of the lemma. */
export interface Replacement extends Sides, Oriented {
  readonly kind: "replacement";
  readonly proof: Term;
}

/** A function and its arguments, of which some change. An implication and a quantification count as such. */
export interface Application extends Sides {
  readonly kind: "application";
  readonly head: Term;
  readonly args: readonly Term[];
  readonly changes: readonly (Change | undefined)[];
}

export type Change =
  | Replacement
  | Application
  /** The function of an application changes, and its arguments do not. */
  | (Sides & { readonly kind: "function"; readonly change: Replacement; readonly args: readonly Term[] })
  /** The body is told with `variable` for the binder. */
  | (Sides & { readonly kind: "abstraction"; readonly variable: Hypothesis; readonly body: Change })
  /** Two terms whose relation, whichever is needed, is left to be proved. */
  | (Sides & { readonly kind: "assumed" });

export const assuming = ({ workspace, context }: Scope, variable: Hypothesis): Scope => ({
  workspace,
  context: context.assume(variable),
});

/** A variable to stand for a binder. No hypothesis can have its name. */
export const variableFor = ({ workspace }: Scope, type: Term): Hypothesis => ({
  name: `?${workspace.freshNumber()}`,
  type,
});

/** Finds the outermost parts that `replace` changes, from left to right. No type may depend on them. */
export class ChangeFinder {
  constructor(
    private readonly replace: (scope: Scope, term: Term) => Replacement | undefined,
    private readonly entersBinders: boolean,
  ) {}

  find(scope: Scope, term: Term): Change | undefined {
    scope.workspace.poll();
    const replacement = this.replace(scope, term);
    if (replacement) return replacement;
    switch (term.kind) {
      case "cast":
        return this.find(scope, term.term);
      case "application":
        return (
          this.inFunction(scope, term, term.head, term.args) ?? this.inArguments(scope, term, term.head, term.args)
        );
      case "product":
        return this.inProduct(scope, term);
      case "lambda": {
        const variable = variableFor(scope, term.domain);
        const opened = substitute(term.body, [makeVariable(variable.name)]);
        const body = this.entersBinders ? this.find(assuming(scope, variable), opened) : undefined;
        const after = body && makeLambda(term.name, term.domain, abstractVariables(body.after, [variable.name]));
        return after && { kind: "abstraction", before: term, after, variable, body };
      }
      case "case": {
        if (term.predicate.kind !== "lambda" || term.predicate.body.range > 0) return undefined;
        const head = makeLambda("x", term.predicate.domain, makeCase({ ...term, scrutinee: makeBound(0) }));
        return this.inArguments(scope, term, head, [term.scrutinee], ([scrutinee]) => makeCase({ ...term, scrutinee }));
      }
      default:
        return undefined;
    }
  }

  private inFunction(scope: Scope, before: Term, head: Term, all: readonly Term[]): Change | undefined {
    for (let count = all.length - 1; count >= 0; count--) {
      const change = this.replace(scope, apply(head, all.slice(0, count)));
      const args = all.slice(count);
      if (change) return { kind: "function", before, after: apply(change.after, args), change, args };
    }
    return undefined;
  }

  private inArguments(
    scope: Scope,
    before: Term,
    head: Term,
    args: readonly Term[],
    rebuild = (parts: readonly Term[]): Term => apply(head, parts),
  ): Application | undefined {
    const { binders, body } = exposeProducts(scope.context, typeOf(scope, head));
    const type = productOver(binders, body);
    const changes = args.map((argument, at) => (ignoresArgument(type, at) ? this.find(scope, argument) : undefined));
    if (!changes.some(Boolean)) return undefined;
    const after = rebuild(args.map((argument, at) => changes[at]?.after ?? argument));
    return { kind: "application", before, after, head, args, changes };
  }

  private inProduct(scope: Scope, term: Extract<Term, { kind: "product" }>): Change | undefined {
    const { name, domain, body } = term;
    if (sortFamilyOf(scope, term) !== "Prop") return undefined;
    if (!occursBound(body, 0) && sortFamilyOf(scope, domain) === "Prop") {
      const rebuild = ([premise, conclusion]: readonly Term[]): Term => makeProduct(name, premise, conclusion);
      return this.inArguments(scope, term, relationRoles.impl.term(scope), [domain, lift(body, -1)], rebuild);
    }
    const rebuild = ([, family]: readonly Term[]): Term =>
      makeProduct(name, domain, family.kind === "lambda" ? family.body : apply(family, [makeBound(0)]));
    return this.inArguments(
      scope,
      term,
      relationRoles.all.term(scope),
      [domain, makeLambda(name, domain, body)],
      rebuild,
    );
  }
}
