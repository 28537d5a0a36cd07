import type { Poll } from "../context.ts";
import type { Declaration } from "../declarations.ts";
import type { Environment } from "../environment.ts";
import { blockEntry } from "../inductive.ts";
import type { Term } from "../term.ts";
import { LibraryError } from "./container.ts";

/** A library does not say which constants are sealed. The body of each is no more than the name of a global. */
export const mayBeSealed = ({ kind }: Term): boolean =>
  kind === "constant" || kind === "inductive" || kind === "constructor";

function declare(environment: Environment, declaration: Declaration, poll: Poll | undefined): Environment {
  if (Array.isArray(declaration)) {
    const { parameterCount, coinductive } = declaration[0];
    return environment.addInductive(blockEntry(declaration, parameterCount, coinductive, true), poll);
  }
  const { name, kind, type } = declaration;
  if (kind === "axiom") return environment.addAxiom(name, type, poll);
  const body = declaration.proof();
  if (body === undefined) throw new LibraryError("altered");
  return environment.addDefinition({ name, type, body, opaque: kind === "opaque", isSealed: mayBeSealed(body) }, poll);
}

/**
 * Declares anew what a library declared, from its names, types and bodies alone. Universe levels and constraints,
 * eliminations and shapes are worked out again. Throws a `KernelError`, or a `LibraryError` if the data is malformed.
 */
export function replayDeclaration(environment: Environment, declaration: Declaration, poll?: Poll): Environment {
  try {
    return declare(environment, declaration, poll);
  } catch (error) {
    throw error instanceof TypeError ? new LibraryError("altered") : error;
  }
}
