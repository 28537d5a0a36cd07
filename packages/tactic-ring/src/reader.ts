import { apply, equalTerms, isConvertible, roles, type Scope, spine, stripCasts, type Term, typeOf } from "@bantam/sdk";
import { numeralsOf } from "./coefficients.ts";
import { Atoms, type Expression, nestRight, ONE, ZERO } from "./expression.ts";
import { finished, fold, type Split } from "./fold.ts";
import { ringRoles } from "./roles.ts";
import type { Structure } from "./structure.ts";

type Operation = Split<Term, Expression>;

/** A higher one is an atom. */
const HIGHEST_POWER = 1000n;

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

  read(root: Term): Expression {
    return fold<Term, Expression>(root, (cast) => {
      this.scope.workspace.poll();
      const term = stripCasts(cast);
      return (
        this.readOperation(term) ??
        this.readDifference(term) ??
        this.readAbbreviation(term) ??
        finished(this.readConstant(term) ?? { kind: "atom", index: this.atoms.indexOf(term) })
      );
    });
  }

  private readOperation(term: Term): Operation | undefined {
    const { structure } = this;
    for (const same of [equalTerms, this.isConvertible]) {
      for (const kind of ["plus", "mult"] as const) {
        const operands = operandsOf(term, structure[kind], 2, same);
        if (operands) return { parts: operands.toReversed(), join: ([right, left]) => ({ kind, left, right }) };
      }
      const parts = structure.opposite && operandsOf(term, structure.opposite, 1, same);
      if (parts) return { parts, join: ([operand]) => ({ kind: "opposite", operand }) };
    }
    return undefined;
  }

  /** Subtraction is the declared one, or whatever unfolds to `a + -b`. */
  private readDifference(term: Term): Operation | undefined {
    const { plus, minus, opposite, carrier } = this.structure;
    const { head, args } = spine(term);
    if (!opposite || head.kind === "constructor") return undefined;
    if (args.length !== 2 && args.length !== spine(plus).args.length + 2) return undefined;
    const [first, second] = args.slice(-2);
    if (![first, second].every((operand) => this.isConvertible(typeOf(this.scope, operand), carrier))) return undefined;
    if (
      !(minus && operandsOf(term, minus, 2, equalTerms)) &&
      !this.isConvertible(term, apply(plus, [first, apply(opposite, [second])]))
    )
      return undefined;
    return {
      parts: [second, first],
      join: ([operand, left]) => ({ kind: "plus", left, right: { kind: "opposite", operand } }),
    };
  }

  /** Today's `ring` also reads the successors and the powers that unfold to sums and products. */
  private readAbbreviation(term: Term): Operation | undefined {
    const { scope, structure } = this;
    if (!structure.laws || term.kind !== "application" || this.readConstant(term)?.kind === "constant")
      return undefined;
    const { head, args } = term;
    const parts = args.slice(0, 1);
    if (ringRoles.natTheory.isPlayedBy(scope, structure.theory) && roles.nat.succ.isPlayedBy(scope, head))
      return { parts, join: ([right]) => ({ kind: "plus", left: ONE, right }) };
    if (!ringRoles.ZTheory.isPlayedBy(scope, structure.theory)) return undefined;
    if (roles.Z.succ.isPlayedBy(scope, head)) return { parts, join: ([left]) => ({ kind: "plus", left, right: ONE }) };
    const isPower = ringRoles.ZPower.isPlayedBy(scope, head) && this.readConstant(args[1]);
    const exponent = isPower ? numeralsOf(scope, structure)?.read(args[1]) : undefined;
    if (exponent === undefined || exponent < 0n || exponent > HIGHEST_POWER) return undefined;
    return {
      parts,
      join: ([base]) => nestRight("mult", [...Array.from({ length: Number(exponent) }, () => base), ONE]),
    };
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
