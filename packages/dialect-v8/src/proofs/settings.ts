// What the sentence `Proof` says of the proof that follows.
import {
  childAt,
  currentPartialProof,
  declarationMentions,
  makeVariable,
  defineSlot,
  expectName,
  expectNode,
  type Hypothesis,
  isNode,
  mentionsVariable,
  type Node,
  Refusal,
  type Scope,
  type Term,
  type Tree,
  type Workspace,
} from "@bantam/sdk";
import {
  currentProof,
  openProofs,
  attributeOf,
  relocated,
  parseSentenceInForce,
  sectionDependencies,
} from "@bantam/sdk/dialect";
import { defaultProofUsing } from "./options.ts";

interface Settings {
  /** The tactic that `...` stands for. */
  readonly closing?: Tree | undefined;
  /** The section variables that the result takes, whether or not the proof uses them. */
  readonly using?: readonly string[] | undefined;
}

/** By the number of the first goal of each proof. Only those of the open proofs are kept. */
const settings = defineSlot<ReadonlyMap<number, Settings>>("proof settings", new Map());

const collections = defineSlot<ReadonlyMap<string, Tree>>("collections of section variables", new Map());

export function settingsOf(workspace: Workspace): Settings {
  return workspace.get(settings).get(currentProof(workspace).root.id) ?? {};
}

function namedVariables(scope: Scope, statement: Term, tree: Tree): readonly Hypothesis[] {
  const all = scope.context.variables();
  if (tree.kind !== "node") {
    const name = expectName(tree);
    const collection = scope.workspace.get(collections).get(name);
    if (collection) return namedVariables(scope, statement, collection);
    if (!scope.context.variable(name)) throw new Refusal(`${name} is not a section variable.`, tree.span);
    return all.filter((variable) => variable.name === name);
  }
  const parts = tree.children.map((child) => namedVariables(scope, statement, child));
  switch (tree.name) {
    case "ALL":
      return all;
    case "STATEMENT":
      return all.filter(({ name }) => mentionsVariable(scope, name, statement));
    case "DIFFERENCE":
      return parts[0].filter((variable) => !parts[1].includes(variable));
    case "DEPENDENTS":
      return all.reduce(
        (found, next) => (found.some(({ name }) => declarationMentions(scope, name, next)) ? [...found, next] : found),
        parts[0],
      );
    default:
      return parts.flat();
  }
}

/** `Proof`, perhaps with `using` and `with`. */
export function beginProof(workspace: Workspace, { children }: Node): void {
  const { root } = currentProof(workspace);
  if (children.length === 0) return;
  const scope = workspace.scope();
  const [tactic, using] = ["TACTIC", "USING"].map((name) => children.find((child) => isNode(child, name)));
  const own = {
    closing: tactic && childAt(expectNode(tactic), 0),
    using: using && namedVariables(scope, root.conclusion, using).map(({ name }) => name),
  };
  const others = openProofs(workspace.state).length > 1 ? workspace.get(settings) : [];
  workspace.set(settings, new Map([...others, [root.id, own]]));
}

function usingSentence({ state }: Workspace, text: string): Node {
  try {
    return expectNode(relocated(parseSentenceInForce(state, `Proof using ${text}.`, 0)?.tree as Tree));
  } catch (error) {
    throw error instanceof Refusal
      ? new Refusal(`"${text}" is not a set of section variables. ${error.message}`)
      : error;
  }
}

/** The section variables of `Proof using`, or of its default. */
export function keptVariables(workspace: Workspace): readonly string[] | undefined {
  const { using } = settingsOf(workspace);
  const text = workspace.get(defaultProofUsing);
  if (using || !text || workspace.environment.sectionVariables().length === 0) return using;
  const { conclusion } = currentProof(workspace).root;
  const variables = namedVariables(workspace.scope(), conclusion, childAt(usingSentence(workspace, text), 0));
  return variables.map(({ name }) => name);
}

/** Refuses a finished proof that uses other section variables than those declared and those of its statement. */
export function expectDeclared(workspace: Workspace, declared: readonly string[]): void {
  const { environment } = workspace;
  if (environment.sectionVariables().length === 0) return;
  const { term, statement } = currentPartialProof(workspace);
  const allowed = sectionDependencies(environment, [statement, ...declared.map(makeVariable)]);
  const isAssumption = (name: string): boolean => !environment.hypotheses.find(name)?.value;
  const stray = sectionDependencies(environment, [term]).find((name) => !allowed.includes(name) && isAssumption(name));
  if (stray) throw new Refusal(`The proof uses the section variable ${stray}. Add it to "Proof using".`);
}

/** `#[using="…"]` before a statement, whose proof has just been opened. */
export function applyUsingAttribute(workspace: Workspace, statement: Node): void {
  const text = attributeOf(statement, "using")?.value;
  if (text !== undefined) beginProof(workspace, usingSentence(workspace, text));
}

export function defineCollection(workspace: Workspace, node: Node): void {
  workspace.update(collections, (known) => new Map(known).set(expectName(childAt(node, 0)), childAt(node, 1)));
}
