import {
  claimName,
  elaborateTerm,
  elaborateType,
  isFaultOfTerm,
  sectionDepth,
  showTerm,
  variablesOf,
  wordKernelErrors,
  spelled,
} from "@bantam/elaborator";
import { checkTerm, freezeTerm, hasExistentials, type Term } from "@bantam/kernel";
import { defineSlot, Refusal, type Span, type Workspace } from "@bantam/kernel/host";
import { assembleProof, assumeProved, newGoal, proofJournal, refine, type Tactic } from "@bantam/proof";
import { childAt, expectName, expectNode, expectString, type Node, nodeTree, type Tree } from "@bantam/syntax";
import type { CommandDefinition } from "../command.ts";
import { declareAxiom, declareConstant, declareVariable } from "../declarations/declare.ts";
import { declareSubclass } from "../inference/coercions.ts";
import {
  closeProof,
  currentProof,
  type OpenProof,
  openProofs,
  type ProofDeclarer,
  revise,
  type StatementKind,
  workOn,
} from "./desk.ts";
import { announceGoals, describeExistentials, describeGoals } from "./display.ts";
import { advance, firstDraft, goalCount, goalsAside, keepGoal, openGoals, reviveGoal, reviveGoals } from "./draft.ts";
import { solveGoal } from "./editing.ts";
import { proofOverview } from "./overview.ts";
import { describeScript } from "./script.ts";

/** How many steps `Undo` can take back in a proof that starts now. There is no limit unless one is set. */
export const undoLimit = defineSlot<number | undefined>("undo limit", undefined);

export interface ProofRequest {
  readonly name: string;
  readonly statement: Term;
  readonly span?: Span | undefined;
  /** Runs at once on the statement. */
  readonly tactic?: Tactic | undefined;
  /** Runs when the proof has been saved and its constant declared. */
  readonly onSave?: ((workspace: Workspace, constant: Term) => void) | undefined;
  /** @internal Replaces the plain declaration of a constant or an axiom. */
  readonly declare?: ProofDeclarer | undefined;
}

export function openProof(workspace: Workspace, request: ProofRequest, kind: StatementKind, isAnonymous = false): void {
  const { name, statement, span, tactic, onSave, declare } = request;
  if (!isAnonymous) claimName(workspace.state, name, span);
  if (openProofs(workspace.state).some((open) => open.name === name)) {
    throw new Refusal(`A proof of ${name} is already open. Resume it, or abort it.`, span);
  }
  const scope = workspace.scope();
  wordKernelErrors(scope, () => checkTerm(scope.context, statement), span);
  // Tactics see this very term, and it is the one that will be declared.
  const root = keepGoal(newGoal(scope, freezeTerm(statement)));
  const undo = { history: undefined, undoable: 0, undoLimit: workspace.get(undoLimit) ?? Infinity };
  const proof = { name, kind, isAnonymous, root, span, onSave, declare, draft: firstDraft(root), ...undo };
  workOn(workspace, proof);
  if (tactic) workOn(workspace, { ...proof, draft: advance(workspace, proof.draft, 1, tactic) });
  workspace.notice(() => describeGoals(workspace));
}

/** Opens a proof for a plugin's command, and shows its goals. */
export function startProof(workspace: Workspace, request: ProofRequest): void {
  openProof(workspace, request, "theorem");
}

function kindOf(tree: Tree): StatementKind {
  switch (expectString(tree)) {
    case "FACT":
      return "fact";
    case "REMARK":
      return "remark";
    case "LOCAL":
    case "LSUBCLASS":
      return "local";
    default:
      return "theorem";
  }
}

function stateTheorem(workspace: Workspace, node: Node): void {
  const keyword = expectString(childAt(node, 0));
  if (keyword === "LETTOP" && openProofs(workspace.state).length === 0) {
    throw new Refusal("Let can state a lemma only inside a proof. Use Lemma or Local here.");
  }
  const name = expectName(childAt(node, 1));
  claimName(workspace.state, name, childAt(node, 1).span);
  const statement = elaborateType(workspace.scope(), childAt(node, 2));
  const asSubclass = (at: Workspace, constant: Term): void => {
    if (constant.kind === "constant" || constant.kind === "variable")
      declareSubclass(at, constant, keyword === "LSUBCLASS");
  };
  const onSave = keyword.endsWith("SUBCLASS") ? asSubclass : undefined;
  openProof(workspace, { name, statement, span: node.span, onSave }, kindOf(childAt(node, 0)));
}

/** `Goal T`. Without a statement, the node is that of `Proof`, which does nothing. */
function stateGoal(workspace: Workspace, node: Node): void {
  if (node.children.length === 0) return;
  const open = openProofs(workspace.state).at(0);
  if (open)
    throw new Refusal(`Goal cannot be used while the proof of ${open.name} is open. Use Lemma, or end that proof.`);
  const statement = elaborateType(workspace.scope(), childAt(node, 0));
  openProof(workspace, { name: "Unnamed_thm", statement, span: node.span }, "theorem", true);
}

/** The term of the current proof as far as it goes. */
export function partialProof(workspace: Workspace, { root, draft }: OpenProof): ReturnType<typeof assembleProof> {
  workspace.set(proofJournal, draft.journal);
  const open = reviveGoals(workspace, [...openGoals(draft), ...goalsAside(draft)]);
  const proof = assembleProof(reviveGoal(workspace, root), open);
  workspace.set(proofJournal, undefined);
  return proof;
}

/** The proof in progress, with a meta for each open goal. */
export function currentPartialProof(
  workspace: Workspace,
): ReturnType<typeof assembleProof> & { readonly name: string; readonly statement: Term } {
  const proof = currentProof(workspace);
  return { ...partialProof(workspace, proof), name: proof.name, statement: proof.root.conclusion };
}

function finishedTerm(workspace: Workspace, proof: OpenProof): Term {
  const goals = reviveGoals(workspace, [...openGoals(proof.draft), ...goalsAside(proof.draft)]);
  if (goals.length > 0) {
    const [first] = goals;
    const left = goals.length === 1 ? "One goal is left:" : `${goals.length} goals are left, the first being`;
    throw new Refusal(
      `Attempt to save an incomplete proof. ${left} ${showTerm(first, first.conclusion, { atTop: true })}`,
    );
  }
  const { term } = partialProof(workspace, proof);
  if (!hasExistentials(term)) return term;
  const heading = `Attempt to save a proof with unsolved existential variables. Solve each by "${spelled(workspace.state, "Existential n := term")}".`;
  throw new Refusal([heading, ...describeExistentials(workspace)].join("\n"));
}

interface Saving {
  readonly opaque: boolean;
  readonly name?: Tree | undefined;
  readonly kind?: StatementKind | undefined;
  readonly keeps?: readonly string[] | undefined;
  readonly isQuiet?: boolean | undefined;
}

/** If the kernel finds a proof ill-formed, any plugin that helped to build it may be at fault. */
function namingAuthors<Result>(plugins: readonly string[], declare: () => Result): Result {
  try {
    return declare();
  } catch (error) {
    if (!(error instanceof Refusal) || plugins.length === 0 || !isFaultOfTerm(error)) throw error;
    const names = plugins.map((name) => `"${name}"`).join(", ");
    throw new Refusal(
      `${error.message}\nThis proof was built with tactics of the plugin${plugins.length > 1 ? "s" : ""} ${names}.`,
      error.span,
    );
  }
}

/** Ends the current proof, and declares what it proves. */
export function saveProof(
  workspace: Workspace,
  { opaque, name: newName, kind: newKind, keeps, isQuiet }: Saving,
): void {
  const proof = currentProof(workspace);
  if (newName && !proof.isAnonymous) {
    throw new Refusal(
      `This proof is already named ${proof.name}. Only a Goal takes its name at the end.`,
      newName.span,
    );
  }
  const body = finishedTerm(workspace, proof);
  const entry = {
    name: newName ? expectName(newName) : proof.name,
    type: proof.root.conclusion,
    span: newName?.span,
    keeps,
  };
  const kind = newKind ?? proof.kind;
  closeProof(workspace, proof);
  // A transparent proof of a local statement is a definition of the section, as is one of a remark.
  const isVariable = !opaque && (kind === "local" || kind === "remark") && sectionDepth(workspace.state) > 0;
  const constant = namingAuthors(proof.draft.journal?.authors ?? [], () => {
    if (proof.declare) return proof.declare(workspace, { ...entry, body, opaque });
    if (isVariable) return declareVariable(workspace, { ...entry, value: body });
    return declareConstant(workspace, { body, opaque, visibility: kind === "local" ? "remark" : kind, ...entry });
  });
  if (!isQuiet) workspace.notice(`${entry.name} is defined`);
  proof.onSave?.(workspace, constant);
}

function variablesInReach(workspace: Workspace): string[] {
  const variables = workspace.environment.sectionVariables();
  if (variables.length === 0) return [];
  const { focused, unfocused, shelved, givenUp } = proofOverview(workspace);
  const goals = [...focused, ...unfocused, ...shelved, ...givenUp];
  const used = variablesOf(workspace.scope(), partialProof(workspace, currentProof(workspace)).term);
  return variables.flatMap(({ name, value }) =>
    !value && (used.has(name) || goals.some(({ context }) => context.variable(name))) ? name : [],
  );
}

/**
 * `Admitted`: ends the current proof, and declares its statement as an axiom. It will take the section variables `keeps`: by
 * default, those that the proof has used or might yet use.
 */
export function admitProof(workspace: Workspace, keeps: readonly string[] = variablesInReach(workspace)): void {
  const proof = currentProof(workspace);
  const entry = { name: proof.name, type: proof.root.conclusion, keeps };
  closeProof(workspace, proof);
  const axiom =
    proof.declare?.(workspace, { ...entry, body: undefined, opaque: true }) ?? declareAxiom(workspace, entry);
  workspace.notice(`${entry.name} is declared`);
  proof.onSave?.(workspace, axiom);
}

function saveScript(workspace: Workspace, saving: Saving): void {
  const proof = currentProof(workspace);
  if (goalCount(proof.draft) === 0) workspace.notice(() => describeScript(workspace, proof));
  saveProof(workspace, saving);
}

function saveAnonymous(workspace: Workspace, node: Node): void {
  const kind = node.children.length > 1 ? kindOf(childAt(node, 0)) : undefined;
  saveScript(workspace, { opaque: true, name: childAt(node, node.children.length - 1), kind });
}

/** `Proof t`. */
function proveByTerm(workspace: Workspace, node: Node): void {
  const { draft } = currentProof(workspace);
  const exact: Tactic = (goal) => refine(elaborateTerm(goal, childAt(node, 0), { expected: goal.conclusion }))(goal);
  revise(workspace, advance(workspace, draft, 1, exact));
  saveProof(workspace, { opaque: true });
}

/** A statement and its script in one sentence. With `Let`, the result is a hypothesis of the outer proof. */
function proveAtOnce(workspace: Workspace, node: Node): void {
  stateTheorem(workspace, node);
  for (const line of expectNode(childAt(node, 3)).children) {
    const call = expectNode(line);
    solveGoal(workspace, nodeTree("SOLVE", call.children.slice(1), call.span));
  }
  if (expectString(childAt(node, 0)) !== "LETTOP") return saveScript(workspace, { opaque: true });
  const lemma = currentProof(workspace);
  const term = finishedTerm(workspace, lemma);
  closeProof(workspace, lemma);
  const { draft } = currentProof(workspace);
  revise(workspace, advance(workspace, draft, 1, assumeProved(lemma.name, lemma.root.conclusion, term)));
  announceGoals(workspace);
}

export const statementCommands: readonly CommandDefinition[] = [
  { name: "GOAL", run: stateGoal },
  { name: "StartProof", run: stateTheorem },
  { name: "TheoremProof", run: proveAtOnce },
  { name: "PROOF", run: proveByTerm },
  { name: "Admitted", inProof: "ending", run: (workspace) => admitProof(workspace) },
  { name: "SaveNamed", run: (workspace) => saveScript(workspace, { opaque: true }) },
  { name: "DefinedNamed", run: (workspace) => saveScript(workspace, { opaque: false }) },
  { name: "SaveAnonymous", run: saveAnonymous },
  {
    name: "DefinedAnonymous",
    run: (workspace, node) => saveScript(workspace, { opaque: false, name: childAt(node, 0) }),
  },
];
