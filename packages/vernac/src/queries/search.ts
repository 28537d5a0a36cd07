import {
  elaboratePattern,
  fullName,
  instantiate,
  matchPattern,
  renderMessage,
  shortestName,
  termDocument,
} from "@bantam/elaborator";
import { equalTerms, makeVariable, type Reference, spine, splitProducts, stripCasts, type Term } from "@bantam/kernel";
import { Refusal, type Scope, type State } from "@bantam/kernel/host";
import { box, childAt, expectQualifiedName, expectString, type Node, space, type Tree } from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { entries } from "../declarations/entries.ts";
import { findLoadedModule } from "../modules/registry.ts";
import { goalScope } from "../proofs/desk.ts";
import { denotationOf } from "./print.ts";

const EQUALITIES = new Set(["Coq.Init.Logic.eq", "Coq.Init.Logic_Type.eqT"]);

interface Statement {
  readonly reference: Reference;
  readonly type: Term;
}

/** The constants and constructors in order of declaration, then the variables and hypotheses. */
function statements(scope: Scope): Statement[] {
  const { environment } = scope.context;
  const globals = entries(scope.workspace.state).flatMap((entry): Statement[] => {
    if (entry.kind === "constant")
      return [{ reference: entry.reference, type: environment.typeOfGlobal(entry.reference) }];
    if (entry.kind !== "inductive") return [];
    const constructors = environment
      .inductive(entry.name)
      .block.flatMap((name) => environment.inductive(name).constructors);
    return constructors.map(({ term, type }) => ({ reference: term, type }));
  });
  const locals = scope.context
    .variables()
    .map(({ name, type }) => ({ reference: makeVariable(name), type: instantiate(scope, type) }));
  return [...globals, ...locals];
}

function moduleNamed(state: State, tree: Tree): string {
  const name = expectQualifiedName(tree);
  const found = findLoadedModule(state, name);
  if (found === undefined)
    throw new Refusal(`Module ${name} not found: no module of this name has been required.`, tree.span);
  return found;
}

/** Decodes `inside M…` or `outside M…`, which follows the command's first argument. */
function moduleFilter(state: State, { children }: Node): (reference: Reference) => boolean {
  if (children.length < 2) return () => true;
  const isInside = expectString(children[1]) === "inside";
  const prefixes = children.slice(2).map((tree) => `${moduleNamed(state, tree)}.`);
  return (reference) => prefixes.some((prefix) => fullName(state, reference).startsWith(prefix)) === isInside;
}

/** Reads a command's first argument as a test of conclusions. */
type Criterion = (scope: Scope, query: Tree) => (conclusion: Term) => boolean;

function searchCommand(name: string, criterion: Criterion): CommandDefinition {
  const run: CommandDefinition["run"] = (workspace, node) => {
    const scope = goalScope(workspace);
    const matches = criterion(scope, childAt(node, 0));
    const isInRange = moduleFilter(workspace.state, node);
    for (const { reference, type } of statements(scope)) {
      workspace.poll();
      if (!isInRange(reference) || !matches(stripCasts(splitProducts(type).body))) continue;
      const line = box("hov", 2, shortestName(workspace.state, reference), ":", space, termDocument(scope, type));
      workspace.say(renderMessage(workspace, line));
    }
  };
  return { name, run };
}

const byHead: Criterion = (scope, query) => {
  const head = denotationOf(scope, query);
  if (head.kind === "abbreviation") {
    throw new Refusal(
      `${expectQualifiedName(query)} is a syntactic definition. Search for it with SearchPattern.`,
      query.span,
    );
  }
  return (conclusion) => equalTerms(spine(conclusion).head, head);
};

const byPattern: Criterion = (scope, query) => {
  const pattern = elaboratePattern(scope, query);
  return (conclusion) => matchPattern(pattern, conclusion) !== undefined;
};

const bySideOfEquation: Criterion = (scope, query) => {
  const matches = byPattern(scope, query);
  return (conclusion) => {
    const { head, args } = spine(conclusion);
    return head.kind === "inductive" && EQUALITIES.has(head.name) && args.slice(1).some(matches);
  };
};

export const searchCommands: readonly CommandDefinition[] = [
  searchCommand("SEARCH", byHead),
  searchCommand("SearchPattern", byPattern),
  searchCommand("SearchRewrite", bySideOfEquation),
];
