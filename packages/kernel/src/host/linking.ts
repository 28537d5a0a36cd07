// A compiled file outlives a change to the libraries under it. Nothing here is trusted: the kernel compares what the
// file uses, or else checks it again.
import type { Poll } from "../context.ts";
import type { Declaration } from "../declarations.ts";
import type { Environment } from "../environment.ts";
import { KernelError } from "../error.ts";
import { type CompiledLibrary, readLibrary } from "../library/compiled-library.ts";
import { LibraryError } from "../library/container.ts";
import { constructorNames } from "../library/fingerprint.ts";
import { replayDeclaration } from "../library/replay.ts";
import { isSameLogic } from "../logic.ts";
import type { Term } from "../term.ts";
import { searchShared } from "../traversal.ts";
import { isStackOverflow } from "./faults.ts";

/** A declaration of a compiled file that has become wrong. */
export class StaleDeclaration extends Error {
  constructor(
    readonly declaration: string,
    /** What the kernel said, or a sentence. */
    readonly reason: KernelError | string,
    /** The libraries and the declarations before it. */
    readonly environment: Environment,
  ) {
    super(`${declaration} no longer holds`);
  }
}

/** The libraries that a file was compiled against, and that are now absent or different. */
export function changedRequirements(environment: Environment, { requires }: CompiledLibrary): string[] {
  return requires.filter(({ name, digest }) => environment.libraryDigest(name) !== digest).map(({ name }) => name);
}

/**
 * A module that a file requires, that is absent, and that it cannot do without. A file lists all that was loaded, even
 * for others, so it can lack a module that it does not use, where a new version of another may have dropped that.
 */
export function indispensableModule(
  library: CompiledLibrary,
  digestOf: (module: string) => string | undefined,
): string | undefined {
  const absent = library.requires.filter(({ name }) => digestOf(name) === undefined).map(({ name }) => name);
  if (absent.length === 0) return undefined;
  if (library.requires.every(({ name, digest }) => (digestOf(name) ?? digest) === digest)) return absent[0];
  return absent.find((module) => library.uses().some(({ name }) => name.startsWith(`${module}.`)));
}

/**
 * A test for the terms of a file that would silently change their meaning, because the constructors of a type have
 * changed places. It gives the name of that type. Undefined if none has.
 */
export function constructorMoves(
  environment: Environment,
  library: CompiledLibrary,
): ((term: Term) => string | undefined) | undefined {
  const moved = new Map<string, boolean[]>();
  for (const { name, constructors: before } of library.uses()) {
    const now = constructorNames(environment.findInductive(name)) ?? [];
    const places = before?.map((old, at) => old !== now[at] && (now.includes(old) || before.includes(now[at])));
    if (places?.includes(true)) moved.set(name, places);
  }
  if (moved.size === 0) return undefined;
  return (term) => {
    let culprit: string | undefined;
    searchShared(term, (node) => {
      if (node.kind === "case" && moved.has(node.inductive)) culprit = node.inductive;
      if (node.kind === "constructor" && moved.get(node.inductive)?.[node.index]) culprit = node.inductive;
      return culprit === undefined ? undefined : true;
    });
    return culprit;
  };
}

function termsOf(declaration: Declaration): Term[] {
  if (!Array.isArray(declaration)) return [declaration.type, declaration.proof() ?? declaration.type];
  return declaration.flatMap(({ type, constructors }) => [type, ...constructors.map((each) => each.type)]);
}

/** Has the kernel check all the declarations of a file again. Throws a `StaleDeclaration` for the first that is wrong. */
export function replayLibrary(start: Environment, library: CompiledLibrary, poll?: Poll): Environment {
  const movedType = constructorMoves(start, library);
  let environment = start.startLibrary(library.name);
  for (const declaration of library.declarations()) {
    const { name } = Array.isArray(declaration) ? declaration[0] : declaration;
    const type = movedType && termsOf(declaration).map(movedType).find(Boolean);
    if (type) throw new StaleDeclaration(name, `The constructors of ${type} have changed places.`, environment);
    poll?.();
    try {
      environment = replayDeclaration(environment, declaration, poll);
    } catch (error) {
      if (error instanceof KernelError) throw new StaleDeclaration(name, error, environment);
      throw error instanceof RangeError && !isStackOverflow(error) ? new LibraryError("altered") : error;
    }
  }
  return environment;
}

/** An environment that has imported a file, and the library that stands for the file in it. */
export interface Linked {
  readonly environment: Environment;
  readonly library: CompiledLibrary;
}

/**
 * Imports the file itself, if nothing that it uses has changed. Otherwise its declarations are checked again on the
 * `libraries` now present, and compiled anew without their payload.
 *
 * A file of version 2 is always checked again: it does not say what it uses, and its writer's guard was unsound.
 */
export function relink(
  environment: Environment,
  file: CompiledLibrary,
  libraries: () => Environment,
  poll?: Poll,
): Linked {
  try {
    if (file.hasFingerprints) return { environment: environment.importLibrary(file, "uses"), library: file };
  } catch (error) {
    // Where universes no longer fit, checking again finds the declaration at fault.
    if (!(error instanceof KernelError || (error instanceof LibraryError && /stale|missing/.test(error.fault))))
      throw error;
  }
  if (!isSameLogic(file.logic, environment.logic)) throw new LibraryError("other-logic", file.name);
  const library = readLibrary(replayLibrary(libraries(), file, poll).exportLibrary(undefined, poll));
  return { environment: environment.importLibrary(library), library };
}

/** Whether a file can be imported as it is, because every library under it is the same. */
export function isUpToDate(environment: Environment, library: CompiledLibrary): boolean {
  return library.hasFingerprints && changedRequirements(environment, library).length === 0;
}
