// The global names of a rule are resolved when it is declared, so that it keeps its meaning where they are hidden.
import {
  expectNode,
  expectQualifiedName,
  isNode,
  type Node,
  nodeTree,
  pathTree,
  resolveName,
  type Tree,
  type Workspace,
} from "@bantam/sdk";
import { referenceTree } from "@bantam/sdk/dialect";
import { resolveQuotations } from "./quotations.ts";

function globalizeName(workspace: Workspace, name: Tree): Tree {
  const text = expectQualifiedName(name);
  const denotation = resolveName(workspace.state, text);
  if (denotation === undefined && workspace.listener.verbose) workspace.warn(`Could not globalize ${text}`);
  if (denotation === undefined || denotation.kind === "variable") return name;
  if (denotation.kind === "abbreviation") return nodeTree("SYNCONST", [pathTree(denotation.name)], name.span);
  return { ...referenceTree(workspace.environment, denotation), span: name.span };
}

function patternVariables(workspace: Workspace, pattern: Tree): string[] {
  if (pattern.kind === "variable") return [pattern.name];
  if (pattern.kind !== "node") return [];
  if (pattern.name !== "QUALID") return pattern.children.flatMap((child) => patternVariables(workspace, child));
  const name = expectQualifiedName(pattern);
  const kind = resolveName(workspace.state, name)?.kind;
  return kind === "constructor" || kind === "abbreviation" ? [] : [name];
}

const variablesAmong = (trees: readonly Tree[]): string[] =>
  trees.flatMap((tree) => (tree.kind === "variable" ? [tree.name] : []));

const childrenOf = (tree: Tree): readonly Tree[] => (tree.kind === "node" ? tree.children : []);

/** The names that a node binds otherwise than by abstractions: those of patterns, fixpoints and their parameters. */
function namesBoundBy(workspace: Workspace, { name, children }: Node): string[] {
  switch (name) {
    case "EQN":
      return children.slice(1).flatMap((pattern) => patternVariables(workspace, pattern));
    case "FIX":
    case "COFIX":
      return variablesAmong(children.flatMap((definition) => childrenOf(definition).slice(0, 1)));
    case "FDECL":
      return variablesAmong(
        children
          .slice(1, 2)
          .flatMap(childrenOf)
          .flatMap((group) => childrenOf(group).slice(1)),
      );
    case "CONTEXT":
      return variablesAmong(children.slice(0, 1));
    default:
      return [];
  }
}

function globalizeTerm(workspace: Workspace, tree: Tree, bound: readonly string[] = []): Tree {
  if (tree.kind === "variable" || isNode(tree, "QUALID"))
    return bound.includes(expectQualifiedName(tree)) ? tree : globalizeName(workspace, tree);
  if (tree.kind === "binder" || tree.kind === "metabinder")
    return { ...tree, body: globalizeTerm(workspace, tree.body, tree.name ? [...bound, tree.name] : bound) };
  if (tree.kind !== "node") return tree;
  const inner = [...bound, ...namesBoundBy(workspace, tree)];
  return { ...tree, children: tree.children.map((child) => globalizeTerm(workspace, child, inner)) };
}

/** Only the terms of commands are resolved. Those of tactics are left for the goal, since they may name hypotheses. */
function globalizeCommandTerms(workspace: Workspace, tree: Tree): Tree {
  if (tree.kind !== "node") return tree;
  if (tree.name === "CONSTR" || tree.name === "CONSTRLIST") return globalizeTerm(workspace, tree);
  return { ...tree, children: tree.children.map((child) => globalizeCommandTerms(workspace, child)) };
}

export function globalizeQuotations(workspace: Workspace, command: Node): Node {
  const resolve = (entry: string, quoted: Tree): Tree =>
    entry === "constr:constr" ? globalizeTerm(workspace, quoted) : globalizeCommandTerms(workspace, quoted);
  return expectNode(resolveQuotations(command, resolve));
}

/** The tree for the name that an `Infix` or a `Distfix` applies. */
export function globalizeHead(workspace: Workspace, name: Tree): Tree {
  return globalizeName(workspace, nodeTree("QUALID", expectNode(name, "QUALIDARG").children, name.span));
}
