// `Add Relation`, `Add Setoid` and `Add Morphism`, which declare instances of the classes of relations.
import { declareInstance } from "@bantam/classes";
import {
  type CommandDefinition,
  betaApply,
  childAt,
  claimName,
  headOf,
  spine,
  unfoldingOf,
  declareConstant,
  expectName,
  expectNode,
  expectString,
  type Node,
  nodeTree,
  pathTree,
  productOver,
  runCommand,
  type Scope,
  sequence,
  splitProducts,
  startProof,
  type Term,
  type Tree,
  under,
  variableTree,
  type Workspace,
} from "@bantam/sdk";
import { isReference, localityOf, quotationsIn, stringTree } from "@bantam/sdk/dialect";
import { expectNoOpenProof, introducing } from "../proofs/statements.ts";
import { attributed } from "./attributes.ts";
import { elaborateStatement } from "./binders.ts";

const explicitly = (name: string, ...args: readonly Tree[]): Tree =>
  nodeTree("APPLISTEXPL", [pathTree(`Coq.Classes.${name}`, args[0].span), ...args]);

/** The classes that a relation with all of some laws belongs to. The first that fits is declared. */
const CLASSES_BY_LAWS = [
  ["Equivalence", ["Reflexive", "Symmetric", "Transitive"]],
  ["PreOrder", ["Reflexive", "Transitive"]],
  ["PER", ["Symmetric", "Transitive"]],
] as const;

/** `(AddRelation name binders carrier relation (LAW class proof)…)`. */
function addRelation(workspace: Workspace, node: Node): void {
  const [nameTree, binders, carrier, relation, ...laws] = node.children;
  const name = expectName(nameTree);
  const about = (what: string, ...args: readonly Tree[]): Tree =>
    explicitly(`RelationClasses.${what}`, carrier, relation, ...args);
  const declare = (suffix: string, what: string, proof: Tree): void => {
    const parts = [nodeTree("NAME", [variableTree(name + suffix)]), binders, about(what), nodeTree("PRIORITY"), proof];
    const locality = { name: localityOf(node) ?? "global", inner: [], span: node.span };
    runCommand(workspace, attributed(nodeTree("Instance", parts, node.span), [locality]));
  };
  const proofs = new Map(laws.map((law) => [expectString(childAt(expectNode(law), 0)), childAt(expectNode(law), 1)]));
  declare("_relation", "RewriteRelation", about("Build_RewriteRelation"));
  for (const [law, proof] of proofs) declare(`_${law}`, law, proof);
  const [what, needed] = CLASSES_BY_LAWS.find(([, all]) => all.every((law) => proofs.has(law))) ?? [];
  if (what && needed) declare("", what, about(`Build_${what}`, ...needed.map((law) => proofs.get(law) as Tree)));
}

/** `(AddSetoid name binders carrier relation theory)`. */
function addSetoid(workspace: Workspace, node: Node): void {
  const [name, binders, carrier, relation, theory] = node.children;
  const laws = CLASSES_BY_LAWS[0][1].map((law) =>
    nodeTree("LAW", [stringTree(law), explicitly(`RelationClasses.Equivalence_${law}`, carrier, relation, theory)]),
  );
  addRelation(workspace, { ...node, children: [name, binders, carrier, relation, ...laws] });
}

/** What `Proper signature f` says, argument by argument. */
function spelledOut(scope: Scope, statement: Term): Term {
  const { binders, body } = splitProducts(statement);
  const head = headOf(body);
  const isDefinedAway = head.kind === "constant" && /^Coq\.Classes\.Morphisms\.(Proper|respectful)$/.test(head.name);
  const inner = under(scope, binders);
  const unfolded = isDefinedAway ? unfoldingOf(inner, head) : undefined;
  return unfolded ? productOver(binders, spelledOut(inner, betaApply(unfolded, spine(body).args))) : statement;
}

function morphismStatement(workspace: Workspace, node: Node): { type: Term; binderCount: number } {
  const [, binders, morphism, signature] = node.children;
  const proper = explicitly("Morphisms.Proper", nodeTree("ISEVAR", [], node.span), signature, morphism);
  return elaborateStatement(workspace.scope(), expectNode(binders).children, proper);
}

/** `(AddMorphism name binders function signature)`. The instance is `name_Proper`, and `name` says the same plainly. */
function addMorphism(workspace: Workspace, node: Node): void {
  const name = expectName(childAt(node, 0));
  const { type, binderCount } = morphismStatement(workspace, node);
  expectNoOpenProof(workspace);
  claimName(workspace.state, name, node.span);
  startProof(workspace, {
    name: `${name}_Proper`,
    statement: type,
    span: node.span,
    tactic: sequence(
      introducing(binderCount),
      quotationsIn("v8").quoteTactic`Coq.Classes.SetoidTactics.add_morphism_tactic`,
    ),
    onSave(at, constant) {
      if (isReference(constant)) declareInstance(at, constant, { locality: localityOf(node) ?? "global" });
      declareConstant(at, { name, type: spelledOut(at.scope(), type), body: constant, span: node.span });
    },
  });
}

export const morphismCommands: readonly CommandDefinition[] = [
  { name: "AddRelation", run: addRelation },
  { name: "AddSetoid", run: addSetoid },
  { name: "AddMorphism", run: addMorphism },
];
