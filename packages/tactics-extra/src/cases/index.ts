import {
  type CommandDefinition,
  defineSlot,
  type OptionDefinition,
  type Goal,
  refreshGoal,
  Refusal,
  sequence,
  showTerm,
  type Tactic,
  type TacticDefinition,
  type Term,
  childAt,
  elaborateSort,
  elaborateType,
  expectString,
  isNode,
} from "@bantam/sdk";
import { type Phrase, phraseTactic, placesOf } from "@bantam/sdk/dialect";
import {
  declareInversionLemma,
  decompose,
  inductiveAtHead,
  invertUsing,
  isConjunction,
  isDisjunction,
  introsUntil,
  onLastHypothesis,
  onQuantified,
} from "@bantam/tactics-core/parts";
import { type OpenTerm, readOpenTerm } from "../context/instances.ts";
import { equationNaming, type Pattern, patternAfterAs, readPatterns } from "../context/pattern.ts";
import { compare, decideEquality } from "./decide.ts";
import { eliminateDependently } from "./dependent.ts";
import {
  caseInConclusion,
  caseWithEquation,
  eliminate,
  eliminateInConclusion,
  eliminateTogether,
  type Request,
} from "./induction.ts";
import {
  discriminate,
  discriminateAnywhere,
  injection,
  type OnEquation,
  onEquation,
  onNegatedEquation,
  simplifyEquation,
} from "./injection.ts";
import { including, type Inversion, invert } from "./inversion.ts";
import { namedSubject, onSubject } from "./subjects.ts";

// Each definition reads one node of the syntax tree, and leaves the work to its family's file.

function requestOf(call: Phrase, clause: Phrase, goal: Goal, method: "case" | "induction"): Request {
  const places = clause.find("IN") ?? call.find("IN");
  const principle = call.find("USING");
  return {
    method: principle ? readOpenTerm(goal, principle.at(0)) : method,
    names: patternAfterAs(clause),
    equation: equationNaming(clause),
    places: places && placesOf(places, goal),
    existentials: call.has("EVARS"),
  };
}

/** The terms of `induction a, b using principle` are all read first. */
function readTogether(call: Phrase, clauses: readonly Phrase[], terms: readonly Term[] = []): Tactic {
  const next = clauses.at(terms.length);
  if (next) return onSubject(next.at(0), ({ term }) => readTogether(call, clauses, [...terms, term]));
  return (goal) => {
    const request = requestOf(call, clauses.findLast((clause) => clause.has("AS")) ?? clauses[0], goal, "induction");
    if (typeof request.method === "string") throw new Refusal("A principle is needed after using.");
    return eliminateTogether(terms, request.method, request)(goal);
  };
}

/** Of several terms, only the first is eliminated by induction. */
function readElimination(call: Phrase, method: "case" | "induction"): Tactic {
  const clauses = call.at(0).children;
  if (clauses.length > 1 && call.has("USING")) return readTogether(call, clauses);
  const steps = clauses.map((clause, position) =>
    onSubject(
      clause.at(0),
      (subject) => (goal) => eliminate(subject, requestOf(call, clause, goal, position === 0 ? method : "case"))(goal),
    ),
  );
  return sequence(...steps);
}

/** With any clause, `case` is `destruct`. */
function readCase(call: Phrase): Tactic {
  const [clause, ...others] = call.at(0).children;
  if (others.length > 0 || clause.children.length > 1 || call.has("USING")) return readElimination(call, "case");
  return onSubject(clause.at(0), (subject) => caseInConclusion(subject, call.has("EVARS")));
}

function readElim(call: Phrase): Tactic {
  return (goal) => {
    const using = call.find("USING");
    const [written, principle] = [readOpenTerm(goal, call.at(0)), using && readOpenTerm(goal, using.at(0))];
    return eliminateInConclusion(written, principle, call.has("EVARS"))(refreshGoal(goal));
  };
}

/** `simple induction` and `simple destruct`. */
function onIntroduced(call: Phrase, use: (subject: OpenTerm) => Tactic): Tactic {
  const useLast = onLastHypothesis((name) => (goal) => use(namedSubject(goal, name))(goal));
  return sequence(introsUntil(call.at(0).identifierOrInteger()), useLast);
}

function onEquationOf(call: Phrase, use: OnEquation, otherwise = onNegatedEquation(use)): Tactic {
  const written = call.find("SUBJECT");
  return written ? onSubject(written, (subject) => onEquation(subject, call.has("EVARS"), use)) : otherwise;
}

const isInjectionStructural = defineSlot("structural injection", false);

export const injectionOption: OptionDefinition = {
  kind: "flag",
  name: "Structural Injection",
  description: "structural injection",
  slot: isInjectionStructural,
};

/** `as [= p q]` is `as p q`. */
function injectionNames(call: Phrase, { workspace }: Goal): readonly Pattern[] | undefined {
  const clause = call.find("AS");
  if (!clause) return workspace.get(isInjectionStructural) && !call.has("SIMPLE") ? [] : undefined;
  const patterns = readPatterns(clause);
  return patterns.length === 1 && patterns[0].kind === "injection" ? patterns[0].parts : patterns;
}

function onInverted(call: Phrase, target: Phrase, use: (name: string) => Tactic): Tactic {
  const others = call.find("INCLUDING")?.children.map((name) => name.identifier());
  return onQuantified(target.identifierOrInteger(), (name) => (others ? including(others, use(name)) : use(name)));
}

function readInversion(call: Phrase): Tactic {
  const treatment = call.at(0).string() as Inversion["treatment"];
  const dependent = call.find("DEPENDENT");
  return onInverted(call, call.at(1), (name) => (goal) => {
    const predicate = dependent?.children.at(0)?.term(goal);
    const dependency = predicate ? { predicate } : dependent ? "abstracted" : "none";
    return invert(name, { treatment, dependency, names: patternAfterAs(call) })(goal);
  });
}

function readDependent(call: Phrase, method: "case" | "induction"): Tactic {
  const namesIn = (node: string): string[] | undefined => call.find(node)?.children.map((name) => name.identifier());
  const [chosen, principle] = [namesIn("INCLUDING"), call.find("USING")];
  const generalizing = namesIn("GENERALIZING") ?? (method === "induction" && !chosen ? "variables" : []);
  return onQuantified(
    call.at(0).identifier(),
    (name) => (goal) =>
      eliminateDependently(name, {
        method: principle ? readOpenTerm(goal, principle.at(0)) : method,
        chosen,
        generalizing,
      })(goal),
  );
}

function readDecompose(call: Phrase): Tactic {
  return (goal) => {
    const names = call.children.slice(1).map((written) => {
      const reference = written.reference(goal);
      if (reference.kind === "inductive") return reference.name;
      throw new Refusal(`${showTerm(goal, reference)} is not an inductive type.`, written.span);
    });
    return decompose(
      (scope, type) => names.includes(inductiveAtHead(scope, type)?.name ?? ""),
      call.at(0).term(goal),
    )(goal);
  };
}

export const caseTactics: readonly TacticDefinition[] = [
  phraseTactic("destruct", (call) => readElimination(call, "case")),
  phraseTactic("induction", (call) => readElimination(call, "induction")),
  phraseTactic("case", readCase),
  phraseTactic("elim", readElim),
  phraseTactic("case_eq", (call) => (goal) => {
    const { term, type } = call.at(0).judgment(goal);
    return caseWithEquation(term, type)(goal);
  }),
  phraseTactic("simple_induction", (call) =>
    onIntroduced(call, (subject) => eliminateInConclusion(subject, undefined, false)),
  ),
  phraseTactic("simple_destruct", (call) => onIntroduced(call, (subject) => caseInConclusion(subject, false))),
  phraseTactic("dependent_induction", (call) => readDependent(call, "induction")),
  phraseTactic("dependent_destruction", (call) => readDependent(call, "case")),
  phraseTactic("decompose", readDecompose),
  phraseTactic("decompose_sum", (call) => (goal) => decompose(isDisjunction, call.at(0).term(goal))(goal)),
  phraseTactic("decompose_record", (call) => (goal) => decompose(isConjunction, call.at(0).term(goal))(goal)),
  phraseTactic("discriminate", (call) => onEquationOf(call, discriminate, discriminateAnywhere)),
  phraseTactic("simplify_eq", (call) => onEquationOf(call, simplifyEquation)),
  phraseTactic("injection", (call) => (goal) => onEquationOf(call, injection(injectionNames(call, goal)))(goal)),
  phraseTactic("inversion", readInversion),
  phraseTactic("inversion_using", (call) =>
    onInverted(call, call.at(0), (name) => (goal) => invertUsing(name, call.at(1).term(goal))(goal)),
  ),
  phraseTactic("decide_equality", () => decideEquality),
  phraseTactic("compare", (call) => (goal) => {
    const { term, type } = call.at(0).judgment(goal);
    return compare(term, call.at(1).term(goal, { expected: type }), type)(goal);
  }),
];

export const deriveInversion: CommandDefinition = {
  name: "DeriveInversion",
  run(workspace, node) {
    const scope = workspace.scope();
    const isDependent = node.children.some((child) => isNode(child, "DEPENDENT"));
    const request = {
      scope,
      statement: elaborateType(scope, childAt(node, 1)),
      sort: elaborateSort(scope, childAt(node, 2)),
      isDependent,
    };
    const treatment = expectString(childAt(node, 3)) === "Inversion" ? "full" : "clear";
    declareInversionLemma(childAt(node, 0), request, (name) =>
      invert(name, { treatment, dependency: isDependent ? "abstracted" : "none" }),
    );
  },
};
