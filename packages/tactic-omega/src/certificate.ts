import { apply, arrow, type Goal, makeBound, makeLet, type Term, typeOf } from "@bantam/sdk";
import { type Conjunct, type Constraint, conjunctsOf } from "./constraints.ts";
import type { Syntax } from "./expressions.ts";
import { implication } from "./formulas.ts";
import type { Linear } from "./linear.ts";
import type { Problem } from "./problem.ts";
import type { Case, Refutation } from "./refutations.ts";
import type { Terms } from "./terms.ts";
import type { Domain, Unknown } from "./unknowns.ts";

/** The constraints known at a point of a certificate, the latest first, as the checker joins them with `Both`. */
interface Known {
  readonly paths: ReadonlyMap<Conjunct, bigint>;
  readonly earlier: Known | undefined;
}

const goLeft = (path: bigint): bigint => 2n * path;
const goRight = (path: bigint): bigint => 2n * path + 1n;

/** A path is read from its lowest bit, and ends at its highest. */
function pathsIn(root: Constraint): Map<Conjunct, bigint> {
  const paths = new Map<Conjunct, bigint>();
  const waiting = [{ constraint: root, turns: 0n, end: 1n }];
  for (const { constraint, turns, end } of waiting) {
    if (constraint.kind !== "both") paths.set(constraint, turns + end);
    else
      waiting.push(
        { constraint: constraint.left, turns, end: 2n * end },
        { constraint: constraint.right, turns: turns + end, end: 2n * end },
      );
  }
  return paths;
}

function pathTo(conjunct: Conjunct, { paths, earlier }: Known): bigint {
  const path = paths.get(conjunct);
  if (path !== undefined) return earlier ? goLeft(path) : path;
  if (!earlier) throw new Error("A refutation uses a constraint that was never assumed.");
  return goRight(pathTo(conjunct, earlier));
}

/** Writes formulas and refutations as terms of the checker, and numbers the unknowns that they mention. */
class Writer {
  private readonly terms: Terms;
  private readonly positions = { integer: new Map<Unknown, number>(), natural: new Map<Unknown, number>() };
  private readonly written = new Map<Syntax, Term>();

  constructor(private readonly problem: Problem) {
    this.terms = problem.terms;
  }

  syntax(syntax: Syntax): Term {
    const term = this.written.get(syntax) ?? this.newSyntax(syntax);
    this.written.set(syntax, term);
    return term;
  }

  certificate(refutation: Refutation, known: Known): Term {
    const { terms } = this;
    const path = (conjunct: Conjunct): Term => terms.positive(pathTo(conjunct, known));
    const inCase = ({ assumed, refutation: inner }: Case): Term =>
      this.certificate(inner, { paths: pathsIn(assumed), earlier: known });
    switch (refutation.kind) {
      case "combine": {
        let combination = terms.checker("Nothing");
        for (const [fact, weight] of refutation.weights)
          combination = terms.checker("Take", terms.positive(weight), path(fact), combination);
        return terms.checker("Combine", combination);
      }
      case "branch":
        return terms.checker("Branch", path(refutation.on), ...refutation.cases.map(inCase));
      case "divide":
        return terms.checker(
          "Divide",
          this.polynomial(refutation.cases[0].assumed.form),
          ...refutation.cases.map(inCase),
        );
    }
  }

  /** The values of the unknowns that have been written so far. */
  table(domain: Domain): Term {
    const { terms } = this;
    const type = terms.call(domain === "integer" ? "Z" : "nat");
    const unknowns = [...this.positions[domain].keys()];
    const empty = terms.checker("Empty", type);
    const subtree = (turns: number, end: number): Term => {
      if (turns + end > unknowns.length) return empty;
      const { term } = unknowns[turns + end - 1];
      return terms.checker("Entry", type, term, subtree(turns, 2 * end), subtree(turns + end, 2 * end));
    };
    return subtree(0, 1);
  }

  private newSyntax(syntax: Syntax): Term {
    const { terms } = this;
    switch (syntax.kind) {
      case "unknown":
        return terms.checker(
          syntax.domain === "integer" ? "Unknown" : "NatUnknown",
          terms.positive(this.position(syntax)),
        );
      case "quoted":
        return terms.checker(syntax.constructor, syntax.term);
      case "node":
        return terms.checker(syntax.constructor, ...syntax.parts.map((part) => this.syntax(part)));
    }
  }

  private position(unknown: Unknown): bigint {
    const positions = this.positions[unknown.domain];
    const position = positions.get(unknown) ?? positions.size + 1;
    positions.set(unknown, position);
    return BigInt(position);
  }

  private polynomial({ summands, constant }: Linear): Term {
    const { terms } = this;
    const times = (rest: Term, unknown: Unknown): Term => {
      const index = 2n * this.position(unknown) + (unknown.domain === "natural" ? 1n : 0n);
      return terms.checker("Times", terms.positive(index), rest);
    };
    const one = terms.checker("One");
    return summands.reduce(
      (rest, [variable, coefficient]) => {
        const monomial = this.problem.expressions.unknowns.monomials[variable].reduce(times, one);
        return terms.checker("Plus", terms.integer(coefficient), monomial, rest);
      },
      terms.checker("Plus", terms.integer(constant), one, terms.checker("Zero")),
    );
  }
}

/** Applies the checker's theorem to `premise -> … -> conclusion`, with only the premises that the refutation uses. */
export function proofTerm(goal: Goal, problem: Problem, refutation: Refutation): Term {
  const { terms, premises, conclusion } = problem;
  const used = premises.filter(({ formula }) => conjunctsOf(formula.ifTrue).some((each) => refutation.uses.has(each)));
  const statement = used.reduceRight((rest, { formula }) => implication(formula, rest), conclusion);
  const writer = new Writer(problem);
  const formula = writer.syntax(statement.syntax);
  const certificate = writer.certificate(refutation, { paths: pathsIn(statement.ifFalse), earlier: undefined });
  const computation = terms.call("refl_equal", terms.call("bool"), terms.call("true"));
  const tables = [writer.table("integer"), writer.table("natural")];
  const theorem = terms.checker("by_certificate", ...tables, formula, certificate, computation);
  // With the statement spelt out, the kernel computes the meaning of the formula once, and not once for each premise.
  const proofs = used.map((premise) => premise.proof);
  const spelt = used.reduceRight(
    (rest, each) => arrow(each.statement ?? typeOf(goal, each.proof), rest),
    problem.statement,
  );
  return problem.restore(makeLet("implication", theorem, spelt, apply(makeBound(0), proofs)));
}
