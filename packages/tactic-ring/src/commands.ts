import {
  addObject,
  apply,
  checkedType,
  childAt,
  type CommandDefinition,
  elaborateTerm,
  expectNode,
  isConvertible,
  locating,
  type Node,
  Refusal,
  type Scope,
  showTerm,
  type Term,
  type Workspace,
} from "@bantam/sdk";
import { lawsOf } from "./certificate.ts";
import { ringRoles } from "./roles.ts";
import { findStructure, type Structure, structureKind } from "./structure.ts";

interface Form {
  readonly signed: boolean;
  readonly kind: "concrete" | "abstract" | "setoid";
}

/** Reads the arguments of a command in the order in which they are written. */
export function readStructure({ signed, kind }: Form, terms: readonly Term[]): Structure {
  const rest = [...terms];
  const take = (count: number): Term[] => rest.splice(0, count);
  const [carrier, equivalence, setoidTheory] = take(kind === "setoid" ? 3 : 1);
  const [plus, mult, one, zero] = take(4);
  const opposite = signed ? take(1)[0] : undefined;
  const [test] = take(1);
  const setoid = kind === "setoid" ? { equivalence, theory: setoidTheory, morphisms: take(signed ? 3 : 2) } : undefined;
  const [theory] = take(1);
  const constructors = kind === "abstract" ? undefined : rest;
  return { carrier, plus, mult, one, zero, opposite, test, theory, constructors, setoid };
}

function theoryStatement(scope: Scope, { carrier, plus, mult, one, zero, opposite, test, setoid }: Structure): Term {
  const record = `${opposite ? "" : "Semi_"}${setoid ? "Setoid_" : ""}Ring_Theory`;
  const module = setoid ? ringRoles.setoidTheories : ringRoles.theories;
  const parameters = [carrier, setoid?.equivalence, plus, mult, one, zero, opposite, test];
  return apply(
    module.member(record).term(scope),
    parameters.filter((parameter) => parameter !== undefined),
  );
}

function checkTheory(scope: Scope, structure: Structure): void {
  const expected = theoryStatement(scope, structure);
  checkedType(scope, expected);
  const actual = checkedType(scope, structure.theory);
  if (isConvertible(scope.context, actual, expected)) return;
  throw new Refusal(
    `Not a valid theory: ${showTerm(scope, structure.theory)} proves\n  ${showTerm(scope, actual)}\nbut these operations need\n  ${showTerm(scope, expected)}`,
  );
}

function addStructure(form: Form, workspace: Workspace, node: Node): void {
  const scope = workspace.scope();
  if (form.kind === "setoid" && !ringRoles.setoidChecker.member("laws_of_setoid_ring").find(scope))
    throw new Refusal('Setoid rings need "Require Setoid_ring." first.', node.span);
  const terms = node.children.map((child) => elaborateTerm(scope, childAt(expectNode(child), 0)));
  const structure = readStructure(form, terms);
  if (findStructure(scope, structure.carrier)) {
    const message = `A ring is already declared on ${showTerm(scope, structure.carrier)}, and a type can have only one.`;
    throw new Refusal(message, node.children[0].span);
  }
  locating(node.span, () => {
    checkTheory(scope, structure);
    checkedType(scope, lawsOf(scope, structure));
  });
  addObject(workspace, structureKind, structure);
}

const FORMS: Readonly<Record<string, Form>> = {
  AddRing: { signed: true, kind: "concrete" },
  AddSemiRing: { signed: false, kind: "concrete" },
  AddAbstractRing: { signed: true, kind: "abstract" },
  AddAbstractSemiRing: { signed: false, kind: "abstract" },
  AddSetoidRing: { signed: true, kind: "setoid" },
  AddSemiSetoidRing: { signed: false, kind: "setoid" },
};

export const commands: readonly CommandDefinition[] = Object.entries(FORMS).map(([name, form]) => ({
  name,
  run: (workspace, node) => addStructure(form, workspace, node),
}));
