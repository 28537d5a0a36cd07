import {
  type Arguments,
  clear,
  clearBody,
  cofix,
  currentProofName,
  fix,
  idtac,
  makeVariable,
  move,
  Refusal,
  refreshGoal,
  rename,
  sequence,
  showTerm,
  type Tactic,
  type TacticDefinition,
  type Term,
} from "@bantam/sdk";
import { abstractProof } from "./abstract.ts";
import { applyTheorem, eapply, lapply } from "./apply.ts";
import { inductiveAtHead, isConjunction, isDisjunction } from "./connectives.ts";
import { anyConstructor, constructorTactic, left, right, split } from "./constructor.ts";
import { absurd, contradiction } from "./contradiction.ts";
import { change, type Place, reduceAt } from "./conversion.ts";
import { assertFormula, cutFormula, specialize } from "./cut.ts";
import { decompose } from "./decompose.ts";
import { doubleInduction } from "./double-induction.ts";
import { caseAnalysis, elim, elimType, elimUsing } from "./elimination.ts";
import { reflexivity, symmetry, transitivity } from "./equivalence.ts";
import { assumption, exactProof, exactUnifying } from "./exact.ts";
import { generalize, generalizeDependent } from "./generalize.ts";
import { isHypothesis } from "./hypotheses.ts";
import { eliminateQuantified, induction, newInduction } from "./induction.ts";
import { instantiateExistential } from "./instantiate.ts";
import { exposingProduct, introFresh, introNamed, introReducing, intros, introsUntil, onQuantified } from "./intro.ts";
import { introsPattern } from "./intro-pattern.ts";
import { everywhere, nameTerm } from "./let-tactic.ts";

// Each definition reads the arguments of one node of the syntax tree, and leaves the work to its family's file.

/** A tactic on the term at `index`, whose refusal starts by saying what was tried: "Cannot apply H." */
function onTerm(verb: string, use: (term: Term, args: Arguments) => Tactic, index = 0): TacticDefinition["run"] {
  return (args) => (goal) => {
    const term = args.term(index);
    return goal.workspace.attempt(
      () => use(term, args)(goal),
      (cause) => {
        throw new Refusal(() => `Cannot ${verb} ${showTerm(goal, term)}.\n${cause.message}`, cause.span);
      },
    );
  };
}

function nameOrRank(args: Arguments): string | number {
  return args.kind(0) === "integer" ? args.integer(0) : args.identifier(0);
}

function optionalName(args: Arguments, index: number): string | undefined {
  return index < args.length ? args.identifier(index) : undefined;
}

function namesAt(args: Arguments, index: number): string[] {
  return args.locations(index).map(({ name }) => name);
}

function proofName({ goal }: Arguments): string {
  return currentProofName(goal.workspace.state) ?? "Unnamed_thm";
}

/** Runs a conversion on each hypothesis that follows `in`, or else on the conclusion. */
function atPlaces(args: Arguments, convert: (place: Place) => Tactic): Tactic {
  const steps = args.locations(1).map(({ name, typeOnly }) => convert({ name, part: typeOnly ? "type" : "value" }));
  return steps.length === 0 ? convert(undefined) : sequence(idtac, ...steps);
}

function readIntroAfter(args: Arguments): Tactic {
  const before = args.identifier(args.length - 1);
  return exposingProduct(args.length === 1 ? introFresh({ before }) : introNamed(args.identifier(0), before));
}

function readSpecialize(args: Arguments): Tactic {
  const count = args.kind(0) === "integer" ? args.integer(0) : undefined;
  const index = count === undefined ? 0 : 1;
  return onTerm("specialize", (term) => specialize(term, args.bindings(index + 1), count), index)(args);
}

function readElim(term: Term, args: Arguments): Tactic {
  if (args.length <= 2) return elim(term, args.bindings(1));
  return elimUsing(term, args.bindings(1), args.term(2), args.bindings(3));
}

function readNewInduction(args: Arguments, method: "induction" | "case"): Tactic {
  if (args.kind(0) !== "integer" && args.kind(0) !== "identifier") return newInduction(args.term(0), method);
  return onQuantified(
    nameOrRank(args),
    (name) => (goal) => newInduction(isHypothesis(goal, name) ? makeVariable(name) : args.term(0), method)(goal),
  );
}

function readDecompose(term: Term, args: Arguments): Tactic {
  const names = args.from(1, (index) => {
    const reference = args.reference(index);
    if (reference.kind === "inductive") return reference.name;
    throw new Refusal(`${showTerm(args.goal, reference)} is not an inductive type.`);
  });
  return decompose((scope, type) => names.includes(inductiveAtHead(scope, type)?.name ?? ""), term);
}

function readFix(args: Arguments): Tactic {
  if (args.length === 1) return fix(proofName(args), args.integer(0));
  const others = args.from(2, (index) => {
    const { name, position = 1, type } = args.recursiveFunction(index);
    return { name, position, type };
  });
  return fix(args.identifier(0), args.integer(1), others);
}

function readCofix(args: Arguments): Tactic {
  const others = args.from(1, (index) => args.recursiveFunction(index));
  return cofix(optionalName(args, 0) ?? proofName(args), others);
}

function readAbstract(args: Arguments): Tactic {
  const name = args.length > 1 ? args.identifier(0) : `${proofName(args)}_subproof`;
  return abstractProof(name, args.tactic(args.length - 1));
}

const contextTactics: readonly TacticDefinition[] = [
  { name: "Clear", run: (args) => clear(namesAt(args, 0)) },
  { name: "ClearBody", run: (args) => clearBody(namesAt(args, 0)) },
  { name: "MoveDep", run: (args) => move(args.identifier(0), args.identifier(1), { withDependents: true }) },
  { name: "Move", run: (args) => move(args.identifier(0), args.identifier(1), { withDependents: false }) },
  { name: "Rename", run: (args) => rename(args.identifier(0), args.identifier(1)) },
  {
    name: "Intro",
    run: (args) => (args.length === 0 ? introReducing : exposingProduct(introNamed(args.identifier(0)))),
  },
  { name: "IntroMove", run: readIntroAfter },
  { name: "Intros", run: (args) => (args.length === 0 ? intros : introsPattern(args.introPattern(0))) },
  { name: "IntrosUntil", run: (args) => introsUntil(nameOrRank(args)) },
  { name: "LetTac", run: (args) => nameTerm(args.identifier(0), args.term(1), args.occurrences(2)) },
  { name: "Forward", run: (args) => nameTerm(args.identifier(1), args.term(0), everywhere, "assumption") },
  { name: "TrueCut", run: (args) => assertFormula(args.term(0), optionalName(args, 1)) },
  { name: "Cut", run: (args) => cutFormula(args.term(0)) },
  { name: "Specialize", run: readSpecialize },
  { name: "Generalize", run: (args) => generalize(args.from(0, (index) => args.term(index))) },
  { name: "GeneralizeDep", run: onTerm("generalize", generalizeDependent) },
];

const applicationTactics: readonly TacticDefinition[] = [
  { name: "Exact", run: (args) => exactProof(args.term(0)) },
  { name: "EExact", run: (args) => exactUnifying(args.term(0)) },
  { name: "Assumption", run: () => assumption },
  { name: "Apply", run: onTerm("apply", (term, args) => applyTheorem(term, args.bindings(1))) },
  { name: "EApplyWithBindings", run: onTerm("apply", (term, args) => eapply(term, args.bindings(1))) },
  { name: "CutAndApply", run: onTerm("apply", lapply) },
  { name: "Instantiate", run: (args) => instantiateExistential(args.integer(0), args.term(1)) },
  { name: "NormEvars", run: () => (goal) => [refreshGoal(goal)] },
  { name: "Absurd", run: (args) => absurd(args.term(0)) },
  { name: "Contradiction", run: () => contradiction },
  { name: "Change", run: (args) => atPlaces(args, (place) => change(args.term(0), place)) },
  { name: "Reduce", run: (args) => atPlaces(args, (place) => reduceAt(args.reduction(0), place)) },
  { name: "Reflexivity", run: () => reflexivity },
  { name: "Symmetry", run: () => symmetry },
  { name: "Transitivity", run: (args) => transitivity(args.term(0)) },
  { name: "ABSTRACT", run: readAbstract },
];

const inductiveTactics: readonly TacticDefinition[] = [
  {
    name: "Constructor",
    run: (args) => (args.length === 0 ? anyConstructor : constructorTactic(args.integer(0), args.bindings(1))),
  },
  { name: "Split", run: (args) => split(args.bindings(0)) },
  { name: "Left", run: (args) => left(args.bindings(0)) },
  { name: "Right", run: (args) => right(args.bindings(0)) },
  { name: "Elim", run: onTerm("eliminate", readElim) },
  { name: "OldElim", run: onTerm("eliminate", readElim) },
  { name: "Case", run: onTerm("reason by cases on", (term, args) => caseAnalysis(term, args.bindings(1))) },
  { name: "ElimType", run: onTerm("eliminate the type", (type) => elimType(type)) },
  { name: "CaseType", run: onTerm("reason by cases on the type", (type) => elimType(type, "case")) },
  { name: "Induction", run: (args) => induction(nameOrRank(args)) },
  { name: "Destruct", run: (args) => eliminateQuantified(nameOrRank(args), caseAnalysis) },
  { name: "NewInduction", run: (args) => readNewInduction(args, "induction") },
  { name: "NewDestruct", run: (args) => readNewInduction(args, "case") },
  { name: "DoubleInd", run: (args) => doubleInduction(args.integer(0), args.integer(1)) },
  { name: "DecomposeThese", run: onTerm("decompose", readDecompose) },
  { name: "DecomposeAnd", run: onTerm("decompose", (term) => decompose(isConjunction, term)) },
  { name: "DecomposeOr", run: onTerm("decompose", (term) => decompose(isDisjunction, term)) },
  { name: "Fix", run: readFix },
  { name: "Cofix", run: readCofix },
];

export const basicTactics: readonly TacticDefinition[] = [
  ...contextTactics,
  ...applicationTactics,
  ...inductiveTactics,
];
