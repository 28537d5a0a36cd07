import type { Context, Term } from "@bantam/kernel";
import { type Constant, forEachChild, makeInductive, type Variable } from "@bantam/kernel";

/** The terms that a global or a variable stands on. */
function groundsOf(context: Context, term: Term): readonly (Term | undefined)[] {
  const { environment } = context;
  switch (term.kind) {
    case "constant": {
      const constant = environment.constant(term.name);
      return [constant.type, constant.proof()];
    }
    case "variable": {
      const variable = context.variable(term.name);
      return [variable?.type, variable?.value];
    }
    case "inductive": {
      const { type, constructors, block } = environment.inductive(term.name);
      return [type, ...constructors.map((constructor) => constructor.type), ...block.map(makeInductive)];
    }
    default:
      return [];
  }
}

function isAssumed(context: Context, term: Constant | Variable): boolean {
  return term.kind === "constant"
    ? context.environment.constant(term.name).kind === "axiom"
    : context.variable(term.name)?.value === undefined;
}

export type Assumed = Constant | Variable;

/**
 * The axioms and variables that terms rest on, through every definition, proof and inductive type that they use. A
 * constant is not looked into if `known` answers for it.
 */
export function assumptionsOf(
  context: Context,
  roots: readonly Term[],
  known?: (constant: string) => readonly Assumed[] | undefined,
): Assumed[] {
  const assumed = new Map<string, Assumed>();
  const visitedNames = new Set<string>();
  const grounds: Term[] = [...roots];
  for (let ground = grounds.pop(); ground !== undefined; ground = grounds.pop()) {
    context.poll();
    const subterms = new Set([ground]);
    for (const subterm of subterms) {
      const term = subterm.kind === "constructor" ? makeInductive(subterm.inductive) : subterm;
      if (term.kind !== "constant" && term.kind !== "variable" && term.kind !== "inductive") {
        forEachChild(term, (child) => subterms.add(child));
      } else if (!visitedNames.has(term.name)) {
        visitedNames.add(term.name);
        const answer = term.kind === "constant" ? known?.(term.name) : undefined;
        for (const each of answer ?? []) assumed.set(each.name, each);
        if (answer) continue;
        if (term.kind !== "inductive" && isAssumed(context, term)) assumed.set(term.name, term);
        grounds.push(...groundsOf(context, term).filter((part) => part !== undefined));
      }
    }
  }
  return [...assumed.values()];
}
