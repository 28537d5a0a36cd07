import {
  addObject,
  apply,
  checkedType,
  childAt,
  type CommandDefinition,
  declareConstant,
  elaborateTerm,
  expectName,
  expectNode,
  findLibrary,
  isConvertible,
  locating,
  type Node,
  normalBetaIota,
  Refusal,
  type Scope,
  sectionNames,
  showTerm,
  splitAssumptions,
  startProof,
  type Term,
  type Tree,
  type Workspace,
} from "@bantam/sdk";
import { compatibilityStatement, isProp, proveBothWays, proveSelfCompatible, type Signature } from "./compatibility.ts";
import { findMorphism, findSetoid, morphismKind, type Setoid, setoidKind, setoidModule } from "./tables.ts";

const readTerm = (scope: Scope, tree: Tree): Term => elaborateTerm(scope, childAt(expectNode(tree), 0));

/** A name that is free here and in the enclosing sections, which the lemma will reach when they end. */
function lemmaName(workspace: Workspace): string {
  const sections = workspace.get(sectionNames);
  const paths = [...sections.keys(), sections.length].map((depth) =>
    [workspace.environment.library, ...sections.slice(0, depth)].join("."),
  );
  for (let number = 1; ; number++) {
    const name = `setoid_eq_ext${number}`;
    if (!paths.some((path) => findLibrary(workspace.scope(), `${path}.${name}`))) return name;
  }
}

function register(workspace: Workspace, { operation, domains }: Signature, lemma: Term, bothWays?: Term): void {
  addObject(workspace, morphismKind, { operation, domains, lemma, bothWays });
  workspace.notice(() => `${showTerm(workspace.scope(), operation)} is registered as a morphism`);
}

function declareBothWays(workspace: Workspace, name: string, signature: Signature, lemma: Term): Term {
  return declareConstant(workspace, { name, ...proveBothWays(workspace.scope(), signature, lemma), opaque: true });
}

function checkTheory(scope: Scope, { carrier, equivalence, theory }: Setoid): void {
  const expected = apply(setoidModule(scope, "Setoid_Theory"), [carrier, equivalence]);
  checkedType(scope, expected);
  const actual = checkedType(scope, theory);
  if (isConvertible(scope.context, actual, expected)) return;
  throw new Refusal(
    `Not a valid setoid theory: ${showTerm(scope, theory)} proves ${showTerm(scope, actual)}, not ${showTerm(scope, expected)}.`,
  );
}

function addSetoid(workspace: Workspace, node: Node): void {
  const scope = workspace.scope();
  const [carrier, equivalence, theory] = node.children.map((child) => readTerm(scope, child));
  const setoid = { carrier, equivalence, theory };
  if (findSetoid(scope, carrier)) {
    const message = `A setoid is already declared on ${showTerm(scope, carrier)}, and a type can have only one.`;
    throw new Refusal(message, childAt(node, 0).span);
  }
  locating(childAt(node, 2).span, () => checkTheory(scope, setoid));
  addObject(workspace, setoidKind, setoid);
  workspace.notice(() => `${showTerm(scope, carrier)} is registered as a setoid`);
  const signature = { operation: equivalence, argumentTypes: [carrier, carrier], domains: [setoid, setoid] };
  const body = proveSelfCompatible(scope, setoid, signature);
  const lemma = declareConstant(workspace, { name: lemmaName(workspace), body, opaque: true });
  register(workspace, signature, lemma, declareBothWays(workspace, lemmaName(workspace), signature, lemma));
}

function addMorphism(workspace: Workspace, node: Node): void {
  const scope = workspace.scope();
  const [name, tree] = [expectName(childAt(node, 0)), childAt(node, 1)];
  const operation = readTerm(scope, tree);
  const refuse = (reason: string): Refusal => new Refusal(`${showTerm(scope, operation)} ${reason}.`, tree.span);
  if (findMorphism(scope, operation)) throw refuse("is already declared as a morphism");
  const { binders, body: resultType } = splitAssumptions(normalBetaIota(scope, checkedType(scope, operation)));
  const argumentTypes = binders.map(({ type }) => type);
  if (binders.length === 0) throw refuse("cannot be a morphism, since it is not a function");
  if ([...argumentTypes, resultType].some(({ range }) => range > 0))
    throw refuse("cannot be a morphism, since its type is dependent. Apply it to its parameters first");
  const signature = { operation, argumentTypes, domains: argumentTypes.map((type) => findSetoid(scope, type)) };
  const onSave = (later: Workspace, lemma: Term): void => {
    const bothWays = isProp(resultType) ? declareBothWays(later, `${name}2`, signature, lemma) : undefined;
    if (bothWays) later.notice(`${name}2 is defined`);
    register(later, signature, lemma, bothWays);
  };
  const statement = compatibilityStatement(scope, signature, resultType);
  startProof(workspace, { name, statement, span: childAt(node, 0).span, onSave });
}

export const commands: readonly CommandDefinition[] = [
  { name: "AddSetoid", run: addSetoid },
  { name: "NamedNewMorphism", run: addMorphism },
];
