import {
  baseName,
  elaboratePattern,
  fullName,
  instantiate,
  matchPattern,
  occursIn,
  renderMessage,
  roles,
  shortestName,
  termDocument,
} from "@bantam/elaborator";
import {
  equalTerms,
  makeInductive,
  makeVariable,
  type Reference,
  spine,
  splitProducts,
  stripCasts,
  type Term,
} from "@bantam/kernel";
import { Refusal, type Scope, type State } from "@bantam/kernel/host";
import {
  box,
  childAt,
  expectNode,
  expectQualifiedName,
  expectString,
  type Node,
  space,
  type Tree,
} from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { entries } from "../declarations/entries.ts";
import { findLoadedModule } from "../modules/registry.ts";
import { goalScope } from "../proofs/desk.ts";
import { denotationOf } from "./print.ts";

const EQUALITIES = [roles.equality.type, roles.largeEquality.type];

export interface Statement {
  readonly reference: Reference;
  readonly type: Term;
}

/** The constants, inductive types and constructors in order of declaration, then the variables and hypotheses. */
export function searchableStatements(scope: Scope): Statement[] {
  const { environment } = scope.context;
  const globals = entries(scope.workspace.state).flatMap((entry): Statement[] => {
    if (entry.kind === "constant")
      return [{ reference: entry.reference, type: environment.typeOfGlobal(entry.reference) }];
    if (entry.kind !== "inductive") return [];
    return environment.inductive(entry.name).block.flatMap((name) => {
      const { type, constructors } = environment.inductive(name);
      return [
        { reference: makeInductive(name), type },
        ...constructors.map(({ term, type }) => ({ reference: term, type })),
      ];
    });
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

/** Reads a command's first argument as a test. */
type Criterion<Tested> = (scope: Scope, query: Tree) => (tested: Tested) => boolean;

function searchCommand(name: string, criterion: Criterion<Statement>): CommandDefinition {
  const run: CommandDefinition["run"] = (workspace, node) => {
    const scope = goalScope(workspace);
    const matches = criterion(scope, childAt(node, 0));
    const isInRange = moduleFilter(workspace.state, node);
    for (const statement of searchableStatements(scope)) {
      workspace.poll();
      const { reference, type } = statement;
      if (!isInRange(reference) || !matches(statement)) continue;
      const line = box("hov", 2, shortestName(workspace.state, reference), ":", space, termDocument(scope, type));
      workspace.say(renderMessage(workspace, line));
    }
  };
  return { name, run };
}

/** An inductive type concludes nothing: only its constructors do. */
function inConclusion(criterion: Criterion<Term>): Criterion<Statement> {
  return (scope, query) => {
    const matches = criterion(scope, query);
    return ({ reference, type }) => reference.kind !== "inductive" && matches(stripCasts(splitProducts(type).body));
  };
}

function referenceNamed(scope: Scope, query: Tree): Reference {
  const denotation = denotationOf(scope, query);
  if (denotation.kind !== "abbreviation") return denotation;
  throw new Refusal(
    `${expectQualifiedName(query)} is a syntactic definition. Search for it with SearchPattern.`,
    query.span,
  );
}

const byHead: Criterion<Term> = (scope, query) => {
  const head = referenceNamed(scope, query);
  return (conclusion) => equalTerms(spine(conclusion).head, head);
};

const byPattern: Criterion<Term> = (scope, query) => {
  const pattern = elaboratePattern(scope, query);
  return (conclusion) => matchPattern(pattern, conclusion) !== undefined;
};

const bySideOfEquation: Criterion<Term> = (scope, query) => {
  const matches = byPattern(scope, query);
  return (conclusion) => {
    const { head, args } = spine(conclusion);
    return EQUALITIES.some((equality) => equality.isPlayedBy(scope, head)) && args.slice(1).some(matches);
  };
};

/** A string is a part of the statement's own name, and a name is something that the statement mentions. */
const byClue: Criterion<Statement> = (scope, clue) => {
  if (clue.kind === "string")
    return ({ reference }) => baseName(fullName(scope.workspace.state, reference)).includes(clue.value);
  const mentioned = referenceNamed(scope, clue);
  return ({ type }) => occursIn(mentioned, type);
};

const byEveryClue: Criterion<Statement> = (scope, query) => {
  const tests = expectNode(query).children.map((clue) => byClue(scope, clue));
  return (statement) => tests.every((matches) => matches(statement));
};

export const searchCommands: readonly CommandDefinition[] = [
  searchCommand("SEARCH", inConclusion(byHead)),
  searchCommand("SearchPattern", inConclusion(byPattern)),
  searchCommand("SearchRewrite", inConclusion(bySideOfEquation)),
  searchCommand("SearchAbout", byEveryClue),
];
