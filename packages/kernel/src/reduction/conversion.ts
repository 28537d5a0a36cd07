import type { Context } from "../context.ts";
import { equalTerms, sameNode } from "../equality.ts";
import { hasUniverses, type Sort, type Term } from "../term.ts";
import type { Constraint } from "../universes.ts";
import { Machine, type ReductionOptions } from "./machine.ts";
import { type Folded, freeBindings, type Guess, type NodeValue, type Thunk, type Value } from "./value.ts";

/** The pairs that are still to be compared. */
interface Goal {
  readonly left: Thunk;
  readonly right: Thunk;
  readonly cumulative: boolean;
  readonly next: Goal | undefined;
}

/** Two applications of one definition, whose arguments are being compared. If they differ, both are unfolded. */
interface Choice {
  readonly guess: Guess;
  readonly left: Folded;
  readonly right: Folded;
  readonly cumulative: boolean;
  readonly goals: Goal | undefined;
  readonly constraintCount: number;
}

function stillHolds(guess: Guess | undefined): boolean {
  for (let at = guess; at !== undefined; at = at.outer) if (at.failed) return false;
  return true;
}

class Comparison {
  readonly constraints: Constraint[] = [];
  private goals: Goal | undefined = undefined;
  private readonly choices: Choice[] = [];
  private nextLevel = 0;

  constructor(private readonly machine: Machine) {}

  run(left: Term, right: Term, cumulative: boolean): boolean {
    this.require(this.machine.delay(left, undefined), this.machine.delay(right, undefined), cumulative);
    while (this.goals !== undefined) {
      if (!this.step(this.goals) && !this.backtrack()) return false;
      while (this.choices.length > 0 && this.choices[this.choices.length - 1].goals === this.goals) this.choices.pop();
    }
    return true;
  }

  private require(left: Thunk, right: Thunk, cumulative: boolean): void {
    if (left !== right) this.goals = { left, right, cumulative, next: this.goals };
  }

  /** The first pair is compared first. */
  private requireAll(left: readonly Thunk[], right: readonly Thunk[]): void {
    for (let at = left.length - 1; at >= 0; at--) this.require(left[at], right[at], false);
  }

  private currentGuess(): Guess | undefined {
    return this.choices.length === 0 ? undefined : this.choices[this.choices.length - 1].guess;
  }

  private step({ left, right, cumulative, next }: Goal): boolean {
    this.goals = next;
    this.machine.tick();
    // Goals are met depth first, so a pair that comes again has been settled already.
    if (left.partner === right && stillHolds(left.guess)) return true;
    if (left.value === undefined && right.value === undefined && left.bindings === right.bindings) {
      if (areIdentical(left.term, right.term)) return true;
    }
    const leftValue = this.evaluate(left);
    const rightValue = this.evaluate(right);
    if (!cumulative) {
      left.partner = right;
      right.partner = left;
      left.guess = right.guess = this.currentGuess();
    }
    return this.compare(leftValue, rightValue, cumulative);
  }

  /**
   * Most thunks are compared once, and storing their values would keep whole trees from the garbage collector. So a
   * value is stored only at a second meeting, or when backtracking may come back to it.
   */
  private evaluate(thunk: Thunk): Value {
    const mayComeAgain = thunk.partner !== undefined || this.choices.length > 0;
    return mayComeAgain ? this.machine.force(thunk) : this.machine.peek(thunk);
  }

  private backtrack(): boolean {
    for (let choice = this.choices.pop(); choice !== undefined; choice = this.choices.pop()) {
      choice.guess.failed = true;
      choice.left.mismatch = choice.right;
      this.goals = choice.goals;
      this.constraints.length = choice.constraintCount;
      if (this.compare(choice.left, choice.right, choice.cumulative)) return true;
    }
    return false;
  }

  /** Compares the heads, unfolding the later definition first, and leaves the rest as goals. */
  private compare(left: Value, right: Value, cumulative: boolean): boolean {
    const { machine } = this;
    while (left !== right) {
      if (left.kind === "folded" && right.kind === "folded") {
        if (left.definition === right.definition && left.args.length === right.args.length && left.mismatch !== right) {
          this.tryArguments(left, right, cumulative);
          return true;
        }
        const order = left.definition.rank - right.definition.rank;
        if (order >= 0) left = machine.unfold(left);
        if (order <= 0) right = machine.unfold(right);
      } else if (left.kind === "folded") {
        left = machine.unfold(left);
      } else if (right.kind === "folded") {
        right = machine.unfold(right);
      } else {
        if (left.args.length !== right.args.length) return false;
        this.requireAll(left.args, right.args);
        if (left.kind !== "fresh" && right.kind !== "fresh") return this.compareNodes(left, right, cumulative);
        return left.kind === "fresh" && right.kind === "fresh" && left.level === right.level;
      }
    }
    return true;
  }

  private tryArguments(left: Folded, right: Folded, cumulative: boolean): void {
    const guess = { failed: false, outer: this.currentGuess() };
    const constraintCount = this.constraints.length;
    this.choices.push({ guess, left, right, cumulative, goals: this.goals, constraintCount });
    this.requireAll(left.args, right.args);
  }

  private compareNodes(left: NodeValue, right: NodeValue, cumulative: boolean): boolean {
    const a = left.term;
    const b = right.term;
    if (a.kind === "sort" && b.kind === "sort") return this.compareSorts(a.sort, b.sort, cumulative);
    if (!sameNode(a, b)) return false;
    if (left.kind === "constructor" || (a === b && freeBindings(left) === freeBindings(right))) return true;
    const lefts: Thunk[] = [];
    const rights: Thunk[] = [];
    const level = this.nextLevel;
    this.machine.open(left, level, (child) => lefts.push(child));
    this.machine.open(right, level, (child) => rights.push(child));
    // A node has more children than binders.
    this.nextLevel += lefts.length;
    if (a.kind === "product") {
      this.require(lefts[1], rights[1], cumulative);
      this.require(lefts[0], rights[0], false);
    } else {
      this.requireAll(lefts, rights);
    }
    return true;
  }

  /** Prop ≤ Type(i), Set ≤ Type(i), and Type(i) ≤ Type(j) when i ≤ j. */
  private compareSorts(a: Sort, b: Sort, cumulative: boolean): boolean {
    if (a.family !== "Type" || b.family !== "Type") return a.family === b.family || (cumulative && b.family === "Type");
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
  readonly #settled: { readonly a: Term; readonly b: Term; readonly cumulative: boolean }[] = [];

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
    if (settled.some((old) => old.cumulative === cumulative && areIdentical(old.a, a) && areIdentical(old.b, b))) {
      return NO_CONSTRAINTS;
    }
    const machine = new Machine(context, options, false);
    const comparison = new Comparison(machine);
    if (!comparison.run(a, b, cumulative)) return undefined;
    const { constraints } = comparison;
    if (machine.ranLong && !machine.usedContext && constraints.length === 0) settled.push({ a, b, cumulative });
    return constraints;
  }
}

/** βδιζ-convertibility, whatever the universe levels. */
export function isConvertible(context: Context, a: Term, b: Term, options?: ReductionOptions): boolean {
  return equalTerms(a, b) || Conversions.decide(context, a, b, false, options) !== undefined;
}

/** Convertibility up to the inclusion of sorts, whatever the universe levels. */
export function isSubtype(context: Context, a: Term, b: Term, options?: ReductionOptions): boolean {
  return equalTerms(a, b) || Conversions.decide(context, a, b, true, options) !== undefined;
}
