import { hasMetas, matchPattern, occursIn, patternOfTerm, search, type Term } from "@bantam/sdk";

/** The first closed subterm, from the outside in and from left to right, that has the form of a term with metas. */
export function firstInstance(form: Term, term: Term): Term | undefined {
  if (!hasMetas(form)) return occursIn(form, term) ? form : undefined;
  if (form.kind === "meta") return undefined;
  const pattern = patternOfTerm(form);
  let instance: Term | undefined;
  search(term, (subterm) => {
    if (subterm.range > 0 || subterm.kind !== form.kind || !matchPattern(pattern, subterm)) return undefined;
    instance = subterm;
    return true;
  });
  return instance;
}
