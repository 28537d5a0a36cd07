// Builds and recognises globals by their full names, which no declaration or local of the user's can hide.
import {
  baseName,
  didYouMean,
  findByFullName,
  findReference,
  fullName,
  knownBaseNames,
  library,
  nearNames,
  referenceOfTree,
} from "@bantam/elaborator";
import { apply, spine, stripCasts, type Term } from "@bantam/kernel";
import type { Scope, State, Workspace } from "@bantam/kernel/host";
import { isNode, type Tree } from "@bantam/syntax";
import { findLoadedModule, runningWorkspace } from "@bantam/vernac/internal";

/** An array of exactly `Count` items. */
type Exactly<Count extends number, Item, Some extends Item[] = []> = Some["length"] extends Count
  ? Some
  : Exactly<Count, Item, [...Some, Item]>;

type Terms<Count extends number> = Exactly<Count, Term>;

/** Why a name is no full name, where that is clear. One whose module is not loaded may well be right. */
function mistakeIn(state: State, name: string): string | undefined {
  if (findByFullName(state, name)) return undefined;
  const abbreviated = findReference(state, name);
  if (abbreviated) return `${name} is not a full name.${didYouMean([fullName(state, abbreviated)])}`;
  const base = baseName(name);
  const module = name.slice(0, -base.length - 1);
  if (module === "") return `${name} is not a full name.`;
  if (findLoadedModule(state, module) !== module) return undefined;
  const members = knownBaseNames(state).filter((known) => findByFullName(state, `${module}.${known}`));
  return `${module} declares no ${base}.${didYouMean(nearNames(base, members))}`;
}

/**
 * A global, by its full name, applied to all its arguments, implicit or not. Types are not checked. If its module is not
 * loaded, the refusal says what to `Require`. A name that is not full, or that its module lacks, is the plugin's fault.
 */
export function applyLibrary(scope: Scope, name: string, ...args: readonly Term[]): Term {
  const mistake = mistakeIn(scope.workspace.state, name);
  if (mistake !== undefined) throw new TypeError(mistake);
  return apply(library(scope, name), args);
}

const checkedNames = new WeakMap<Workspace, Set<string>>();

/** It only warns, once in a sentence, since a plugin may well work with one test that never succeeds. */
function warnOfMistake(workspace: Workspace, name: string): void {
  const checked = checkedNames.get(workspace) ?? new Set();
  if (checked.has(name)) return;
  checkedNames.set(workspace, checked.add(name));
  const mistake = mistakeIn(workspace.state, name);
  if (mistake !== undefined) workspace.warn(`A plugin's call of matchLibrary can never match: ${mistake}`);
}

/**
 * The arguments of a term that is a global applied to exactly `count` of them, implicit or not; or else `undefined`.
 * `name` is the full name of a constant, an inductive type or a constructor. Nothing is reduced. A name that is not
 * full, or that its module lacks, gets a warning. Outside a tactic or a command, give `scope`: a constructor's name is
 * known only there.
 */
export function matchLibrary<Count extends number>(
  term: Term,
  name: string,
  count: Count,
  scope?: Scope,
): Terms<Count> | undefined {
  const workspace = scope?.workspace ?? runningWorkspace();
  const { head, args } = spine(stripCasts(term));
  const isNamed =
    head.kind === "constructor"
      ? workspace?.environment.findInductive(head.inductive)?.constructors[head.index]?.name === name
      : (head.kind === "constant" || head.kind === "inductive") && head.name === name;
  if (!isNamed && workspace) warnOfMistake(workspace, name);
  return isNamed && args.length === count ? (args as Terms<Count>) : undefined;
}

/**
 * The arguments of a printer's tree that is a global, by its full name, applied to exactly `count` of them; or else
 * `undefined`. Implicit arguments are not in the tree, and do not count.
 */
export function matchLibraryTree<Count extends number>(
  state: State,
  tree: Tree,
  name: string,
  count: Count,
): Exactly<Count, Tree> | undefined {
  const [head, ...args] = isNode(tree, "APPLIST") ? tree.children : [tree];
  const global = args.length === count && head?.kind === "node" && referenceOfTree(state.environment, head);
  return global && fullName(state, global) === name ? (args as Exactly<Count, Tree>) : undefined;
}
