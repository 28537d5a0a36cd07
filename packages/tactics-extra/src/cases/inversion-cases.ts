// The case analysis of an inversion. Most constructors are ruled out by the indices as they are written. Those get no
// goal: the analysis first asks for some tests on the indices, which hold of the hypothesis's and compute to `False` there.
import {
  apply,
  arrow,
  type Constructor,
  equalTerms,
  type Goal,
  type InductiveInstance,
  lambdaOver,
  lift,
  makeBound,
  makeCase,
  makeVariable,
  nameBinders,
  normalBetaIota,
  productOver,
  PROP,
  roles,
  sortFamilyOf,
  substituteInOrder,
  telescopeArguments,
  type Term,
} from "@bantam/sdk";
import { newGoal, placeOf, proveFrom, type Subgoal } from "@bantam/sdk/dialect";
import {
  type Dependency,
  equateIndices,
  type Equation,
  motiveOf,
  type Path,
  readConstruction,
  Selector,
  statementOf,
} from "@bantam/tactics-core/parts";
import { caseStatements, expectElimination, type Motive, splitBy, UNNAMED } from "./analysis.ts";

const { logic } = roles;

/** A place in an index, where the hypothesis has `constructor`. */
interface Spot {
  readonly index: number;
  readonly path: Path | undefined;
  readonly constructor: Constructor;
  readonly key: string;
}

/**
 * The first place where a constructor's indices are written with another constructor than the hypothesis's. The search
 * ends at an equation that would rewrite a constructor away, since that may undo a later clash.
 */
function findClash(goal: Goal, stated: readonly Term[], actual: readonly Term[]): Spot | undefined {
  for (const [index, whole] of actual.entries()) {
    const pending: [Path | undefined, string, Term, Term][] = [[undefined, `${index}`, stated[index], whole]];
    let mayUndo = false;
    for (let next = pending.pop(); next; next = pending.pop()) {
      const [path, key, theirs, ours] = next;
      const built = readConstruction(goal, ours);
      if (!built || goal.context.environment.inductive(built.constructor.inductive).family === "Prop") continue;
      const other = readConstruction(goal, theirs);
      if (!other) mayUndo ||= theirs.kind !== "bound" && theirs.kind !== "variable";
      else if (!equalTerms(other.constructor, built.constructor))
        return { index, path, constructor: built.constructor, key };
      else
        for (let position = built.args.length - 1; position >= 0; position--)
          pending.push([
            { ...built, outer: path, position },
            `${key}.${position}`,
            other.args[position],
            built.args[position],
          ]);
    }
    if (mayUndo) return undefined;
  }
  return undefined;
}

/** The predicate that is `True` of the terms that have the hypothesis's constructor at a spot, if it is easily written. */
function testAt(goal: Goal, { type, left, right }: Equation, { path, constructor }: Spot): Term | undefined {
  if (left.kind !== "bound") return undefined;
  const selector = new Selector(goal, type, right, path);
  selector.enter(constructor);
  if (!selector.entersOnlySimpleTypes) return undefined;
  return selector.finish({ found: logic.True.term(goal), otherwise: logic.False.term(goal), type: PROP });
}

interface Test {
  readonly index: number;
  readonly predicate: Term;
  readonly domain: Term;
}

/** The tests, and for each constructor the one that rules it out. */
function planTests(
  goal: Goal,
  instance: InductiveInstance,
  equations: readonly Equation[],
): { tests: Test[]; failed: (number | undefined)[] } {
  const tests: Test[] = [];
  const byKey = new Map<string, number | undefined>();
  const failed = instance.inductive.constructors.map(({ indices, arguments: binders }) => {
    const stated = indices.map((index) => substituteInOrder(index, instance.parameters, binders.length));
    const spot = findClash(goal, stated, instance.indices);
    if (spot && !byKey.has(spot.key)) {
      const equation = equations[spot.index];
      const predicate = goal.workspace.attempt(
        () => testAt(goal, equation, spot),
        () => undefined,
      );
      byKey.set(spot.key, predicate && tests.push({ index: spot.index, predicate, domain: equation.type }) - 1);
    }
    return spot && byKey.get(spot.key);
  });
  return { tests, failed };
}

/**
 * `let tests… in let R := motive in match H return tests… -> R indices with … end I…`, where each case that is left is a
 * subgoal applied to the constructor's arguments.
 */
function filteredAnalysis(
  goal: Goal,
  subject: Term,
  instance: InductiveInstance,
  motive: Motive,
  { tests, failed }: ReturnType<typeof planTests>,
): { term: Term; cases: (Subgoal | undefined)[] } {
  const definitions = [
    ...tests.map(({ predicate, domain }) => ({ name: "D", value: predicate, type: arrow(domain, PROP) })),
    { name: "R", value: lambdaOver(motive.binders, motive.body), type: productOver(motive.binders, PROP) },
  ];
  /** The tests from the one at `from` on, and then `R`, for arguments that lie under `depth` binders inside the definitions. */
  const demanded = (args: readonly Term[], depth: number, from = 0): Term =>
    tests.reduceRight(
      (rest, { index }, rank) =>
        rank < from ? rest : arrow(apply(makeBound(depth + tests.length - rank), [args[index]]), rest),
      apply(makeBound(depth), args),
    );
  // A motive that is a list of its own variables yields, in each case, the arguments that the real one gets.
  const listing = { binders: motive.binders, body: apply(PROP, telescopeArguments(motive.binders)) };
  const cases: (Subgoal | undefined)[] = [];
  const branches = caseStatements(goal, instance, listing).map(({ binders, body }, position) => {
    const args = body.kind === "application" ? body.args : [];
    const passed = failed[position];
    const premises = tests.slice(0, passed ?? tests.length).map(({ index }, rank) => ({
      name: undefined,
      type: lift(apply(makeBound(binders.length + tests.length - rank), [args[index]]), rank),
    }));
    if (passed !== undefined) {
      cases.push(undefined);
      const predicate = lift(demanded(args, binders.length, passed + 1), passed + 1);
      const absurd = makeCase({
        inductive: logic.False.inductive(goal).name,
        predicate,
        scrutinee: makeBound(0),
        branches: [],
      });
      return lambdaOver([...binders, ...premises, { name: undefined, type: logic.False.term(goal) }], absurd);
    }
    const left = newGoal(goal, normalBetaIota(goal, productOver(binders, substituteInOrder(motive.body, args))));
    cases.push({ goal: left, binds: [...definitions, ...binders, ...premises].map(() => UNNAMED) });
    return lambdaOver([...binders, ...premises], apply(placeOf(left), telescopeArguments(binders, premises.length)));
  });
  const predicate = lambdaOver(motive.binders, demanded(telescopeArguments(motive.binders), motive.binders.length));
  const analysis = makeCase({ inductive: instance.inductive.name, predicate, scrutinee: subject, branches });
  return {
    term: lambdaOver(
      definitions,
      apply(
        analysis,
        tests.map(() => logic.I.term(goal)),
      ),
    ),
    cases,
  };
}

/**
 * Analyses a hypothesis so as to remember its indices. The goal of a constructor is `forall arguments, its indices = the
 * hypothesis's -> conclusion`. With `prunes`, one whose equations are plainly absurd has none.
 */
export function casesWithEquations(
  goal: Goal,
  name: string,
  instance: InductiveInstance,
  dependency: Dependency,
  prunes: boolean,
): (Goal | undefined)[] {
  expectElimination(goal, instance.inductive);
  const subject = { name, instance, sort: sortFamilyOf(goal, goal.conclusion) };
  const { binders, body } = motiveOf(goal, subject, dependency);
  const equations = equateIndices(goal, subject, binders);
  const motive = {
    binders: nameBinders(goal, binders),
    body: equations.reduceRight((rest, equation) => arrow(statementOf(goal, equation), rest), body),
  };
  const reflexive = equations.map(({ equality, type, right }) => equality.refl.term(goal, type, right));
  const plan = prunes && subject.sort === "Prop" ? planTests(goal, instance, equations) : undefined;
  if (!plan || plan.tests.length === 0) return splitBy(goal, makeVariable(name), instance, motive, reflexive);
  const { term, cases } = filteredAnalysis(goal, makeVariable(name), instance, motive, plan);
  proveFrom(
    goal,
    apply(term, reflexive),
    cases.flatMap((each) => each ?? []),
  );
  return cases.map((each) => each?.goal);
}
