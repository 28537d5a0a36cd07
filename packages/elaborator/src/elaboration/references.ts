import type { Reference, Term } from "@bantam/kernel";

export function isReference(term: Term): term is Reference {
  const { kind } = term;
  return kind === "variable" || kind === "constant" || kind === "inductive" || kind === "constructor";
}

/** Identifies a reference in a table. Unlike its full name, it is found without the environment. */
export function referenceKey(reference: Reference): string {
  return reference.kind === "constructor" ? `${reference.inductive}#${reference.index}` : reference.name;
}
