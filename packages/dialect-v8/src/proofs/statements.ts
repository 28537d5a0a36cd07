// The sentences that start and end a proof.
import {
  childAt,
  claimName,
  declareAxiom,
  declareConstant,
  elaborateTerm,
  elaborateType,
  exact,
  expectName,
  expectNode,
  expectString,
  freshName,
  type Goal,
  introduce,
  type Node,
  Refusal,
  resolveName,
  sectionDepth,
  showTerm,
  type Tactic,
  type Workspace,
} from "@bantam/sdk";
import {
  asMulti,
  currentProof,
  declareVariable,
  localityOf,
  openProof,
  openProofs,
  declareCanonicalStructure,
  type ProofDeclarer,
  proofOverview,
  saveProof,
} from "@bantam/sdk/dialect";
import { intro } from "@bantam/tactics-core/parts";
import { elaborateStatement } from "../commands/binders.ts";
import { makeCoercion } from "../commands/definitions.ts";
import { assumeClaims, proofsOfClaims } from "./mutual.ts";
import { applyUsingAttribute, expectDeclared, keptVariables } from "./settings.ts";
import { allowsNestedProofs } from "./options.ts";
import { runStep } from "./steps.ts";

/** Introduces the binders that were written before the colon of a statement. */
export function introducing(count: number): Tactic {
  return (root) => {
    let goal = root;
    for (let index = 0; index < count; index++) {
      const { conclusion, context } = goal;
      const written = conclusion.kind === "product" || conclusion.kind === "let" ? conclusion.name : undefined;
      [goal] = written && !context.variable(written) ? introduce(written)(goal) : intro(goal);
    }
    return [goal];
  };
}

export function expectNoOpenProof(workspace: Workspace): void {
  const open = openProofs(workspace.state).at(0);
  if (!open || workspace.get(allowsNestedProofs)) return;
  throw new Refusal(
    `Nested proofs are not allowed: the proof of ${open.name} is still open. End it with Qed, Admitted or Abort.`,
  );
}

export function stateTheorem(workspace: Workspace, node: Node): void {
  expectNoOpenProof(workspace);
  const word = expectString(childAt(node, 0));
  const claims = node.children.slice(1).map((statement) => {
    const [label, binders, type, annotation] = expectNode(statement).children;
    const name = expectName(label);
    claimName(workspace.state, name, label.span);
    return {
      name,
      span: label.span,
      annotation,
      ...elaborateStatement(workspace.scope(), expectNode(binders).children, type),
    };
  });
  const isRecursive = claims.length > 1 || word.endsWith("Fixpoint");
  const isLocal = localityOf(node) === "local" || word === "Let";
  const declare: ProofDeclarer = (at, { body: proof, opaque, keeps }) => {
    const bodies = proof && isRecursive ? proofsOfClaims(at.scope(), claims, proof) : [proof];
    const constants = claims.map(({ name, type, marks }, index) => {
      const [entry, body] = [{ name, type, marks, keeps, isLocal }, bodies.at(index)];
      if (!body) return declareAxiom(at, entry);
      if (word === "Let" && sectionDepth(at.state) > 0) return declareVariable(at, { ...entry, value: body });
      return declareConstant(at, { ...entry, body, opaque });
    });
    if (word === "Coercion") makeCoercion(at, constants[0], claims[0].name, isLocal);
    if (word === "Canonical") declareCanonicalStructure(at, constants[0]);
    return constants[0];
  };
  const tactic: Tactic = (root) => {
    const goals = isRecursive ? assumeClaims(root, claims, word) : [root];
    return goals.flatMap((goal, index) => introducing(claims[index].binderCount)(goal));
  };
  const [{ name, type, span }] = claims;
  openProof(workspace, { name, statement: type, span, tactic, declare }, "theorem");
  applyUsingAttribute(workspace, node);
}

export function stateGoal(workspace: Workspace, node: Node): void {
  expectNoOpenProof(workspace);
  const name = freshName("Unnamed_thm", (candidate) => resolveName(workspace.state, candidate) !== undefined);
  const statement = elaborateType(workspace.scope(), childAt(node, 0));
  openProof(workspace, { name, statement, span: node.span }, "theorem", true);
}

function refuseLeftovers(goals: readonly Goal[], what: string, advice: string): void {
  if (goals.length === 0) return;
  const listed = goals.map((goal) => `  ${showTerm(goal, goal.conclusion, { atTop: true })}`);
  throw new Refusal([`Attempt to save a proof with ${what}:`, ...listed, advice].join("\n"));
}

/** `Qed`, `Defined` and `Save`. */
export function save(workspace: Workspace, { children: [opacity, name] }: Node): void {
  const { focused, unfocused, shelved, givenUp } = proofOverview(workspace);
  if (focused.length + unfocused.length === 0) {
    refuseLeftovers(givenUp, "goals that were given up", "Prove them, or end the proof with Admitted.");
    refuseLeftovers(shelved, "goals left on the shelf", "Unshelve brings them back.");
    for (let level = currentProof(workspace).draft.aside; level; level = level.outer)
      if (level.opener === "{")
        throw new Refusal('Attempt to save a proof in which a "{" is still open. Close it with "}".');
  }
  const keeps = keptVariables(workspace);
  if (keeps && focused.length + unfocused.length === 0) expectDeclared(workspace, keeps);
  saveProof(workspace, { opaque: expectString(opacity) === "opaque", name, keeps, isQuiet: true });
}

/** `Proof t`. */
export function proveByTerm(workspace: Workspace, node: Node): void {
  const prove: Tactic = (goal) => exact(elaborateTerm(goal, childAt(node, 0), { expected: goal.conclusion }))(goal);
  runStep(workspace, asMulti(prove));
  saveProof(workspace, { opaque: true, isQuiet: true });
}
