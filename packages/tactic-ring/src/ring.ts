import {
  apply,
  argument,
  bareSpine,
  callTactic,
  equalTerms,
  exact,
  freshMeta,
  type Goal,
  isConvertible,
  makeBound,
  normalBetaIota,
  optionally,
  orElse,
  refine,
  Refusal,
  repeat,
  roles,
  sequence,
  showTerm,
  splitAssumptions,
  type Tactic,
  type Term,
  typeOf,
} from "@bantam/sdk";
import { Certifier, checker } from "./certificate.ts";
import { valueOf } from "./expression.ts";
import { AtomOrder } from "./monomials.ts";
import { isTraditional, normalizerOf } from "./normalizer.ts";
import { Reader } from "./reader.ts";
import { replaceByNormalForms, replacementOrder } from "./replace.ts";
import { areSameSums, traditionalSum } from "./signed-sums.ts";
import { type Structure, structureOn, structures } from "./structure.ts";

interface Equation {
  /** An inductive type whose only constructor is reflexivity. */
  readonly equality: Term;
  readonly type: Term;
  readonly left: Term;
  readonly right: Term;
}

function readEquation({ conclusion, context }: Goal): Equation | undefined {
  const { head, args } = bareSpine(conclusion);
  if (head.kind !== "inductive" || args.length !== 3) return undefined;
  const { constructors } = context.environment.inductive(head.name);
  if (constructors.length !== 1) return undefined;
  const { binders, body } = splitAssumptions(constructors[0].type);
  const stated = apply(head, [makeBound(1), makeBound(0), makeBound(0)]);
  if (binders.length !== 2 || !equalTerms(body, stated)) return undefined;
  return { equality: head, type: args[0], left: args[1], right: args[2] };
}

/** A proof of the equation at once, if its sides are the same polynomial. */
function proveIdentity(goal: Goal, structure: Structure, equation: Equation, always: boolean): Term | undefined {
  const { equality, type, left, right } = equation;
  const isLarge = roles.largeEquality.type.isPlayedBy(goal, equality);
  if (!isLarge && !roles.equality.type.isPlayedBy(goal, equality)) return undefined;
  const reader = new Reader(goal, structure);
  const sides = [reader.read(left), reader.read(right)];
  if (!always && isTraditional(reader, sides) && !haveSameSum(goal, structure, equation)) return undefined;
  const proof = normalizerOf(reader).identity(sides[0], sides[1]);
  return proof && !isLarge ? apply(checker(goal, "eq_of_eqT"), [type, left, right, proof]) : proof;
}

function haveSameSum(goal: Goal, structure: Structure, { left, right }: Equation): boolean {
  const reader = new Reader(goal, structure);
  const sides = replacementOrder(goal, [left, right]).map((side) => reader.read(side));
  const order = new AtomOrder(reader.atoms.terms.length);
  const [first, second = first] = sides.map((side) => traditionalSum(side, order, goal.workspace.poll));
  return areSameSums(first, second);
}

/** `a+b = c+d` gives `a = c` and `b = d`, and likewise for products. */
function splitOperations({ carrier, plus, mult }: Structure): Tactic {
  const through =
    (operation: Term): Tactic =>
    (goal) => {
      const congruence = roles.equality.congruence2.term(goal, carrier, carrier, carrier, operation);
      return callTactic("Apply", argument.term(congruence), argument.bindings())(goal);
    };
  return repeat(orElse(through(plus), through(mult)));
}

function ringOnEquation(goal: Goal, equation: Equation): readonly Goal[] {
  const structure = structureOn(goal, equation.type);
  if (structure.setoid) {
    const equivalence = structure.setoid.equivalence;
    throw new Refusal(() => `This ring's laws hold up to ${showTerm(goal, equivalence)}, so they prove no equality.`);
  }
  const proof = proveIdentity(goal, structure, equation, false);
  if (proof) return exact(proof)(goal);
  const reflexivity = callTactic("Reflexivity");
  const finish = roles.equality.type.isPlayedBy(goal, equation.equality)
    ? orElse(reflexivity, splitOperations(structure))
    : optionally(reflexivity);
  const sides = replacementOrder(goal, [equation.left, equation.right]);
  return sequence(replaceByNormalForms(structure, sides), finish)(goal);
}

function ringOnEquivalence(goal: Goal, structure: Structure, left: Term, right: Term): readonly Goal[] {
  const reader = new Reader(goal, structure);
  const sides = [right, left].map((side) => reader.read(side)).reverse();
  const normalizer = normalizerOf(reader);
  const identity = normalizer.identity(sides[0], sides[1]);
  if (identity) return exact(identity)(goal);
  const [first, second] = sides.map((side) => normalizer.normalize(side));
  const [a, b] = [first, second].map(({ expression }) =>
    valueOf(structure, expression, (index) => reader.atoms.terms[index]),
  );
  const certifier = new Certifier(reader);
  const middle = isConvertible(goal.context, a, b) ? certifier.law("law_refl", a) : freshMeta(goal);
  const rest = certifier.law("law_trans", a, b, right, middle, certifier.law("law_sym", right, b, second.proof));
  return refine(certifier.law("law_trans", left, a, right, first.proof, rest))(goal);
}

const ringOnGoal: Tactic = (goal) => {
  const { head, args } = bareSpine(goal.conclusion);
  const relation = apply(head, args.slice(0, -2));
  const related = goal.workspace
    .get(structures)
    .find(({ setoid }) => setoid && equalTerms(setoid.equivalence, relation));
  if (related && args.length >= 2)
    return ringOnEquivalence(goal, related, args[args.length - 2], args[args.length - 1]);
  const equation = readEquation(goal);
  if (equation) return ringOnEquation(goal, equation);
  throw new Refusal(
    goal.conclusion.kind === "product"
      ? "Ring needs an equation, but the goal is a product. Use Intros first."
      : 'Ring needs an equation, or the equivalence of a setoid ring. To normalize terms of this goal, name them: "Ring t1 t2".',
  );
};

export function ring(terms: readonly Term[]): Tactic {
  if (terms.length === 0) return ringOnGoal;
  return (goal) => {
    const [type, ...others] = terms.map((term) => normalBetaIota(goal, typeOf(goal, term)));
    const structure = structureOn(goal, type);
    const odd = others.findIndex((other) => !isConvertible(goal.context, type, other));
    if (odd >= 0) {
      const typed = (term: Term, itsType: Term): string => `${showTerm(goal, term)} is in ${showTerm(goal, itsType)}`;
      throw new Refusal(
        () => `The terms must have one type, but ${typed(terms[0], type)} and ${typed(terms[odd + 1], others[odd])}.`,
      );
    }
    return replaceByNormalForms(structure, replacementOrder(goal, terms))(goal);
  };
}

/** For other plugins: proves any identity of a ring that need not be declared, or fails. */
export function ringIdentity(structure: Structure): Tactic {
  return (goal) => {
    const equation = readEquation(goal);
    const proof = equation && proveIdentity(goal, structure, equation, true);
    if (!proof) throw new Refusal(() => `${showTerm(goal, goal.conclusion)} is not an identity of rings.`);
    return exact(proof)(goal);
  };
}
