import { describeKernelError, findByFullName } from "@bantam/elaborator";
import { type CompiledLibrary, Environment, search, type Term } from "@bantam/kernel";
import {
  changedRequirements,
  constructorMoves,
  Deferred,
  defineSlot,
  type LibraryObject,
  type Linked,
  Refusal,
  relink,
  StaleDeclaration,
  Workspace,
} from "@bantam/kernel/host";
import { findStoredTactic } from "@bantam/proof";
import { loadedModules, loadOrder } from "./registry.ts";

/** An environment with some of the loaded modules and nothing else. It is brought up to date when it is needed. */
const modulesAlone = defineSlot<Environment | undefined>("modules alone", undefined);

export function environmentOfModules(workspace: Workspace): Environment {
  const modules = workspace.get(loadedModules);
  let environment = workspace.get(modulesAlone) ?? Environment.empty("", workspace.environment.logic);
  for (const name of workspace.get(loadOrder).toReversed()) {
    const module = modules.get(name);
    if (module) environment = environment.importLibrary(module.linked, "uses");
  }
  workspace.set(modulesAlone, environment);
  return environment;
}

const MOST_LISTED = 5;

function listed(names: readonly string[]): string {
  const rest = names.length - MOST_LISTED;
  return names.slice(0, MOST_LISTED).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

/** A compiled module or a saved state. */
export interface StoredFile {
  readonly file: string;
  readonly library: CompiledLibrary;
  readonly remedy?: string;
}

function stale({ environment }: Workspace, { file, library, remedy }: StoredFile, fault: string): Refusal {
  const changed = changedRequirements(environment, library);
  const against = `it was compiled against another version of ${changed.length > 0 ? listed(changed) : "Bantam"}`;
  return new Refusal(`${file} is stale: ${against}, and ${fault}\n${remedy ?? "Compile its source again with coqc."}`);
}

export function staleDeclaration(workspace: Workspace, stored: StoredFile, error: StaleDeclaration): Refusal {
  const { declaration, reason, environment } = error;
  const there = new Workspace(workspace.state.withEnvironment(environment), workspace.listener);
  const words = typeof reason === "string" ? reason : describeKernelError(there, reason);
  return stale(workspace, stored, `its declaration ${declaration} no longer holds.\n${words}`);
}

/** Imports a file whose libraries have changed. Refuses one that has become wrong. */
export function relinkModule(workspace: Workspace, stored: StoredFile): Linked {
  try {
    return relink(workspace.environment, stored.library, () => environmentOfModules(workspace), workspace.poll);
  } catch (error) {
    throw error instanceof StaleDeclaration ? staleDeclaration(workspace, stored, error) : error;
  }
}

/** Plain data of a file, with what to call it in an error. */
interface Part {
  readonly subject: string;
  readonly data: unknown;
}

export const describeObject = ({ kind, data }: LibraryObject): Part => ({
  subject: `its object of the kind "${kind}"`,
  data,
});

/** The terms in plain data, and the full names in its syntax trees. */
function mentionsIn(root: unknown): { terms: Term[]; paths: string[] } {
  const found = { terms: [] as Term[], paths: [] as string[] };
  const pending = [root];
  while (pending.length > 0) {
    const data = pending.pop();
    if (typeof data !== "object" || data === null || data instanceof Uint8Array) continue;
    if (data instanceof Deferred) pending.push(data.value);
    else if ("kind" in data && "hash" in data && "range" in data) found.terms.push(data as Term);
    else if ("kind" in data && data.kind === "path" && "name" in data) found.paths.push(String(data.name));
    else for (const field of Object.values(data)) pending.push(field);
  }
  return found;
}

/** The name of the global at the root of a term, if there is one, and whether the environment has it. */
function globalAt(environment: Environment, term: Term): { name: string; exists: boolean } | undefined {
  if (term.kind === "constant") return { name: term.name, exists: Boolean(environment.findConstant(term.name)) };
  if (term.kind === "inductive") return { name: term.name, exists: Boolean(environment.findInductive(term.name)) };
  if (term.kind !== "constructor") return undefined;
  const exists = term.index < (environment.findInductive(term.inductive)?.constructors.length ?? 0);
  return { name: exists ? term.inductive : `constructor ${term.index + 1} of ${term.inductive}`, exists };
}

/**
 * Refuses a relinked file whose hints, notations or other objects name what is gone, and warns of the definitions
 * that have changed under it. Its own names must have been entered.
 */
export function reviewRelinked(workspace: Workspace, stored: StoredFile, parts: readonly Part[]): void {
  const { file, library } = stored;
  const { environment, state } = workspace;
  const movedType = constructorMoves(environment, library);
  const inObjects = new Set<string>();
  const seen = new Set<Term>();
  // The file's own tactics are not loaded yet, and the fields of its functors never are.
  const isOwn = (name: string): boolean => name.startsWith(`${library.name}.`) || name.includes(` of ${library.name}.`);
  const isKnown = (path: string): boolean =>
    isOwn(path) ||
    Boolean(findByFullName(state, path) ?? findStoredTactic(state, path) ?? state.plugins.find("tactics", path));
  for (const { subject, data } of parts) {
    const refuse = (what: string): never => {
      throw stale(workspace, stored, `${subject} mentions ${what}.`);
    };
    const { terms, paths } = mentionsIn(data);
    for (const path of paths) if (!isKnown(path)) refuse(`${path}, which no longer exists`);
    for (const term of terms) {
      const moved = movedType?.(term);
      if (moved) refuse(`${moved}, whose constructors have changed places`);
      search(term, (subterm) => {
        if (seen.has(subterm)) return false;
        seen.add(subterm);
        const global = globalAt(environment, subterm);
        if (global) inObjects.add(global.name);
        return global?.exists === false && !isOwn(global.name)
          ? refuse(`${global.name}, which no longer exists`)
          : undefined;
      });
    }
  }
  // A lemma that only proofs use has no say in what the file means.
  const changed = library
    .uses()
    .filter(({ name, meaning }) => environment.fingerprint(name)?.meaning !== meaning)
    .map(({ name }) => name)
    .filter((name) => inObjects.has(name) || environment.findConstant(name)?.kind !== "opaque");
  if (changed.length === 0) return;
  workspace.warn(
    `${file} was compiled before a change to ${listed(changed)}, or to a definition under ${changed.length > 1 ? "them" : "it"}. Its proofs still hold, but what it states may now mean something else.`,
  );
}
