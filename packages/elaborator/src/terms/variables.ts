import { type Binder, type Environment, freeVariables, occursVariable, searchShared, type Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";

/** The section variables that a global depends on without showing it. */
function hiddenVariables(environment: Environment, term: Term): readonly string[] {
  switch (term.kind) {
    case "constant":
      return environment.constant(term.name).variables;
    case "inductive":
      return environment.inductive(term.name).variables;
    case "constructor":
      return environment.inductive(term.inductive).variables;
    default:
      return [];
  }
}

/** The named variables of a term, with the section variables that its globals depend on. */
export function variablesOf({ context: { environment } }: Scope, term: Term): Set<string> {
  const names = freeVariables(term);
  if (environment.sectionVariables().length === 0) return names;
  searchShared(term, (subterm) => {
    for (const name of hiddenVariables(environment, subterm)) names.add(name);
    return undefined;
  });
  return names;
}

/** Whether the variable occurs in the term, or one of the term's globals depends on it. */
export function mentionsVariable({ context: { environment } }: Scope, name: string, term: Term): boolean {
  if (occursVariable(term, name)) return true;
  if (!environment.hypotheses.find(name)) return false;
  return searchShared(term, (subterm) => hiddenVariables(environment, subterm).includes(name) || undefined);
}

/** Whether the type or the value of a binder mentions a variable, in the sense of `mentionsVariable`. */
export function declarationMentions(scope: Scope, name: string, { type, value }: Binder): boolean {
  return mentionsVariable(scope, name, type) || (value !== undefined && mentionsVariable(scope, name, value));
}
