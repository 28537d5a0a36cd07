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

/** The axioms and variables that terms rest on, through every definition, proof and inductive type that they use. */
export function assumptionsOf(context: Context, roots: readonly Term[]): (Constant | Variable)[] {
  const assumed: (Constant | Variable)[] = [];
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
        if (term.kind !== "inductive" && isAssumed(context, term)) assumed.push(term);
        grounds.push(...groundsOf(context, term).filter((part) => part !== undefined));
      }
    }
  }
  return assumed;
}
