import { apply, equalTerms, isConvertible, type Scope, spine, stripCasts, type Term, typeOf } from "@bantam/sdk";
import { Atoms, type Expression, ONE, ZERO } from "./expression.ts";
import type { Structure } from "./structure.ts";

/** Whether a term is made of nothing but the given terms, applied to each other. */
export function isBuiltFrom(constructors: readonly Term[], root: Term): boolean {
  const pending = [root];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const term = stripCasts(next);
    if (constructors.some((constructor) => equalTerms(constructor, term))) continue;
    if (term.kind !== "application") return false;
    pending.push(term.head, ...term.args);
  }
  return true;
}

/** Reads terms as expressions over one table of atoms. Operands are read from right to left, which orders the atoms. */
export class Reader {
  readonly atoms = new Atoms();

  constructor(
    readonly scope: Scope,
    readonly structure: Structure,
  ) {}

  read(cast: Term): Expression {
    this.scope.workspace.poll();
    const term = stripCasts(cast);
    return this.readOperation(term) ?? this.readConstant(term) ?? { kind: "atom", index: this.atoms.indexOf(term) };
  }

  private readOperation(term: Term): Expression | undefined {
    const { plus, mult, opposite } = this.structure;
    for (const same of [equalTerms, this.isConvertible]) {
      const summands = operandsOf(term, plus, 2, same);
      if (summands) return this.readPair("plus", summands);
      const factors = operandsOf(term, mult, 2, same);
      if (factors) return this.readPair("mult", factors);
      const negated = opposite && operandsOf(term, opposite, 1, same);
      if (negated) return { kind: "opposite", operand: this.read(negated[0]) };
    }
    return this.readDifference(term);
  }

  private readPair(kind: "plus" | "mult", [first, second]: readonly Term[]): Expression {
    const right = this.read(second);
    return { kind, left: this.read(first), right };
  }

  /** Subtraction is not declared: it is whatever unfolds to `a + -b`. */
  private readDifference(term: Term): Expression | undefined {
    const { plus, opposite, carrier } = this.structure;
    const { head, args } = spine(term);
    if (!opposite || head.kind === "constructor") return undefined;
    if (args.length !== 2 && args.length !== spine(plus).args.length + 2) return undefined;
    const [first, second] = args.slice(-2);
    if (![first, second].every((operand) => this.isConvertible(typeOf(this.scope, operand), carrier))) return undefined;
    if (!this.isConvertible(term, apply(plus, [first, apply(opposite, [second])]))) return undefined;
    const right: Expression = { kind: "opposite", operand: this.read(second) };
    return { kind: "plus", left: this.read(first), right };
  }

  private readConstant(term: Term): Expression | undefined {
    const { constructors } = this.structure;
    if (!constructors) return readUnit(this.scope, this.structure, term);
    return isBuiltFrom(constructors, term) ? { kind: "constant", term } : undefined;
  }

  private readonly isConvertible = (a: Term, b: Term): boolean => isConvertible(this.scope.context, a, b);
}

/** The operands, if the term applies the operation. An operation may itself be an application, such as `(add K)`. */
function operandsOf(
  term: Term,
  operation: Term,
  arity: number,
  same: (a: Term, b: Term) => boolean,
): readonly Term[] | undefined {
  const { head, args } = spine(term);
  const parameters = args.length - arity;
  if (parameters !== 0 && parameters !== spine(operation).args.length) return undefined;
  return same(apply(head, args.slice(0, parameters)), operation) ? args.slice(parameters) : undefined;
}

export function readUnit({ context }: Scope, { zero, one }: Structure, term: Term): Expression | undefined {
  if (isConvertible(context, term, zero)) return ZERO;
  return isConvertible(context, term, one) ? ONE : undefined;
}
