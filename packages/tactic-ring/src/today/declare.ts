// Today's `Add Ring`, which reads the operations off the type of the theory.
import {
  addObject,
  apply,
  bareSpine,
  checkedType,
  childAt,
  type CommandDefinition,
  elaborateTerm,
  headNormalForm,
  isNode,
  lambdaOver,
  lift,
  Refusal,
  roles,
  type Scope,
  showTerm,
  splitProducts,
  type Term,
  typeOf,
} from "@bantam/sdk";
import { ringRoles } from "../roles.ts";
import { structureKind } from "../structure.ts";

/** The constructors of a type, and of the types of their arguments. */
function constructorsUnder({ context }: Scope, carrier: Term): Term[] {
  const found = new Map<string, readonly Term[]>();
  const visit = (type: Term): void => {
    const { head } = bareSpine(headNormalForm(context, type));
    if (head.kind !== "inductive" || found.has(head.name)) return;
    const { constructors } = context.environment.inductive(head.name);
    found.set(
      head.name,
      constructors.map(({ term }) => term),
    );
    for (const { type } of constructors.flatMap((constructor) => constructor.arguments))
      if (type.range === 0) visit(type);
  };
  visit(carrier);
  return [...found.values()].flat();
}

/** The `test` of a proof of `forall x y, test x y = true -> …`. */
function testOf(scope: Scope, proof: Term): Term {
  const { binders } = splitProducts(typeOf(scope, proof));
  const call = binders.length === 3 ? roles.equality.type.match(scope, binders[2].type, 3)?.[1] : undefined;
  if (call?.kind !== "application" || call.args.length < 2)
    throw new Refusal(`${showTerm(scope, proof)} must prove: forall x y, test x y = true -> x = y`);
  return lift(apply(call.head, call.args.slice(0, -2)), -2);
}

export const addRingTheory: CommandDefinition = {
  name: "AddRingTheory",
  run(workspace, node) {
    const scope = workspace.scope();
    const lemma = (name: string, ...args: Term[]): Term => ringRoles.structures.member(name).term(scope, ...args);
    const modifier = (name: string): Term[] | undefined =>
      node.children.find((child) => isNode(child, name))?.children.map((tree) => elaborateTerm(scope, tree));
    const theory = elaborateTerm(scope, childAt(node, 0));
    const { head, args } = bareSpine(headNormalForm(scope.context, typeOf(scope, theory)));
    const isSigned = ringRoles.theories.member("ring_theory").isPlayedBy(scope, head);
    if (!isSigned && !ringRoles.theories.member("semi_ring_theory").isPlayedBy(scope, head))
      throw new Refusal("This must prove a ring_theory or a semi_ring_theory", childAt(node, 0).span);
    const [carrier, zero, one, plus, mult] = args;
    const signed = args.slice(5, -1);
    const equivalence = args[args.length - 1];

    const isLeibniz = roles.equality.type.match(scope, equivalence, 1) !== undefined;
    const setoid = modifier("SETOID");
    if (!isLeibniz && !setoid)
      throw new Refusal(
        "The laws hold up to another relation than equality. Add (setoid its_equivalence its_ring_eq_ext).",
      );
    const [isEquivalence, morphisms] = setoid ?? [
      lemma("equality_is_equivalence", carrier),
      lemma(isSigned ? "equality_for_ring" : "equality_for_semi_ring", carrier, plus, mult, ...signed.slice(1)),
    ];
    const decision = modifier("DECIDABLE")?.[0];
    const binder = { name: undefined, type: carrier };
    const test = decision ? testOf(scope, decision) : lambdaOver([binder, binder], roles.data.false.term(scope));
    const laws = lemma(
      isSigned ? "laws_of_ring" : "laws_of_semi_ring",
      ...[carrier, equivalence, test, isEquivalence, decision ?? lemma("no_test", carrier, equivalence)],
      ...[zero, one, plus, mult, ...signed, theory, morphisms],
    );
    checkedType(scope, laws);
    addObject(workspace, structureKind, {
      ...{ carrier, plus, mult, one, zero, test, theory, laws, minus: signed.at(0), opposite: signed.at(1) },
      constructors: decision && constructorsUnder(scope, carrier),
      setoid: isLeibniz ? undefined : { equivalence, theory: isEquivalence, morphisms: [morphisms] },
    });
  },
};
