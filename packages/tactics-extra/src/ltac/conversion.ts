// The tactics that replace a part of the goal by a convertible one.
import {
  changeConclusion,
  changeHypothesis,
  checkedType,
  type Goal,
  hypothesis,
  instantiate,
  patternOfTerm,
  Refusal,
  tentatively,
  type Reduction,
  reduce,
  type Scope,
  showTerm,
  type Tactic,
  type TacticDefinition,
  type Term,
} from "@bantam/sdk";
import {
  bindVariable,
  type ClausePlace,
  type NamedPattern,
  Phrase,
  phraseTactic,
  placesOf,
  rewriteInFocus,
  unify,
} from "@bantam/sdk/dialect";

type Conversion = (goal: Goal, term: Term, place: ClausePlace) => Term;

function convertAt(convert: Conversion, place: ClausePlace, check: boolean): Tactic {
  return (goal) => {
    if (place.hypothesis === undefined)
      return changeConclusion(convert(goal, goal.conclusion, place), { check: false })(goal);
    const { name, type, value } = hypothesis(goal, place.hypothesis);
    if (!value && place.part === "value") throw new Refusal(`${name} has no value.`);
    const changed = {
      name,
      value: value && place.part !== "type" ? convert(goal, value, place) : value,
      type: place.part === "value" ? type : convert(goal, type, place),
    };
    return changed.type === type && changed.value === value ? [goal] : changeHypothesis(changed, { check })(goal);
  };
}

/** `check` is for a conversion that may bring in a later hypothesis. */
function convertIn(clause: Phrase | undefined, convert: Conversion, check: boolean): Tactic {
  return (goal) => [
    placesOf(clause, goal).reduce((current, place) => convertAt(convert, place, check)(current)[0], goal),
  ];
}

/** The numbers of a clause count as those of the reduction's only target. */
function atOccurrences(reduction: Reduction, occurrences: readonly number[]): Reduction {
  if (occurrences.length === 0) return reduction;
  if (reduction.kind === "unfold" && reduction.targets.length === 1)
    return { kind: "unfold", targets: [{ ...reduction.targets[0], occurrences }] };
  if (reduction.kind === "pattern" && reduction.targets.length === 1)
    return { kind: "pattern", targets: [{ ...reduction.targets[0], occurrences }] };
  if ("focus" in reduction && reduction.focus) return { ...reduction, focus: { ...reduction.focus, occurrences } };
  throw new Refusal('This reduction takes no "at" in its clause.');
}

function reduceIn(call: Phrase): Tactic {
  return (goal) => {
    const reduction = call.at(0).reduction(goal);
    const expands = reduction.kind === "pattern" || reduction.kind === "fold";
    const convert: Conversion = (scope, term, { occurrences }) => {
      const reduced = reduce(scope, atOccurrences(reduction, occurrences), term);
      if (reduction.kind === "pattern") checkedType(scope, reduced);
      return reduced;
    };
    return convertIn(call.find("IN"), convert, expands)(goal);
  };
}

function convertible(scope: Scope, replacement: Term, term: Term): Term {
  if (unify(scope, replacement, term)) return instantiate(scope, replacement);
  throw new Refusal(() => `Not convertible: ${showTerm(scope, replacement)} and ${showTerm(scope, term)}.`);
}

function change(call: Phrase): Tactic {
  const convert: Conversion = (goal, term) => convertible(goal, call.at(0).term(goal, { allowHoles: true }), term);
  return convertIn(call.find("IN"), convert, true);
}

/** What `change … with` looks for. A term is typed, so that it gets its implicit arguments and coercions. */
function soughtPattern(goal: Goal, phrase: Phrase): NamedPattern {
  const written = phrase.pattern(goal);
  const term = written.names.length === 0 ? tentatively(goal, () => phrase.term(goal)) : undefined;
  return term ? { pattern: patternOfTerm(term), names: [] } : written;
}

function changeWith(call: Phrase): Tactic {
  const convert: Conversion = (goal, term, place) => {
    const { pattern, names } = soughtPattern(goal, call.at(0));
    const focus = { pattern, takesArguments: false, occurrences: call.find("AT")?.occurrences() ?? place.occurrences };
    return rewriteInFocus(goal, focus, term, (scope, subterm, values) => {
      const bindings = [...values].reduce((outer, [number, found]) => {
        const expression = { kind: "term", term: found, span: undefined } as const;
        return bindVariable(outer, names[number], { kind: "untyped", expression });
      }, call.variables);
      return convertible(scope, new Phrase(call.at(1).tree, bindings).term(scope, { allowHoles: true }), subterm);
    });
  };
  return convertIn(call.find("IN"), convert, true);
}

export const conversionTactics: readonly TacticDefinition[] = [
  phraseTactic("reduce", reduceIn),
  phraseTactic("change", change),
  phraseTactic("change_with", changeWith),
];
