// The nodes of the tactics that apply a lemma. Their shapes are in `applying.peggy` of the dialect.
import {
  arrow,
  type Binding,
  Clause,
  tentatively,
  clear,
  fail,
  type Hypothesis,
  idtac,
  instantiate,
  mayConclude,
  optionally,
  splitLambdas,
  splitProducts,
  exact,
  type Goal,
  headOf,
  hypotheses,
  makeVariable,
  PROP,
  Refusal,
  sequence,
  showTerm,
  type Tactic,
  type TacticDefinition,
  thenFirst,
  thenLast,
} from "@bantam/sdk";
import {
  alternatives,
  existentialTable,
  normalBetaIotaThroughout,
  LEEWAY,
  type Phrase,
  phraseTactic,
  placesOf,
  refineHoles,
} from "@bantam/sdk/dialect";
import {
  type ApplyOptions,
  absurd,
  applyAsStated,
  applyConstructor,
  applyStatement,
  applyTheorem,
  assumption,
  describeCount,
  inductiveOfGoal,
  freshHypothesisName,
  lapply,
} from "@bantam/tactics-core/parts";
import { applyIn, instanceOfLemma, restate } from "./apply-in.ts";
import { implicationOf, withComponents } from "./components.ts";
import { fEqual } from "./congruent.ts";
import { contradiction, contradictionBy, exfalso } from "./contradiction.ts";
import { reflexivity, symmetry, symmetryIn, transitivity } from "./equivalence.ts";
import { type Pattern, readPattern } from "../context/pattern.ts";
import { matchHypothesis } from "../context/patterns.ts";
import { type Lemma, readBindingsFor, readLemma, WITH_HOLES, withLemma } from "./lemmas.ts";

function optionsOf(call: Phrase): ApplyOptions {
  return { existentials: call.has("EXISTENTIALS"), simple: call.has("SIMPLE") };
}

/** Reads one lemma of `apply`, or the implication of it that an arrow chooses. */
function using(call: Phrase, item: Phrase, use: (lemma: Lemma) => Tactic): Tactic {
  const arrow = call.find("ARROW")?.at(0).string();
  const having = (read: (goal: Goal) => Lemma): Tactic =>
    withLemma(
      read,
      call.has("EXISTENTIALS"),
      (lemma) => (goal) => use(arrow ? { ...lemma, term: implicationOf(goal, lemma.term, arrow) } : lemma)(goal),
    );
  const readTyped = (goal: Goal): Lemma => {
    const term = item.at(0).term(goal, WITH_HOLES);
    return {
      term,
      bindings: readBindingsFor(Clause.of(goal, term), item.at(1), call.has("PLACES") ? undefined : goal),
    };
  };
  return withTypedBindings(
    item.at(1),
    having((goal) => readLemma(item, goal)),
    having(readTyped),
  );
}

export function applyLemma({ term, bindings }: Lemma, options: ApplyOptions = {}): Tactic {
  if (options.simple) return applyTheorem(term, bindings, options);
  return (goal) => withComponents(goal, term, (part) => applyTheorem(part, bindings, options)(goal));
}

/** The name under which a pattern adds a new hypothesis, if it does not take the old one's place. */
function targetOf(goal: Goal, pattern: Pattern | undefined): string | undefined {
  if (pattern?.kind === "name") return pattern.name;
  return pattern?.kind === "fresh" ? freshHypothesisName(goal, pattern.base ?? "H") : undefined;
}

function applyInPlace(call: Phrase, place: Phrase): Tactic {
  return (goal) => {
    const name = place.at(0).hypothesis(goal);
    const pattern = place.children.length > 1 ? readPattern(place.at(1)) : undefined;
    const target = targetOf(goal, pattern);
    const steps = call.at(0).children.map((item, at) => {
      const subject = at === 0 ? name : (target ?? name);
      return using(call, item, (lemma) => applyIn(lemma, subject, { ...optionsOf(call), target }));
    });
    if (pattern && target === undefined) steps.push(matchHypothesis(name, pattern));
    return steps.reduce(thenFirst)(goal);
  };
}

function readApply(call: Phrase): Tactic {
  const places = call.find("PLACES")?.children;
  if (places) return places.map((place) => applyInPlace(call, place)).reduce(thenFirst);
  const steps = call.at(0).children.map((item) => using(call, item, (lemma) => applyLemma(lemma, optionsOf(call))));
  return steps.reduce(thenLast);
}

/** The instance replaces the hypothesis at its head, if there is one, and else becomes a premise of the goal. */
function specialize(call: Phrase, lemma: Lemma): Tactic {
  return (goal) => {
    const instance = instanceOfLemma(goal, lemma);
    const head = headOf(splitLambdas(instantiate(goal, lemma.term)).body);
    const name = head.kind === "variable" ? head.name : undefined;
    const pattern = call.children.length > 1 ? readPattern(call.at(1)) : undefined;
    if (!pattern) {
      if (name !== undefined) return restate(name, instance)(goal);
      return applyStatement(arrow(instance.type, goal.conclusion), [instance.proof])(goal);
    }
    const target = targetOf(goal, pattern);
    if (target !== undefined) return restate(name ?? "", instance, target)(goal);
    const temporary = freshHypothesisName(goal, "H");
    const forget = name === undefined ? idtac : optionally(clear([name]));
    return sequence(restate("", instance, temporary), forget, matchHypothesis(temporary, pattern))(goal);
  };
}

/** A witness such as `exist _ y H` can be typed only against what is expected of it, which is the second try. */
function withTypedBindings(bindings: Phrase, plain: Tactic, typed: Tactic): Tactic {
  if (bindings.children.length === 0) return plain;
  return (goal) =>
    goal.workspace.attempt(
      () => plain(goal),
      (refusal) => {
        const subgoals = tentatively(goal, () => typed(goal));
        if (subgoals) return subgoals;
        throw refusal;
      },
    );
}

function constructorClause(goal: Goal, position: number): Clause {
  const constructor = inductiveOfGoal(goal).inductive.constructors.at(position - 1)?.term;
  if (!constructor) throw new Refusal("The goal has no such constructor.");
  return Clause.of(goal, constructor);
}

/** `(construct (COUNT n)? (POSITION n)? bindings…)`. Each list of bindings is for one step, as in `exists a, b`. */
function readConstruct(call: Phrase): Tactic {
  const options = optionsOf(call);
  const count = call.find("COUNT")?.at(0).integer();
  const position = call.find("POSITION")?.at(0).integer();
  const stepWith = (chosen: number, read: (goal: Goal) => readonly Binding[]): Tactic =>
    withLemma(
      (goal) => ({ term: PROP, bindings: read(goal) }),
      call.has("EXISTENTIALS"),
      ({ bindings }) => applyConstructor(chosen, bindings, count, options),
    );
  const step = (given: Phrase, chosen: number): Tactic =>
    withTypedBindings(
      given,
      stepWith(chosen, (goal) => given.bindings(goal, WITH_HOLES)),
      stepWith(chosen, (goal) => readBindingsFor(constructorClause(goal, chosen), given, goal)),
    );
  const lists = call.children.filter(({ name }) => name === "BINDINGS");
  if (position !== undefined) return sequence(...lists.map((given) => step(given, position)));
  return alternatives(function* (goal) {
    const { inductive, type: statement } = inductiveOfGoal(goal);
    const ending = { ...goal, conclusion: splitProducts(statement).body };
    for (const [index, { type }] of inductive.constructors.entries())
      if (mayConclude(ending, type, true)) yield step(lists[0], index + 1);
    yield fail(() => `${describeCount(inductive)}, and none applies to ${showTerm(goal, goal.conclusion)}.`);
  });
}

/** Closes the goal by the latest hypothesis that unifies with it. */
const eassumption: Tactic = (goal) => {
  const closes = ({ name, type }: Hypothesis): boolean =>
    applyAsStated(goal, { term: makeVariable(name), type }, "EAuto", { ...LEEWAY.full, abstracts: false }, 0) !==
    undefined;
  if (hypotheses(goal).toReversed().some(closes)) return [];
  throw new Refusal(() => `No such assumption: no hypothesis unifies with ${showTerm(goal, goal.conclusion)}.`);
};

function readRefine(call: Phrase): Tactic {
  return (goal) => {
    const since = goal.workspace.get(existentialTable);
    const term = call
      .at(0)
      .term(goal, { expected: goal.conclusion, allowHoles: true, classes: !call.has("NO_CLASSES") });
    const subgoals = refineHoles(term, since, { shelveDependent: !call.has("SIMPLE") })(goal);
    if (call.has("SIMPLE")) return subgoals;
    return subgoals.map((each) => ({
      ...each,
      conclusion: normalBetaIotaThroughout(each, instantiate(each, each.conclusion)),
    }));
  };
}

function readExact(call: Phrase): Tactic {
  const allowHoles = call.has("EXISTENTIALS");
  return (goal) => exact(call.at(0).term(goal, { expected: goal.conclusion, allowHoles }))(goal);
}

function readSymmetry(call: Phrase): Tactic {
  return (goal) => {
    const steps = placesOf(call.find("IN"), goal).map(({ hypothesis, isImplied }) => {
      const step = hypothesis === undefined ? symmetry : symmetryIn(hypothesis);
      return isImplied ? optionally(step) : step;
    });
    return sequence(...steps)(goal);
  };
}

const reading = (call: Phrase) => (goal: Goal) => readLemma(call.at(0), goal);

export const applyingTactics: readonly TacticDefinition[] = [
  phraseTactic("apply", readApply),
  phraseTactic("exact", readExact),
  phraseTactic("exact_no_check", (call) => (goal) => exact(call.at(0).term(goal))(goal)),
  phraseTactic("refine", readRefine),
  phraseTactic("construct", readConstruct),
  phraseTactic("specialize", (call) => withLemma(reading(call), false, (lemma) => specialize(call, lemma))),
  phraseTactic("lapply", (call) => (goal) => lapply(call.at(0).term(goal))(goal)),
  phraseTactic("absurd", (call) => (goal) => absurd(call.at(0).type(goal))(goal)),
  phraseTactic("contradiction", (call) =>
    call.children.length === 0 ? contradiction : withLemma(reading(call), false, contradictionBy),
  ),
  phraseTactic("symmetry", readSymmetry),
  phraseTactic("transitivity", (call) => transitivity((goal, expected) => call.at(0).term(goal, { expected }))),
  phraseTactic("etransitivity", () => transitivity()),
  phraseTactic("reflexivity", () => reflexivity),
  phraseTactic("assumption", () => assumption),
  phraseTactic("eassumption", () => eassumption),
  phraseTactic("exfalso", () => exfalso),
  phraseTactic("f_equal", () => fEqual),
];
