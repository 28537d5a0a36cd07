// Seeded generators of kernel terms: well-typed ones, and mutants of given ones.
import * as kernel from "../packages/kernel/src/index.ts";
import { apply, makeBound, makeLambda, type Term } from "../packages/kernel/src/index.ts";

/** Gives a whole number from 0 up to, and not including, `bound`. */
export type Random = (bound: number) => number;

export function seeded(seed: number): Random {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export const pick = <Item>(random: Random, items: readonly Item[]): Item => items[random(items.length)];

/** The types of the variables in scope, innermost first. One that is undefined may not be used. */
type Scope = readonly (Term | undefined)[];

/** Programs over `nat` and `bool`, whose names start with `prefix`. Their types are closed. */
export class Programs {
  readonly nat: Term;
  readonly bool: Term;

  constructor(
    private readonly random: Random,
    private readonly prefix: string,
  ) {
    this.nat = kernel.makeInductive(`${prefix}nat`);
    this.bool = kernel.makeInductive(`${prefix}bool`);
  }

  type(depth = 2): Term {
    if (depth === 0 || this.random(3) > 0) return pick(this.random, [this.nat, this.nat, this.bool]);
    return kernel.makeProduct(undefined, this.type(depth - 1), this.type(depth - 1));
  }

  term(type: Term, depth: number, scope: Scope = []): Term {
    const part = (wanted: Term, ...added: Scope): Term => this.term(wanted, depth - 1, [...added, ...scope]);
    const other = this.type(1);
    const name = pick(this.random, ["x", "y", "n"]);
    switch (depth <= 0 ? -1 : this.random(9)) {
      case 0:
        return apply(part(kernel.makeProduct(undefined, other, type)), [part(other)]);
      case 1:
        return kernel.makeLet(name, part(other), other, part(type, other));
      case 2:
        return kernel.makeCast(part(type), type);
      case 3:
        return this.analysis("bool", type, part(this.bool), [part(type), part(type)]);
      case 4:
        return this.analysis("nat", type, part(this.nat), [
          part(type),
          makeLambda(name, this.nat, part(type, this.nat)),
        ]);
      case 5: {
        const zero = part(type, this.nat, undefined);
        const step = kernel.makeLet(
          "r",
          apply(makeBound(2), [makeBound(0)]),
          type,
          part(type, type, this.nat, this.nat, undefined),
        );
        const body = this.analysis("nat", type, makeBound(0), [zero, makeLambda("p", this.nat, step)]);
        const recursive = {
          name: "f",
          type: kernel.makeProduct("k", this.nat, type),
          body: makeLambda("k", this.nat, body),
        };
        return apply(kernel.makeFix([recursive], [0], 0), [part(this.nat)]);
      }
      case 6:
        return apply(makeLambda("X", kernel.SET, makeLambda(name, makeBound(0), makeBound(0))), [type, part(type)]);
      default: {
        const fitting = scope.flatMap((known, index) => (known && kernel.equalTerms(known, type) ? [index] : []));
        if (fitting.length > 0 && this.random(3) > 0) return makeBound(pick(this.random, fitting));
        if (type.kind === "product") return makeLambda(name, type.domain, part(type.body, type.domain));
        if (type === this.bool) return kernel.makeConstructor(`${this.prefix}bool`, this.random(2));
        const isZero = depth < -1 || this.random(3) === 0;
        return apply(kernel.makeConstructor(`${this.prefix}nat`, isZero ? 0 : 1), isZero ? [] : [part(this.nat)]);
      }
    }
  }

  private analysis(inductive: string, predicate: Term, scrutinee: Term, branches: readonly Term[]): Term {
    const display = { style: "cases", defaults: [] } as const;
    return kernel.makeCase({ inductive: this.prefix + inductive, predicate, scrutinee, branches, display });
  }
}

function changed(random: Random, term: Term, donors: readonly Term[]): Term {
  if (random(3) === 0) return pick(random, donors);
  switch (term.kind) {
    case "bound":
      return makeBound(Math.abs(term.index + pick(random, [-2, -1, 1, 2])));
    case "sort":
      return pick(random, [kernel.PROP, kernel.SET, kernel.TYPE]);
    case "constructor":
      return kernel.makeConstructor(term.inductive, term.index === 0 ? 1 : term.index - 1);
    case "application": {
      const at = random(term.args.length);
      const moved = [...term.args.toSpliced(at, 1), term.args[at]];
      return pick(random, [term.args[at], apply(term.head, moved), apply(term.head, moved.slice(0, -1))]);
    }
    case "product":
      return kernel.makeProduct(undefined, term, kernel.lift(pick(random, [term.domain, term]), 1));
    case "case":
      return kernel.makeCase({ ...term, branches: term.branches.toReversed() });
    case "fix":
      return kernel.makeFix(
        term.functions,
        term.decreasing.map((position) => random(position + 2)),
        term.index,
      );
    default:
      return pick(random, donors);
  }
}

/** The term with one subterm changed: an index, a sort, the order of arguments or branches, or all of it for another. */
export function mutate(random: Random, term: Term): Term {
  const subterms: Term[] = [];
  kernel.search(term, (subterm) => void subterms.push(subterm));
  let remaining = random(subterms.length);
  return kernel.transform(term, (subterm) => (remaining-- === 0 ? changed(random, subterm, subterms) : undefined));
}
