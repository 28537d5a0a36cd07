import {
  apply,
  argument,
  arrow,
  bareSpine,
  callTactic,
  changeConclusion,
  complete,
  equalTerms,
  first,
  freshMeta,
  type Goal,
  isConvertible,
  makeCast,
  normalBetaIota,
  occursBound,
  refine,
  Refusal,
  roles,
  sequence,
  showMismatch,
  showTerm,
  stripCasts,
  type Tactic,
  type Term,
  tentatively,
  thenEach,
  typeOf,
  unfold,
} from "@bantam/sdk";
import { findMorphism, law, type Morphism, type Setoid, setoidModule, setoidOn } from "./tables.ts";

/** A term after the replacement, with the proof that it is related to what it was. */
interface Replaced {
  readonly term: Term;
  readonly proof: Term;
}

/** The two sides of an implication. */
function sidesOf(term: Term): readonly Term[] | undefined {
  return term.kind === "product" && !occursBound(term.body, 0) ? [term.domain, term.body] : undefined;
}

/** Follows the morphisms from the conclusion down to the occurrences of a term, and leaves a meta at each. */
class Descent {
  constructor(
    private readonly goal: Goal,
    private readonly old: Term,
    private readonly replacement: Term,
  ) {}

  /** Occurrences count in the arguments of applications and on the sides of implications. */
  occursIn(cast: Term): boolean {
    const term = stripCasts(cast);
    if (equalTerms(term, this.old)) return true;
    return (sidesOf(term) ?? bareSpine(term).args).some((part) => this.occursIn(part));
  }

  /** The new conclusion, with a proof that it implies the old one. */
  inConclusion(): Replaced {
    return this.inOperation(stripCasts(this.goal.conclusion), ({ lemma }) => lemma);
  }

  private inArgument(term: Term, setoid: Setoid): Replaced {
    if (equalTerms(term, this.old)) return { term: this.replacement, proof: freshMeta(this.goal) };
    if (!this.occursIn(term)) return { term, proof: law(this.goal, setoid, "refl", term) };
    return this.inOperation(stripCasts(term), ({ lemma, bothWays }) => bothWays ?? lemma);
  }

  private inOperation(term: Term, lemmaOf: (morphism: Morphism) => Term): Replaced {
    const sides = sidesOf(term);
    const { morphism, args } = this.morphismAt(sides ? apply(setoidModule(this.goal, "fleche"), sides) : term);
    const parts = morphism.domains.map((setoid, position) => setoid && this.inArgument(args[position], setoid));
    const after = args.map((part, position) => parts[position]?.term ?? part);
    const variables = args.flatMap((part, position) => (parts[position] ? [after[position], part] : [part]));
    return {
      term: sides ? arrow(after[0], after[1]) : apply(morphism.operation, after),
      proof: apply(lemmaOf(morphism), [...variables, ...parts.flatMap((part) => part?.proof ?? [])]),
    };
  }

  /** A morphism may itself be an application, such as `(union A)`. */
  private morphismAt(term: Term): { morphism: Morphism; args: readonly Term[] } {
    const { goal } = this;
    const { head, args } = bareSpine(term);
    for (let parameters = 0; parameters < args.length; parameters++) {
      const morphism = findMorphism(goal, apply(head, args.slice(0, parameters)));
      if (morphism?.domains.length === args.length - parameters) return { morphism, args: args.slice(parameters) };
    }
    throw new Refusal(() => {
      const name = showTerm(goal, head);
      return `${showTerm(goal, this.old)} lies under ${name}, which is not a morphism. Use "Add Morphism ${name} : name."`;
    });
  }
}

const applying = (lemma: Term): Tactic => callTactic("Apply", argument.term(lemma), argument.bindings());

const assumption = callTactic("Assumption");
const trivial = callTactic("Trivial", argument.string("*"));

/** Tries to prove that the replacement is related to the old term, and otherwise leaves the goal. */
function justify(goal: Goal, old: Term, replacement: Term, lemma: Term | undefined): Tactic {
  const setoid = setoidOn(goal, normalBetaIota(goal, typeOf(goal, old)));
  if (isConvertible(goal.context, old, replacement)) return refine(law(goal, setoid, "refl", old));
  const reversed =
    (tactic: Tactic): Tactic =>
    (subgoal) =>
      sequence(refine(law(goal, setoid, "sym", old, replacement, freshMeta(goal))), tactic)(subgoal);
  const sources = [assumption, ...(lemma ? [complete(applying(lemma))] : [])];
  return first(...sources.flatMap((source) => [source, reversed(source)]), trivial);
}

/** A proposition that is the whole conclusion is replaced through the first half of its equivalence. */
function replaceWhole(goal: Goal, old: Term, replacement: Term): Replaced {
  const halves = [arrow(replacement, old), arrow(old, replacement)];
  const equivalence = makeCast(freshMeta(goal), roles.logic.iff.term(goal, replacement, old));
  return { term: replacement, proof: roles.logic.proj1.term(goal, ...halves, equivalence) };
}

/** Leaves the equivalences that it cannot prove, one for each occurrence, then the new conclusion. */
export function setoidReplace(old: Term, replacement: Term, lemma?: Term): Tactic {
  return (goal) => {
    const [oldType, newType] = [old, replacement].map((term) => typeOf(goal, term));
    if (!isConvertible(goal.context, oldType, newType))
      throw new Refusal(() => showMismatch(goal, replacement, newType, oldType));
    const descent = new Descent(goal, old, replacement);
    if (!descent.occursIn(goal.conclusion))
      throw new Refusal(() => `The goal has no occurrence of ${showTerm(goal, old)} outside binders.`);
    const isWhole = equalTerms(goal.conclusion, old);
    if (isWhole && tentatively(goal, () => complete(first(assumption, trivial))(goal))) return [];
    const { term, proof } = isWhole ? replaceWhole(goal, old, replacement) : descent.inConclusion();
    const isImplication = !isWhole && sidesOf(stripCasts(goal.conclusion)) !== undefined;
    const conclusion = isImplication ? unfold(goal, setoidModule(goal, "fleche"), term) : normalBetaIota(goal, term);
    return thenEach(refine(apply(proof, [freshMeta(goal)])), (index, count) =>
      index < count - 1 ? justify(goal, old, replacement, lemma) : changeConclusion(conclusion, { check: false }),
    )(goal);
  };
}

export function setoidRewrite(lemma: Term, direction: "forward" | "backward"): Tactic {
  return (goal) => {
    const statement = normalBetaIota(goal, typeOf(goal, lemma));
    const { args } = bareSpine(statement);
    if (args.length < 2) {
      const advice = statement.kind === "product" ? " Apply it to its arguments first." : "";
      throw new Refusal(
        () =>
          `${showTerm(goal, lemma)} is neither an equation nor an equivalence: its type is ${showTerm(goal, statement)}.${advice}`,
      );
    }
    const [left, right] = args.slice(-2);
    return (direction === "forward" ? setoidReplace(left, right, lemma) : setoidReplace(right, left, lemma))(goal);
  };
}
