// The nodes of the tactics that rewrite. Their shapes are in `rewriting.peggy` of the dialect.
import {
  arrow,
  betaApply,
  changeConclusion,
  clear,
  spine,
  transform,
  newExistential,
  PROP,
  complete,
  cut,
  exact,
  first,
  type Goal,
  hypotheses,
  idtac,
  instantiate,
  interpretTactic,
  isConvertible,
  makeVariable,
  mentionsVariable,
  optionally,
  Refusal,
  repeatOnFirst,
  roles,
  sequence,
  showTerm,
  type Tactic,
  type TacticDefinition,
  type Term,
  tentatively,
  thenEach,
  thenFirst,
} from "@bantam/sdk";
import { type Phrase, type ClausePlace as Place, phraseTactic, placesOf } from "@bantam/sdk/dialect";
import {
  assumption,
  cutRewrite,
  cutRewriteIn,
  type Direction,
  exhaust,
  freshHypothesisName,
  normalTypeOf,
  type Rule,
  readEquation,
  rulesOf,
  type StoredRule,
} from "@bantam/tactics-core/parts";
import { symmetry } from "../applying/equivalence.ts";
import { holesOf, type Lemma, readLemma, termsOf, withLemma } from "../applying/lemmas.ts";
import { fEquiv, rewriteByRelation } from "./generalised.ts";
import { instanceOf, relationRoles } from "./relations.ts";
import { rewriteAt } from "./rewrite.ts";

export const directionOf = (phrase: Phrase): Direction => (phrase.has("BACKWARD") ? "backward" : "forward");

/** Runs a tactic on the side conditions of a rewriting, which are all its goals but the first. */
function withConditions(rewriting: Tactic, prove: Tactic | undefined): Tactic {
  return prove ? thenEach(rewriting, (index) => (index === 0 ? idtac : prove)) : rewriting;
}

/** The conclusion comes first. Named hypotheses follow as they are written, and those of `*` from the newest. */
function inOrder(places: readonly Place[]): Place[] {
  const named = places.filter(({ hypothesis }) => hypothesis !== undefined);
  return [
    ...places.filter(({ hypothesis }) => hypothesis === undefined),
    ...(named[0]?.isImplied ? named.reverse() : named),
  ];
}

/** Every place that is named must be rewritten, and one at least of those that `*` stands for. */
function inPlaces(places: readonly Place[], rewrite: (place: Place) => Tactic): Tactic {
  if (places.length > 0 && !places.some(({ isImplied }) => isImplied)) return places.map(rewrite).reduce(thenFirst);
  return (goal) => {
    let goals = [goal];
    for (const place of places) {
      const [main, ...conditions] = goals;
      const subgoals = tentatively(goal, () => sequence(rewrite(place))(main));
      if (subgoals) goals = [...subgoals, ...conditions];
    }
    if (goals[0] === goal) throw new Refusal("Found nothing to rewrite, in any of the places.");
    return goals;
  };
}

function rewriteOnce(call: Phrase, item: Phrase): Tactic {
  const existentials = call.has("EXISTENTIALS");
  const rewrite = call.name === "setoid_rewrite" ? rewriteByRelation : rewriteAt;
  const entersBinders = call.name === "setoid_rewrite";
  const by = call.find("BY")?.tactic();
  const read = (goal: Goal): Lemma => readLemma(item.find("WITH") as Phrase, goal);
  const at = (place: Place, lemma: (goal: Goal) => Lemma): Tactic =>
    withLemma(lemma, existentials, ({ term, bindings }) => {
      const rule = { lemma: term, bindings, direction: directionOf(item) };
      const options = { existentials, entersBinders, occurrences: place.occurrences };
      return withConditions(rewrite(rule, place.hypothesis, options), by && complete(by));
    });
  return (goal) => {
    const places = inOrder(placesOf(call.find("IN"), goal));
    if (places.length === 1 && !places[0].isImplied) return at(places[0], read)(goal);
    const before = goal.workspace.state;
    const lemma = read(goal);
    // Each place fills the holes of the lemma in its own way.
    const hasHoles = holesOf(goal, termsOf(lemma)).length > 0;
    const isUsed = ({ hypothesis, isImplied }: Place): boolean =>
      isImplied && hypothesis !== undefined && mentionsVariable(goal, hypothesis, lemma.term);
    const others = places.filter((place) => !isUsed(place));
    if (hasHoles) goal.workspace.state = before;
    return inPlaces(others, (place) => at(place, hasHoles ? read : () => lemma))(goal);
  };
}

/** `n!` is exactly `n` times and `n?` at most. Without a number, they go on for as long as they can. */
function rewriteRepeatedly(call: Phrase, item: Phrase): Tactic {
  const once = rewriteOnce(call, item);
  const count = item.find("COUNT")?.at(0).integer();
  const isOptional = item.has("OPTIONAL");
  if (count !== undefined)
    return new Array<Tactic>(count).fill(isOptional ? optionally(once) : once).reduce(thenFirst, idtac);
  if (isOptional) return repeatOnFirst(once);
  return item.has("REPEATED") ? thenFirst(once, repeatOnFirst(once)) : once;
}

function readRewrite(call: Phrase): Tactic {
  return call
    .at(0)
    .children.map((item) => rewriteRepeatedly(call, item))
    .reduce(thenFirst);
}

/** Rewrites with a statement that is left as the last goal, unless it is among the hypotheses or `by` proves it. */
function replaceBy(
  call: Phrase,
  statement: Term,
  rewrite: (lemma: Term, place: Place) => Tactic,
  prove: Tactic,
): Tactic {
  return (goal) => {
    const name = freshHypothesisName(goal, "Heq");
    const steps = inOrder(placesOf(call.find("IN"), goal)).map((place) => rewrite(makeVariable(name), place));
    const [main, lemma] = cut(name, statement, "lemmaLast")(goal);
    return [...sequence(...steps, clear([name]))(main), ...sequence(prove)(lemma)];
  };
}

function proofOfReplacement(call: Phrase): Tactic {
  const by = call.find("BY")?.tactic();
  return by ? complete(by) : idtac;
}

function replace(call: Phrase): Tactic {
  return (goal) => {
    const old = call.at(0).judgment(goal, { allowHoles: true });
    const replacement = call.at(1).term(goal, { expected: old.type });
    const statement = roles.equality.type.term(
      goal,
      instantiate(goal, old.type),
      replacement,
      instantiate(goal, old.term),
    );
    const rewrite = (lemma: Term, { hypothesis, occurrences }: Place): Tactic =>
      optionally(rewriteAt({ lemma, bindings: [], direction: "backward" }, hypothesis, { occurrences }));
    return replaceBy(
      call,
      statement,
      rewrite,
      first(assumption, sequence(symmetry, assumption), proofOfReplacement(call)),
    )(goal);
  };
}

/** `replace -> t`: rewrites with the latest hypothesis that has `t` as the side to replace. */
function replaceByHypothesis(call: Phrase): Tactic {
  return (goal) => {
    const term = call.at(0).term(goal);
    const directions: Direction[] =
      call.has("FORWARD") || call.has("BACKWARD") ? [directionOf(call)] : ["forward", "backward"];
    const rules = hypotheses(goal).flatMap(({ name, type }): Rule[] => {
      const equation = readEquation(goal, type);
      const hasSide = (direction: Direction): boolean =>
        equation !== undefined &&
        isConvertible(goal.context, equation[direction === "forward" ? "left" : "right"], term);
      return directions.filter(hasSide).map((direction) => ({ lemma: makeVariable(name), bindings: [], direction }));
    });
    const rule = rules.at(-1);
    if (!rule) throw new Refusal(() => `No hypothesis is an equation about ${showTerm(goal, term)}.`);
    return inPlaces(inOrder(placesOf(call.find("IN"), goal)), (place) => rewriteAt(rule, place.hypothesis, place))(
      goal,
    );
  };
}

function defaultRelation(goal: Goal, carrier: Term): Term {
  const relation = newExistential(goal, arrow(carrier, arrow(carrier, PROP)));
  if (instanceOf(goal, relationRoles.DefaultRelation, carrier, relation)) return instantiate(goal, relation);
  throw new Refusal(() => `No relation is declared on ${showTerm(goal, carrier)}. Give one after "using relation".`);
}

function setoidReplace(call: Phrase): Tactic {
  return (goal) => {
    const old = call.at(0).term(goal);
    const carrier = normalTypeOf(goal, old);
    const expected = arrow(carrier, arrow(carrier, PROP));
    const relation = call.find("RELATION")?.at(0).term(goal, { expected }) ?? defaultRelation(goal, carrier);
    const statement = betaApply(relation, [old, call.at(1).term(goal, { expected: carrier })]);
    const rewrite = (lemma: Term, { hypothesis, occurrences }: Place): Tactic =>
      rewriteByRelation({ lemma, bindings: [], direction: "forward" }, hypothesis, {
        occurrences,
        entersBinders: true,
      });
    return replaceBy(call, statement, rewrite, proofOfReplacement(call))(goal);
  };
}

/** Each base is used until it changes nothing, and so is the whole list. The premises of a rule are left as goals. */
function autoRewrite(call: Phrase): Tactic {
  const afterStep = call.find("TACTIC")?.tactic() ?? idtac;
  const useRule = (rule: StoredRule, place: string | undefined): Tactic => {
    const prove = rule.premises && interpretTactic(rule.premises, { mark: rule });
    const rewriting = rewriteAt({ ...rule, bindings: [] }, place, { isFrozen: true });
    return repeatOnFirst(
      thenFirst(withConditions(rewriting, prove && (call.has("SOLVED") ? complete(prove) : prove)), afterStep),
    );
  };
  return (goal) => {
    const bases = call.at(0).children.map((name) => rulesOf(goal.workspace.state, name.identifier()));
    const at = ({ hypothesis }: Place): Tactic =>
      exhaustOnFirst(bases.map((rules) => exhaustOnFirst(rules.map((rule) => useRule(rule, hypothesis)))));
    return inOrder(placesOf(call.find("IN"), goal))
      .map(at)
      .reduce(
        thenFirst,
        idtac,
      )(goal);
  };
}

const exhaustOnFirst = (steps: readonly Tactic[]): Tactic => exhaust([steps.reduce(thenFirst, idtac)]);

function readCutRewrite(call: Phrase): Tactic {
  return (goal) => {
    const [statement, direction] = [call.at(0).type(goal), directionOf(call)];
    const name = call.find("HYPOTHESIS")?.at(0).hypothesis(goal);
    return (name === undefined ? cutRewrite(statement, direction) : cutRewriteIn(statement, direction, name))(goal);
  };
}

/** Takes the components out of the dependent pairs that the conclusion projects. */
const projectPairs: Tactic = (goal) => {
  const { pair, first: left, second: right } = roles.pair;
  const projected = (term: Term): Term => {
    const position = [left, right].findIndex((projection) => projection.match(goal, term, 3));
    const components = position < 0 ? undefined : pair.match(goal, spine(term).args[2], 4);
    return components?.[2 + position] ?? term;
  };
  return changeConclusion(
    transform(goal.conclusion, () => undefined, projected),
    { check: false },
  )(goal);
};

/** The sides may be dependent pairs, whose components are then replaced together. */
function readDependentRewrite(call: Phrase): Tactic {
  return (goal) => {
    const [proof, direction] = [call.at(0).term(goal), directionOf(call)];
    const statement = normalTypeOf(goal, proof);
    const name = call.find("HYPOTHESIS")?.at(0).hypothesis(goal);
    const rewriting = name === undefined ? cutRewrite(statement, direction) : cutRewriteIn(statement, direction, name);
    return thenEach(rewriting, (index) => (index === 0 ? projectPairs : exact(proof)))(goal);
  };
}

export const rewritingTactics: readonly TacticDefinition[] = [
  phraseTactic("rewrite", readRewrite),
  phraseTactic("setoid_rewrite", readRewrite),
  phraseTactic("replace", replace),
  phraseTactic("replace by hypothesis", replaceByHypothesis),
  phraseTactic("setoid_replace", setoidReplace),
  phraseTactic("autorewrite", autoRewrite),
  phraseTactic("cutrewrite", readCutRewrite),
  phraseTactic("dependent rewrite", readDependentRewrite),
  phraseTactic("f_equiv", () => fEquiv),
];
