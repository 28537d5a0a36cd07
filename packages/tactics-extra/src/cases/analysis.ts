// One step of case analysis on the conclusion.
import {
  apply,
  bareSpine,
  baseName,
  betaApply,
  equalTerms,
  lift,
  spine,
  type Binder,
  type Binding,
  Clause,
  clear,
  constructorsOf,
  findInductive,
  type Goal,
  hasExistentials,
  hypothesis,
  openExistentials,
  indexBinders,
  type InductiveInfo,
  type InductiveInstance,
  instantiate,
  lambdaOver,
  makeBound,
  makeCase,
  makeVariable,
  nameBinders,
  normalBetaIota,
  occursBound,
  predicateBinders,
  productOver,
  reduceToInductive,
  reduceToQuantifiedInductive,
  Refusal,
  type Scope,
  showTerm,
  sortFamilyOf,
  splitProducts,
  substituteInOrder,
  telescopeArguments,
  type Term,
} from "@bantam/sdk";
import { existentialDeclaration, newGoal, placeOf, proveFrom, replaceTerm } from "@bantam/sdk/dialect";
import { freshHypothesisName } from "@bantam/tactics-core/parts";
import { checkAbstraction } from "../context/abstraction.ts";
import { assumeConclusion, settle } from "../context/instances.ts";

/** The inductive type that a type reduces to. Its arguments stay folded as far as they can. */
export function instanceOf(scope: Scope, type: Term): InductiveInstance | undefined {
  const found = reduceToInductive(scope, instantiate(scope, type));
  // As a last resort, it looks behind the definitions that `Opaque` hides.
  if (!found) return findInductive(scope, type);
  const { inductive } = found;
  const { args } = bareSpine(found.type);
  return {
    inductive,
    parameters: args.slice(0, inductive.parameterCount),
    indices: args.slice(inductive.parameterCount),
  };
}

export function notInductive(goal: Goal, term: Term, type: Term): Refusal {
  return new Refusal(() => `Not an inductive product: ${showTerm(goal, term)} has type ${showTerm(goal, type)}.`);
}

/** A term applied to a meta for each premise that stands before its inductive type. */
export function clauseToEliminate(goal: Goal, term: Term, type: Term, bindings: readonly Binding[] = []): Clause {
  const found = reduceToQuantifiedInductive(goal, instantiate(goal, type));
  if (!found && !findInductive(goal, type)) throw notInductive(goal, term, type);
  return Clause.of(goal, term, found?.type.kind === "product" ? found.type : type).bind(bindings, "dependent");
}

export function expectElimination(goal: Goal, { name, eliminations }: InductiveInfo): void {
  if (eliminations.includes("Type")) return;
  const sort = sortFamilyOf(goal, goal.conclusion);
  if (!eliminations.includes(sort))
    throw new Refusal(`Case analysis on sort ${sort} is not allowed for the inductive type ${baseName(name)}.`);
}

/** The function that a goal such as `pattern` leaves applies to the terms. It shows which occurrences are meant. */
function shownPredicate({ conclusion }: Goal, terms: readonly Term[]): Term | undefined {
  const { head, args } = spine(conclusion);
  const start = args.length - terms.length;
  if (head.kind !== "lambda" || terms.length === 0 || start < 0) return undefined;
  return terms.every((term, position) => equalTerms(term, args[start + position]))
    ? apply(head, args.slice(0, start))
    : undefined;
}

/** The conclusion with a bound variable for each term, the last innermost. Where they overlap, the later term counts. */
export function abstractConclusion(goal: Goal, terms: readonly Term[]): Term {
  const variables = terms.map((_, position) => makeBound(terms.length - 1 - position));
  const shown = shownPredicate(goal, terms);
  if (shown) return betaApply(shown, variables);
  return terms.reduceRight((body, term, position) => replaceTerm(term, variables[position], body), goal.conclusion);
}

/** What a case analysis returns: `body`, under binders for the indices and, if it is dependent, for the subject. */
export interface Motive {
  readonly binders: readonly Binder[];
  readonly body: Term;
}

/** What each case must prove, with the constructor's arguments as its binders. */
export function caseStatements(goal: Goal, instance: InductiveInstance, { binders, body }: Motive): Motive[] {
  const isDependent = binders.length > instance.indices.length;
  return constructorsOf(instance).map((signature) => {
    if (!isDependent) return { binders: signature.binders, body: substituteInOrder(body, signature.indices) };
    const built = apply(signature.constructor, [...instance.parameters, ...telescopeArguments(signature.binders)]);
    return {
      binders: nameBinders(goal, signature.binders),
      body: substituteInOrder(body, [...signature.indices, built]),
    };
  });
}

/** Stands in the list of a hole's binders for one that is no hypothesis. */
export const UNNAMED = "_";

/** Proves the goal by a case analysis that is applied to `args`, and leaves a goal for each constructor. */
export function splitBy(
  goal: Goal,
  subject: Term,
  instance: InductiveInstance,
  motive: Motive,
  args: readonly Term[] = [],
): Goal[] {
  expectElimination(goal, instance.inductive);
  const statements = caseStatements(goal, instance, motive);
  const cases = statements.map(({ binders, body }) => newGoal(goal, normalBetaIota(goal, productOver(binders, body))));
  // A program may be unfolded later. Its branches then show the constructors' names, whatever the script chose.
  const keepsNames = motive.binders.length > instance.indices.length && sortFamilyOf(goal, goal.conclusion) !== "Prop";
  const bound = statements.map(({ binders }) => (keepsNames ? binders : []));
  const analysis = makeCase({
    inductive: instance.inductive.name,
    predicate: lambdaOver(motive.binders, motive.body),
    scrutinee: subject,
    branches: cases.map((each, index) =>
      lambdaOver(bound[index], apply(placeOf(each), telescopeArguments(bound[index]))),
    ),
  });
  return proveFrom(
    goal,
    apply(analysis, args),
    cases.map((each, index) => ({ goal: each, binds: bound[index].map(() => UNNAMED) })),
  );
}

/** Proofs are not, unless their type was not declared in `Prop` but only fell there, which its principle shows. */
function isUsuallyDependent({ context }: Scope, { name, family }: InductiveInfo): boolean {
  if (family !== "Prop") return true;
  const principle = context.environment.findConstant(`${name}_ind`);
  const last = principle && bareSpine(splitProducts(principle.type).body).args.at(-1);
  return last?.kind === "bound" && last.index === 0;
}

/** Whether a hole among the terms may come to mention a hypothesis, which makes an analysis of that one dependent. */
export function isWithinReachOfHole(goal: Goal, subject: Term, terms: readonly Term[]): boolean {
  if (subject.kind !== "variable") return false;
  const { type } = hypothesis(goal, subject.name);
  return terms.filter(hasExistentials).some((term) =>
    openExistentials(goal, term).some(({ id }) => {
      const known = existentialDeclaration(goal, id).context.variable(subject.name);
      return known !== undefined && equalTerms(instantiate(goal, known.type), type);
    }),
  );
}

/** `case`, for a term without premises. A dependent analysis names the constructors' arguments after their types. */
export function analyse(goal: Goal, subject: Term, instance: InductiveInstance, isForced = false): Goal[] {
  const terms = [...instance.indices, subject];
  const showsIndices = instance.inductive.family === "Prop" && shownPredicate(goal, instance.indices);
  const body = showsIndices ? lift(abstractConclusion(goal, instance.indices), 1) : abstractConclusion(goal, terms);
  const isDependent = isForced || occursBound(body, 0) || isUsuallyDependent(goal, instance.inductive);
  const motive = isDependent
    ? { binders: predicateBinders(goal, instance, true), body }
    : { binders: indexBinders(instance), body: substituteInOrder(body, [subject]) };
  if (body.range > 0)
    checkAbstraction(goal, lambdaOver(motive.binders, motive.body), isDependent ? terms : instance.indices);
  return splitBy(goal, subject, instance, motive);
}

export interface Analysis {
  readonly inductive: InductiveInfo;
  readonly cases: readonly Goal[];
  /** The premises of the term that was analysed. */
  readonly conditions: readonly Goal[];
}

/** `case`, for a settled clause. */
export function analyseClause(goal: Goal, clause: Clause): Analysis {
  const instance = instanceOf(goal, clause.conclusion);
  if (!instance) throw notInductive(goal, clause.term, clause.conclusion);
  const { inductive } = instance;
  if (clause.independentMetas().length === 0)
    return {
      inductive,
      cases: analyse(goal, clause.term, instance, isWithinReachOfHole(goal, clause.term, [goal.conclusion])),
      conditions: [],
    };
  const name = freshHypothesisName(goal, "_H");
  const { main, conditions } = assumeConclusion(goal, name, clause);
  return { inductive, conditions, cases: analyse(main, makeVariable(name), instance).flatMap(clear([name])) };
}

/** Analyses a hypothesis in the conclusion, and clears it. */
export function replaceByCases(goal: Goal, name: string): Analysis {
  const since = goal.workspace.freshNumber();
  const [subject, { type }] = [makeVariable(name), hypothesis(goal, name)];
  const instance = instanceOf(goal, type);
  const { inductive, cases, conditions } = instance
    ? { inductive: instance.inductive, cases: analyse(goal, subject, instance), conditions: [] }
    : analyseClause(goal, settle(goal, clauseToEliminate(goal, subject, type), since, true));
  return { inductive, cases: cases.flatMap(clear([name])), conditions: conditions.flatMap(clear([name])) };
}
