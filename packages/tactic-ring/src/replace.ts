import {
  abstractTerm,
  apply,
  argument,
  bareSpine,
  callTactic,
  changeConclusion,
  checkedType,
  equalTerms,
  exact,
  freshMeta,
  type Goal,
  headNormalForm,
  idtac,
  isConvertible,
  lambdaOver,
  makeBound,
  makeCast,
  namedLambda,
  occursIn,
  reduce,
  refine,
  Refusal,
  roles,
  type Scope,
  sequence,
  showTerm,
  sortFamilyOf,
  substitute,
  type Tactic,
  type Term,
} from "@bantam/sdk";
import { checker, equivalenceOf } from "./certificate.ts";
import { type Expression, valueOf } from "./expression.ts";
import { normalizerOf } from "./normalizer.ts";
import { Reader } from "./reader.ts";
import type { Structure } from "./structure.ts";

const { equality, largeEquality } = roles;

interface Replacement {
  readonly original: Term;
  readonly normal: Term;
  /** That the original is equivalent to the normal form. */
  readonly proof: Term;
}

/** Whether a term, or one of its arguments at any depth, is convertible with `part`. */
function contains({ context, workspace }: Scope, whole: Term, part: Term): boolean {
  const candidates = [whole];
  for (const candidate of candidates) {
    workspace.poll();
    if (isConvertible(context, candidate, part)) return true;
    candidates.push(...bareSpine(candidate).args);
  }
  return false;
}

/**
 * The terms from last to first, each once. But replacing a term changes those that contain it, so they go just before it.
 * The order numbers the atoms, and so shows in the normal forms.
 */
export function replacementOrder(scope: Scope, terms: readonly Term[]): Term[] {
  let order: Term[] = [];
  for (const term of terms) {
    const others = order.filter((other) => !equalTerms(other, term));
    const containers = others.filter((other) => contains(scope, other, term));
    order = [...new Set([...containers, term, ...others])];
  }
  return order;
}

/** A normal form as a function of its atoms, applied to them: later replacements reach the atoms and nothing else. */
function shielded({ structure, atoms }: Reader, expression: Expression): Term {
  const used: number[] = [];
  const body = valueOf(structure, expression, (index) => {
    if (!used.includes(index)) used.push(index);
    return makeBound(used.indexOf(index));
  });
  const binders = used.map(() => ({ name: "x", type: structure.carrier }));
  return apply(lambdaOver(binders, body), used.map((index) => atoms.terms[index]).reverse());
}

function symmetric(scope: Scope, carrier: Term, { original, normal, proof }: Replacement): Term {
  return largeEquality.sym.term(scope, carrier, original, normal, proof);
}

/** The replacement itself proves a goal that equates a term with its normal form. */
function directProof(goal: Goal, carrier: Term, replacement: Replacement): Term | undefined {
  const { head, args } = bareSpine(headNormalForm(goal.context, goal.conclusion));
  if (!largeEquality.type.isPlayedBy(goal, head)) return undefined;
  const states = (...expected: readonly Term[]): boolean =>
    expected.every((term, position) => isConvertible(goal.context, term, args[position]));
  if (states(carrier, replacement.normal, replacement.original)) return symmetric(goal, carrier, replacement);
  return states(carrier, replacement.original, replacement.normal) ? replacement.proof : undefined;
}

/** The principle that carries a property of the goal's sort along the replacement, and the equation that it takes. */
function transportFor(goal: Goal, carrier: Term, replacement: Replacement): { principle: Term; equation: Term } {
  const sort = sortFamilyOf(goal, goal.conclusion);
  const equation = symmetric(goal, carrier, replacement);
  if (sort === "Prop") return { principle: largeEquality.ind.term(goal), equation };
  if (sortFamilyOf(goal, carrier) !== "Set")
    throw new Refusal(() => `An equation in ${showTerm(goal, carrier)} cannot be used in a goal of sort ${sort}.`);
  return {
    principle: (sort === "Set" ? equality.rec : equality.rect).term(goal),
    equation: apply(checker(goal, "eq_of_eqT"), [carrier, replacement.normal, replacement.original, equation]),
  };
}

function replaceByEquation(carrier: Term, replacement: Replacement): Tactic {
  return (goal) => {
    const { original, normal } = replacement;
    const direct = directProof(goal, carrier, replacement);
    if (direct) return exact(direct)(goal);
    if (!occursIn(original, goal.conclusion)) return [goal];
    const body = abstractTerm(original, goal.conclusion);
    const predicate = namedLambda(goal, undefined, carrier, body);
    checkedType(goal, predicate);
    const { principle, equation } = transportFor(goal, carrier, replacement);
    const proof = apply(principle, [carrier, normal, predicate, freshMeta(goal), original, equation]);
    return sequence(refine(proof), changeConclusion(substitute(body, [normal]), { check: false }))(goal);
  };
}

function replaceInSetoid(structure: Structure, { original, normal, proof }: Replacement): Tactic {
  return (goal) => {
    if (equalTerms(original, normal) || !occursIn(original, goal.conclusion)) return idtac(goal);
    const statement = apply(equivalenceOf(goal, structure), [original, normal]);
    return callTactic("Setoid_rewriteLR", argument.term(makeCast(proof, statement)))(goal);
  };
}

const contractRedexes: Tactic = (goal) => {
  const flags = { beta: true, iota: true, zeta: false, delta: { only: [] } };
  return changeConclusion(reduce(goal, { kind: "cbv", flags }, goal.conclusion), { check: false })(goal);
};

/** Replaces terms by their normal forms in the conclusion, in the order given. */
export function replaceByNormalForms(structure: Structure, terms: readonly Term[]): Tactic {
  return (goal) => {
    const reader = new Reader(goal, structure);
    const expressions = terms.map((term) => reader.read(term));
    const normalizer = normalizerOf(reader);
    const steps = terms.map((original, position) => {
      const { expression, proof } = normalizer.normalize(expressions[position]);
      const needsShield = !structure.setoid && position < terms.length - 1;
      const normal = needsShield
        ? shielded(reader, expression)
        : valueOf(structure, expression, (index) => reader.atoms.terms[index]);
      const replacement = { original, normal, proof };
      return structure.setoid
        ? replaceInSetoid(structure, replacement)
        : replaceByEquation(structure.carrier, replacement);
    });
    return sequence(...steps, contractRedexes)(goal);
  };
}
