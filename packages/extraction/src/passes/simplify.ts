// Reductions that neither lose sharing nor move work out of a branch.
import {
  applied,
  type Branch,
  countUses,
  type Expression,
  functionOf,
  isAtom,
  mapParts,
  mapTails,
  mentions,
  type Of,
  sizeOf,
  tailsOf,
  use,
  type Variable,
} from "../expressions.ts";
import { optimizes } from "../settings.ts";
import type { Catalogue } from "../translation/catalogue.ts";
import { adjustParameters } from "./recursion.ts";
import { isOnlyApplied, isSame, mostUses, rebuildsSubject } from "./usage.ts";

const MOST_ROUNDS = 4;
/** The size of an expression that may be copied. */
const SMALL = 8;
/** A larger call or construction keeps its name: neither readers nor compilers like deep nesting. */
const LARGEST_NESTED = 80;

/** The variables that enclosing branches have matched. */
interface Known {
  readonly variable: Variable;
  readonly value: Of<"construct">;
  readonly outer: Known | undefined;
}

type Substitution = Map<Variable, Expression>;

const isClosure = (value: Expression): boolean =>
  value.kind === "function" ||
  (value.kind === "fix" &&
    value.body.kind === "variable" &&
    value.bindings.every((binding) => isClosure(binding.value)));

/** Whether putting the value at each use of the variable does no more work, and adds little code. */
function isWorthSubstituting(variable: Variable, value: Expression, body: Expression, isLazy: boolean): boolean {
  const isSingle = countUses(body, variable) === 1;
  if (isClosure(value)) return isSingle || (sizeOf(value) <= SMALL && isOnlyApplied(body, variable));
  if (value.kind === "construct" && value.args.every(isAtom) && isSingle && !isLazy) return true;
  if ((value.kind === "call" || value.kind === "construct") && sizeOf(value) > LARGEST_NESTED) return false;
  const isShortCall = value.kind === "apply" && [value.head, ...value.args].every(isAtom);
  if (mostUses(body, variable) <= 1) return isSingle || isShortCall;
  // An induction hypothesis that is a function: the recursive call only lacks some arguments.
  return (
    isShortCall &&
    value.head.kind === "variable" &&
    value.head.variable.isRecursive === true &&
    isOnlyApplied(body, variable)
  );
}

export class Simplifier {
  private readonly isThorough: boolean;

  constructor(
    private readonly catalogue: Catalogue,
    /** The body, as a function, of a constant that is to be inlined. */
    private readonly replacement: (name: string) => Expression | undefined,
  ) {
    this.isThorough = catalogue.settings.state.get(optimizes);
  }

  run(expression: Expression): Expression {
    let current = this.again(expression, undefined);
    for (let [round, size] = [1, 0]; round < MOST_ROUNDS && size !== sizeOf(current); round++) {
      size = sizeOf(current);
      current = this.again(current, undefined);
    }
    return current;
  }

  private again(expression: Expression, known: Known | undefined): Expression {
    return this.simplify(expression, new Map(), known);
  }

  /** Every binder of the result is new, so an expression may be copied by simplifying it twice. */
  private simplify(expression: Expression, substitution: Substitution, known: Known | undefined): Expression {
    this.catalogue.scope.workspace.poll();
    const inside = (part: Expression): Expression => this.simplify(part, substitution, known);
    const renew = (variable: Variable): Variable => {
      const renewed = { ...variable };
      substitution.set(variable, use(renewed));
      return renewed;
    };
    switch (expression.kind) {
      case "variable": {
        const value = substitution.get(expression.variable) ?? expression;
        return isAtom(value) ? value : this.again(value, known);
      }
      case "function":
        return { kind: "function", parameter: renew(expression.parameter), body: inside(expression.body) };
      case "apply":
        return this.apply(inside(expression.head), expression.args.map(inside), known);
      case "call": {
        const [body, args] = [this.replacement(expression.name), expression.args.map(inside)];
        return body ? this.apply(this.again(body, known), args, known) : { ...expression, args };
      }
      case "let": {
        const value = inside(expression.value);
        if (!this.isFree(value)) return this.bind(renew(expression.variable), value, inside(expression.body), known);
        substitution.set(expression.variable, value);
        return inside(expression.body);
      }
      case "match":
        return this.match(expression, inside(expression.subject), known, ({ fields, body }, learn) => {
          const renewed = fields.map(renew);
          return { fields: renewed, body: this.simplify(body, substitution, learn(renewed)) };
        });
      case "fix": {
        const variables = expression.bindings.map(({ variable }) => renew(variable));
        const bindings = expression.bindings.map(({ value }, at) => ({
          variable: variables[at],
          value: inside(value),
        }));
        return this.fixpoint({ kind: "fix", bindings, body: inside(expression.body) }, known);
      }
      case "delay": {
        const body = inside(expression.body);
        return body.kind === "construct" || body.kind === "delay" ? body : { ...expression, body };
      }
      default:
        return mapParts(expression, inside);
    }
  }

  /** A constant without arguments may still be computed at each use: as a thunk, or as the user's code. */
  private isFree(value: Expression): boolean {
    if (value.kind !== "call") return isAtom(value);
    return (
      isAtom(value) && !this.catalogue.signature(value.name).isThunk && !this.catalogue.settings.isReplaced(value.name)
    );
  }

  private bind(variable: Variable, value: Expression, body: Expression, known: Known | undefined): Expression {
    if (!mentions(body, variable)) return body;
    if (this.isThorough && value.kind === "let")
      return { ...value, body: this.bind(variable, value.body, body, known) };
    const isLazy = value.kind === "construct" && this.catalogue.dataType(value.inductive).isLazy;
    const substitutes = this.isFree(value) || (this.isThorough && isWorthSubstituting(variable, value, body, isLazy));
    return substitutes
      ? this.simplify(body, new Map([[variable, value]]), known)
      : { kind: "let", variable, value, body };
  }

  private apply(head: Expression, args: readonly Expression[], known: Known | undefined): Expression {
    if (args.length === 0) return head;
    switch (head.kind) {
      case "erased":
      case "absurd":
        return head;
      case "function":
        return this.bind(head.parameter, args[0], this.apply(head.body, args.slice(1), known), known);
      case "let":
      case "fix":
        return { ...head, body: this.apply(head.body, args, known) };
      case "match": {
        const variables = args.map(() => ({ name: "x" }));
        const branches = head.branches.map(({ fields, body }) => ({
          fields,
          body: this.apply(body, variables.map(use), known),
        }));
        return this.apply(functionOf(variables, { ...head, branches }), args, known);
      }
      default:
        return applied(head, args);
    }
  }

  private match(
    match: Of<"match">,
    subject: Expression,
    known: Known | undefined,
    enter: (branch: Branch, learn: (fields: readonly Variable[]) => Known | undefined) => Branch,
  ): Expression {
    if (subject.kind === "absurd") return subject;
    const { inductive } = match;
    const value = subject.kind === "variable" ? recall(known, subject.variable) : subject;
    if (value?.kind === "construct" && value.inductive === inductive) {
      const { fields, body } = enter(match.branches[value.index], () => known);
      return this.apply(functionOf(fields, body), value.args, known);
    }
    const branches = match.branches.map((branch, index) =>
      enter(branch, (fields) =>
        subject.kind === "variable"
          ? {
              variable: subject.variable,
              value: { kind: "construct", inductive, index, args: fields.map(use) },
              outer: known,
            }
          : known,
      ),
    );
    const simplified = { ...match, subject, branches };
    return (this.isThorough ? this.shorten(simplified, known) : undefined) ?? simplified;
  }

  private shorten(match: Of<"match">, known: Known | undefined): Expression | undefined {
    const { inductive, subject, branches } = match;
    const [first] = branches;
    if (
      branches.every(({ fields, body }) => isSame(body, first.body) && !fields.some((field) => mentions(body, field)))
    )
      return first.body;
    // With type parameters, the value that is rebuilt may be of another type.
    if (rebuildsSubject(match) && this.catalogue.dataType(inductive).typeCount === 0) return subject;
    if (subject.kind === "let") return { ...subject, body: this.again({ ...match, subject: subject.body }, known) };
    if (subject.kind !== "match") return undefined;
    const chosen = tailsOf(subject).flatMap((tail) => {
      if (tail.kind === "absurd") return [];
      return tail.kind === "construct" && tail.inductive === inductive ? [tail.index] : [-1];
    });
    const isCheap = (index: number): boolean =>
      chosen.indexOf(index) === chosen.lastIndexOf(index) || sizeOf(branches[index].body) <= SMALL;
    if (chosen.includes(-1) || !chosen.every(isCheap)) return undefined;
    return this.again(
      mapTails(subject, (tail) => ({ ...match, subject: tail })),
      known,
    );
  }

  private fixpoint(fix: Of<"fix">, known: Known | undefined): Expression {
    if (!this.isThorough) return fix;
    const { bindings, body } = fix;
    const isRecursive = bindings.some(({ variable }) => bindings.some(({ value }) => mentions(value, variable)));
    if (!isRecursive)
      return bindings.reduce((inner, { variable, value }) => this.bind(variable, value, inner, known), body);
    const adjusted = adjustParameters(fix);
    return adjusted ? this.again(adjusted, known) : fix;
  }
}

function recall(known: Known | undefined, variable: Variable): Expression | undefined {
  let entry = known;
  while (entry && entry.variable !== variable) entry = entry.outer;
  return entry?.value;
}
