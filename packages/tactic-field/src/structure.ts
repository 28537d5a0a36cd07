import {
  addObject,
  allFlags,
  apply,
  arrow,
  checkedType,
  childAt,
  defineObjectKind,
  defineRoles,
  defineSlot,
  elaborateTerm,
  equalTerms,
  expectNode,
  expectString,
  isConvertible,
  locating,
  type Node,
  nodeTree,
  reduce,
  Refusal,
  roles,
  runCommand,
  type Scope,
  showTerm,
  type Term,
  type Tree,
  type Workspace,
} from "@bantam/sdk";

/** A declared field. */
export interface Field {
  readonly carrier: Term;
  readonly plus: Term;
  readonly mult: Term;
  readonly one: Term;
  readonly zero: Term;
  readonly opposite: Term;
  readonly test: Term;
  readonly inverse: Term;
  readonly ringTheory: Term;
  readonly inverseLaw: Term;
  /** Subtraction and division, where they were given. */
  readonly derived: readonly Term[];
}

/** Newest first. */
const fields = defineSlot<readonly Field[]>("fields", []);

/** A field ends with its section. */
export const fieldKind = defineObjectKind<Field>({
  name: "field",
  open: (workspace, field) => workspace.update(fields, (known) => [field, ...known]),
});

export function fieldOn(scope: Scope, type: Term): Field {
  const known = scope.workspace.get(fields);
  const found =
    known.find(({ carrier }) => equalTerms(carrier, type)) ??
    known.find(({ carrier }) => isConvertible(scope.context, carrier, type));
  if (found) return found;
  throw new Refusal(() => {
    const name = showTerm(scope, type);
    if (roles.R.type.isPlayedBy(scope, type))
      return `No field is declared on ${name}. Use "Require Rbase." to declare it.`;
    return [
      `No field is declared on ${name}.`,
      `Prove T : (Ring_Theory plus mult one zero opp eq) and I : (x:${name})~x==zero->(mult (inv x) x)==one, then`,
      `  Add Field ${name} plus mult one zero opp eq inv T I.`,
    ].join("\n");
  });
}

/** The module of the tactic's steps, and the lemma that turns the large equality into the small one. */
export const fieldRoles = defineRoles("field", {
  steps: "Coq.field.Field_Tactic",
  eq_of_eqT: "Coq.ring.Ring_normalize.eq_of_eqT",
});

/** Applies a step of `Field_Tactic` to the field's operations and laws, then to `args`. */
export function step(scope: Scope, field: Field, name: string, ...args: readonly Term[]): Term {
  const named = (base: string): Term => fieldRoles.steps.member(base).term(scope);
  const { carrier, plus, mult, one, zero, opposite, test, inverse } = field;
  const operations = [carrier, plus, mult, one, zero, opposite, test, inverse];
  const laws = apply(named("Build_Field_laws"), [...operations, field.ringTheory, field.inverseLaw]);
  return apply(named(name), [...operations, laws, ...args]);
}

const REQUIRED_PARTS = 10;

/** An operation that is only another name for a parameter is sought in goals under the parameter's name. */
function underlying(scope: Scope, operation: Term): Term {
  const computed = reduce(scope, { kind: "cbv", flags: allFlags }, operation);
  return computed.kind === "constant" || computed.kind === "variable" ? computed : operation;
}

function readDerived(scope: Scope, carrier: Term, trees: readonly Tree[]): Term[] {
  const given = new Map<string, Term>();
  for (let position = 0; position < trees.length; position += 2) {
    const [name, tree] = [expectString(trees[position]), trees[position + 1]];
    if (given.has(name)) throw new Refusal(`${name} is given twice.`, tree.span);
    const expected = arrow(carrier, arrow(carrier, carrier));
    given.set(name, elaborateTerm(scope, childAt(expectNode(tree), 0), { expected }));
  }
  return ["minus", "div"].flatMap((name) => given.get(name) ?? []);
}

export function addField(workspace: Workspace, node: Node): void {
  const scope = workspace.scope();
  const trees = node.children.slice(0, REQUIRED_PARTS);
  const terms = trees.map((tree) => elaborateTerm(scope, childAt(expectNode(tree), 0)));
  const [carrier, , , , , , test, , ringTheory, inverseLaw] = terms;
  const [plus, mult, one, zero, opposite, inverse] = [1, 2, 3, 4, 5, 7].map((index) => underlying(scope, terms[index]));
  const derived = readDerived(scope, carrier, node.children.slice(REQUIRED_PARTS));
  const field = { carrier, plus, mult, one, zero, opposite, test, inverse, ringTheory, inverseLaw, derived };
  locating(node.span, () => checkedType(scope, step(scope, field, "ring_laws")));
  // The laws are now known to hold, so this is refused only if the carrier has a ring already.
  const addRing = nodeTree("AddAbstractRing", [...trees.slice(0, 7), trees[8]]);
  workspace.attempt(
    () => runCommand(workspace, addRing),
    () => undefined,
  );
  addObject(workspace, fieldKind, field);
}
