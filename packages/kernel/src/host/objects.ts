import type { Reference, Term } from "../term.ts";
import { defineSlot, type State } from "./state.ts";
import type { Workspace } from "./workspace.ts";

/** A section that `End` is closing, with the means to restate outside it what was declared inside. */
export interface ClosedSection {
  /** The state just before `End`. */
  readonly inside: State;
  /** How many sections are still open. */
  readonly depth: number;
  /** The section's variables and local definitions, which are gone. */
  readonly variables: ReadonlySet<string>;
  /** The same reference under its name outside the section, or `undefined` if it ended with the section. */
  rename(reference: Reference): Reference | undefined;
  /** The section's variables that a reference (by its name inside) now takes as its first arguments. */
  parametersOf(reference: Reference): readonly string[];
  /** Renames the globals of a term, and applies each to its new parameters. The section's variables stay free in it. */
  translate(term: Term): Term;
}

/** @internal How the contents of a module are renamed when it is included, or a functor is applied. */
export interface Substitution {
  /** The new full name of a global, a module, or anything else that is named under a module's path. */
  name(name: string): string;
  term(term: Term): Term;
  /** Renames every term in plain data, and every string that is a full name. */
  data<Data>(data: Data): Data;
}

/**
 * A kind of thing that a command adds to a module: a hint, a coercion, a grammar rule. Its data is plain
 * (JSON, `undefined`, bigints and terms), so that it can travel in a `.vo` file.
 */
export interface ObjectKind<Data> {
  readonly name: string;
  /** Runs when the object is added, and once when its module is read, be it only as another's dependency. */
  readonly load?: (workspace: Workspace, data: Data) => void;
  /** Runs after `load` when the object is added, and whenever its module is imported. */
  readonly open?: (workspace: Workspace, data: Data) => void;
  /**
   * `End` takes every slot back to where the section began, then adds again what this returns, in order.
   * Without it, or on `undefined`, the object ends with its section. The workspace is the one outside the section.
   */
  readonly discharge?: (data: Data, section: ClosedSection, workspace: Workspace) => Data | undefined;
  /** @internal Runs when a required file is imported that holds the object in one of its modules. */
  readonly reveal?: (workspace: Workspace, data: Data) => void;
  /** @internal The data as it reads in a copy of its module. By default, it is `substitution.data(data)`. */
  readonly substitute?: (data: Data, substitution: Substitution) => Data;
  /** Whether the object is left out of the `.vo` file, and ends with its module. */
  readonly isLocal?: (data: Data) => boolean;
}

/** A kind whose type of data is forgotten, as in the list of all kinds. */
export type AnyObjectKind = Pick<ObjectKind<never>, "name">;

/** A kind of library object, to be given to `hooks.objects`. It returns its argument, and serves to infer the type. */
export function defineObjectKind<Data>(kind: ObjectKind<Data>): ObjectKind<Data> {
  return kind;
}

export interface LibraryObject {
  readonly kind: string;
  readonly data: unknown;
}

interface Journal {
  readonly last: LibraryObject;
  readonly earlier: Journal | undefined;
}

const journal = defineSlot<Journal | undefined>("journal", undefined);

/** Adds an object to the current module, so that it is saved with it, and runs the `load` and `open` of its kind. */
export function addObject<Data>(workspace: Workspace, kind: ObjectKind<Data>, data: Data): void {
  kind.load?.(workspace, data);
  kind.open?.(workspace, data);
  workspace.update(journal, (earlier) => ({ last: { kind: kind.name, data }, earlier }));
}

/** The objects of the current module, oldest first: all of them, or those added after an earlier state. */
export function addedObjects(state: State, since?: State): LibraryObject[] {
  const objects: LibraryObject[] = [];
  const stop = since?.get(journal);
  for (let entry = state.get(journal); entry && entry !== stop; entry = entry.earlier) objects.push(entry.last);
  return objects.reverse();
}

/** Whether anything was added to the current module, or taken back, between two states. */
export function haveSameObjects(first: State, second: State): boolean {
  return first.get(journal) === second.get(journal);
}
