import { privateCopy } from "../admission.ts";
import type { Context } from "../context.ts";
import { equalTerms, sameNode } from "../equality.ts";
import { isFamilyIncluded, type Logic } from "../logic.ts";
import { hasUniverses, type Sort, type Term } from "../term.ts";
import type { Constraint } from "../universes.ts";
import { Machine } from "./machine.ts";
import type { ReductionOptions } from "./preparation.ts";
import { share } from "./sharing.ts";
import {
  concatenate,
  Form,
  freeBindings,
  type Guess,
  type Meeting,
  makeCode,
  makeThunk,
  makeValue,
  Operation,
  prepend,
  Readers,
  type Thunk,
  type Thunks,
} from "./thunk.ts";

/** A list of pairs of thunks that are still to be compared: for subtyping if `cumulative`, else for conversion. */
interface Goal {
  readonly left: Thunk;
  readonly right: Thunk;
  readonly cumulative: boolean;
  next: Goal | undefined;
}

/** A point to backtrack to: two applications of one definition. If their arguments differ, both are unfolded. */
interface Choice {
  readonly guess: Guess;
  readonly left: Thunk;
  readonly right: Thunk;
  readonly cumulative: boolean;
  readonly goals: Goal | undefined;
  readonly constraintCount: number;
}

/** Whether what was compared under a guess still counts: neither it nor any guess around it has failed. */
function stillHolds(guess: Guess | undefined): boolean {
  let decisive = guess;
  while (decisive?.outcome === "succeeded") decisive = decisive.outer;
  if (guess?.outcome === "succeeded") guess.outer = decisive;
  return decisive?.outcome !== "failed";
}

const rankOf = ({ form, code }: Thunk): number => (form === Form.Normal ? -1 : code.number);

/** Whether two thunks are the same without any reduction. */
function areAlike(left: Thunk, right: Thunk): boolean {
  if (left.bindings !== right.bindings || left.args !== right.args) return false;
  if (left.code.operation === Operation.Empty || right.code.operation === Operation.Empty) return false;
  return (
    left.code === right.code ||
    (left.form === Form.Reducible && right.form === Form.Reducible && areIdentical(left.code.term, right.code.term))
  );
}

/** Two terms without loose indices that are convertible, whatever the context and the universes. */
type Equation = readonly [Term, Term];

function isAmong(equations: readonly Equation[], left: Thunk, right: Thunk): boolean {
  const a = left.code.term;
  const b = right.code.term;
  if (left.args !== undefined || right.args !== undefined || a.range > 0 || b.range > 0) return false;
  return equations.some(
    ([x, y]) => (areIdentical(x, a) && areIdentical(y, b)) || (areIdentical(x, b) && areIdentical(y, a)),
  );
}

class Comparison {
  readonly constraints: Constraint[] = [];
  /** Whether it has compared sorts of two families, such as `Prop` and `Set`, which logics treat differently. */
  usedInclusion = false;
  private goals: Goal | undefined = undefined;
  private readonly choices: Choice[] = [];
  private guess: Guess | undefined = undefined;
  private nextLevel = 0;

  constructor(
    private readonly machine: Machine,
    private readonly known: readonly Equation[],
    private readonly logic: Logic,
  ) {}

  run(left: Term, right: Term, cumulative: boolean): boolean {
    this.require(this.machine.delay(left, undefined), this.machine.delay(right, undefined), cumulative);
    while (this.goals !== undefined) {
      if (!this.step(this.goals) && !this.backtrack()) return false;
      while (this.guess !== undefined && this.choices[this.choices.length - 1].goals === this.goals) {
        this.settle("succeeded");
      }
    }
    return true;
  }

  private require(left: Thunk, right: Thunk, cumulative: boolean): void {
    if (left !== right) this.goals = { left, right, cumulative, next: this.goals };
  }

  /** Adds a goal for each pair of arguments, the first on top. Returns false, and adds none, if the lengths differ. */
  private requireAll(lefts: Thunks, rights: Thunks): boolean {
    let first = this.goals;
    let last: Goal | undefined;
    let left = lefts;
    let right = rights;
    for (; left !== undefined && right !== undefined; left = left.rest, right = right.rest) {
      if (left.first === right.first) continue;
      const goal = { left: left.first, right: right.first, cumulative: false, next: this.goals };
      if (last === undefined) first = goal;
      else last.next = goal;
      last = goal;
    }
    if (left !== right) return false;
    this.goals = first;
    return true;
  }

  private step({ left, right, cumulative, next }: Goal): boolean {
    this.goals = next;
    this.machine.tick();
    // Goals are met depth first, so a pair that comes again has been settled already.
    const met = left.note as Meeting | undefined;
    if (met !== undefined && (met.left === left ? met.right : met.left) === right && stillHolds(met.guess)) return true;
    if (areAlike(left, right) || (this.known.length > 0 && isAmong(this.known, left, right))) return true;
    const { guess } = this;
    if (guess !== undefined) {
      // If the guess fails, these thunks are needed again, so they must not be emptied.
      share(left);
      share(right);
    }
    if (!this.compare(left, right, cumulative)) return false;
    if (this.goals !== next && !cumulative && left.readers === Readers.Several && right.readers === Readers.Several) {
      left.note = right.note = { left, right, guess };
    }
    return true;
  }

  private settle(outcome: Guess["outcome"]): Choice {
    const choice = this.choices.pop() as Choice;
    choice.guess.outcome = outcome;
    this.guess = choice.guess.outer;
    return choice;
  }

  private backtrack(): boolean {
    const { machine } = this;
    while (this.guess !== undefined) {
      const { left, right, cumulative, goals, constraintCount } = this.settle("failed");
      this.goals = goals;
      this.constraints.length = constraintCount;
      if (this.compare(machine.unfold(left), machine.unfold(right), cumulative)) return true;
    }
    return false;
  }

  /** Compares the heads, unfolding the later definition first, and leaves the rest as goals. */
  private compare(left: Thunk, right: Thunk, cumulative: boolean): boolean {
    const { machine } = this;
    for (;;) {
      left = machine.force(left);
      right = machine.force(right);
      // One side may be a part of the other, and be reduced with it.
      left = machine.force(left);
      if (left === right) return true;
      if (left.form === Form.Normal && right.form === Form.Normal) {
        const agree = this.compareNormal(left, right, cumulative);
        machine.finishReading(left);
        machine.finishReading(right);
        return agree;
      }
      if (left.code === right.code && this.tryArguments(left, right, cumulative)) return true;
      const order = rankOf(left) - rankOf(right);
      if (order >= 0) left = machine.unfold(left);
      if (order <= 0) right = machine.unfold(right);
    }
  }

  private tryArguments(left: Thunk, right: Thunk, cumulative: boolean): boolean {
    const { goals } = this;
    if (!this.requireAll(left.args, right.args)) return false;
    if (this.goals === goals) return true;
    const guess: Guess = { outcome: "open", outer: this.guess };
    this.guess = guess;
    this.choices.push({ guess, left, right, cumulative, goals, constraintCount: this.constraints.length });
    return true;
  }

  /** η: an abstraction is compared with any other term by applying both to a new variable. */
  private requireOnVariable(left: Thunk, right: Thunk): true {
    const variable = prepend(makeValue(makeCode(Operation.Fresh, left.code.term, this.nextLevel++)), undefined);
    const applied = ({ code, bindings, args }: Thunk): Thunk =>
      makeThunk(code, bindings, concatenate(args, variable), Readers.One);
    this.require(applied(left), applied(right), false);
    return true;
  }

  private compareNormal(left: Thunk, right: Thunk, cumulative: boolean): boolean {
    if (this.logic.eta && (left.code.operation === Operation.Lambda) !== (right.code.operation === Operation.Lambda))
      return this.requireOnVariable(left, right);
    if (!this.requireAll(left.args, right.args)) return false;
    const { operation, number, term: a } = left.code;
    if (operation !== right.code.operation) return false;
    if (operation === Operation.Fresh) return number === right.code.number;
    const b = right.code.term;
    if (operation === Operation.Constructor) return a === b || sameNode(a, b);
    if (a.kind === "sort" && b.kind === "sort") return this.compareSorts(a.sort, b.sort, cumulative);
    if (!sameNode(a, b)) return false;
    if (a === b && freeBindings(left) === freeBindings(right)) return true;
    const lefts: Thunk[] = [];
    const rights: Thunk[] = [];
    const level = this.nextLevel;
    this.machine.open(left, level, (child) => lefts.push(child));
    this.machine.open(right, level, (child) => rights.push(child));
    // A node has more children than binders.
    this.nextLevel += lefts.length;
    for (let at = lefts.length - 1; at >= 0; at--) {
      this.require(lefts[at], rights[at], cumulative && a.kind === "product" && at === 1);
    }
    return true;
  }

  /** Prop ≤ Type(i), Set ≤ Type(i), Type(i) ≤ Type(j) when i ≤ j, and in some logics Prop ≤ Set. */
  private compareSorts(a: Sort, b: Sort, cumulative: boolean): boolean {
    if (a.family !== b.family) this.usedInclusion = true;
    if (a.family !== "Type" || b.family !== "Type")
      return cumulative ? isFamilyIncluded(this.logic, a.family, b.family) : a.family === b.family;
    this.constraints.push({ lower: a.universe, upper: b.universe, strict: false });
    if (!cumulative) this.constraints.push({ lower: b.universe, upper: a.universe, strict: false });
    return true;
  }
}

/** Equal terms that hold no universe level, or one and the same term. */
function areIdentical(a: Term, b: Term): boolean {
  return a === b || (a.hash === b.hash && !hasUniverses(a) && equalTerms(a, b));
}

const NO_CONSTRAINTS: readonly Constraint[] = [];

/**
 * The long conversions that have succeeded in one environment, whatever the context and the universes. A proof by
 * computation meets its conversion twice: when it is elaborated, and when it is declared.
 */
export class Conversions {
  readonly #settled: Equation[] = [];

  /** The constraints on levels under which a ≤ b (or a = b, if not `cumulative`); undefined if none will do. */
  static decide(
    context: Context,
    a: Term,
    b: Term,
    cumulative: boolean,
    options?: ReductionOptions,
  ): readonly Constraint[] | undefined {
    if (areIdentical(a, b)) return NO_CONSTRAINTS;
    const settled = options === undefined ? context.environment.conversions.#settled : [];
    const machine = new Machine(context, options, false);
    const comparison = new Comparison(machine, settled, context.environment.logic);
    if (!comparison.run(a, b, cumulative)) return undefined;
    const { constraints } = comparison;
    const isGeneral = !machine.usedContext && !comparison.usedInclusion && constraints.length === 0;
    if (machine.ranLong && isGeneral && a.range === 0 && b.range === 0) {
      const [left, right] = [privateCopy(a), privateCopy(b)];
      if (left !== undefined && right !== undefined) settled.push([left, right]);
    }
    return constraints;
  }
}

/** Whether two terms are βδιζ-convertible, whatever the universe levels. In a tactic, `context` is `goal.context`. */
export function isConvertible(context: Context, a: Term, b: Term, options?: ReductionOptions): boolean {
  return equalTerms(a, b) || Conversions.decide(context, a, b, false, options) !== undefined;
}

/** Whether `a` is convertible to `b` up to the inclusion of sorts, whatever the universe levels. */
export function isSubtype(context: Context, a: Term, b: Term, options?: ReductionOptions): boolean {
  return equalTerms(a, b) || Conversions.decide(context, a, b, true, options) !== undefined;
}
