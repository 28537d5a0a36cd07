import { apply, equalTerms, LinearForm, Rational, type Scope, stripCasts, type Term } from "@bantam/sdk";
import { call, type Fragment, positiveNumeral, vocabulary, type Word } from "./vocabulary.ts";

/** The value of `syntax`, a `term` of the checker, is convertible with what was read and equal to the form. */
export interface Expression {
  readonly syntax: Term;
  readonly form: LinearForm;
}

const constantOf = (form: LinearForm): Rational | undefined =>
  form.coefficients.size === 0 ? form.constant : undefined;

/** Reads real terms as linear forms, and numbers the subterms that it does not look into. */
export class Expressions {
  readonly unknowns: Term[] = [];

  constructor(
    private readonly scope: Scope,
    private readonly fragment: Fragment,
  ) {}

  read(term: Term): Expression {
    const unknownCount = this.unknowns.length;
    const expression = this.readOperation(term);
    if (expression) return expression;
    this.unknowns.length = unknownCount;
    return this.unknown(term);
  }

  /** The checker's table of the unknowns that have been read. */
  table(turns = 0, end = 1): Term {
    const unknown = this.unknowns[turns + end - 1];
    if (!unknown) return call(this.scope, "NoReal");
    return call(this.scope, "Real", unknown, this.table(turns, 2 * end), this.table(turns + end, 2 * end));
  }

  private readOperation(term: Term): Expression | undefined {
    const { word, args } = vocabulary.read(this.scope, term);
    switch (word) {
      case "R0":
        return this.node("RZero", LinearForm.ZERO);
      case "R1":
        return this.node("ROne", new LinearForm(Rational.ONE));
      case "Rplus":
        return vocabulary.read(this.scope, args[0]).word === "R1"
          ? this.readNumeral(term)
          : this.sum(this.read(args[0]), this.read(args[1]));
      case "Rminus":
        return this.sum(this.read(args[0]), this.opposite(this.read(args[1])));
      case "Ropp":
        return this.opposite(this.read(args[0]));
      case "Rinv":
        return this.inverse(this.read(args[0]));
      case "Rmult":
        return this.product(this.readFactor(args[0]), this.readFactor(args[1]));
      case "Rdiv": {
        const [dividend, factor] = [this.readFactor(args[0]), this.read(args[1])];
        const inverse = this.inverse(factor);
        if (inverse || this.fragment === "classic") return inverse && this.product(dividend, inverse);
        return this.product(dividend, this.unknown(call(this.scope, "Rinv", args[1])));
      }
      default:
        return this.readDefinition(stripCasts(term));
    }
  }

  private readDefinition(term: Term): Expression | undefined {
    const value = term.kind === "variable" ? this.scope.context.variable(term.name)?.value : undefined;
    return value && this.fragment === "extended" ? this.read(value) : undefined;
  }

  /** `1+(1+…rest)`, which is as deep as the numeral is large. */
  private readNumeral(term: Term): Expression {
    let [count, rest] = [0n, term];
    for (
      let at = vocabulary.read(this.scope, rest);
      at.word === "Rplus" && vocabulary.read(this.scope, at.args[0]).word === "R1";
      at = vocabulary.read(this.scope, rest)
    )
      [count, rest] = [count + 1n, at.args[1]];
    const last = this.read(rest);
    const onePlus = call(this.scope, "RSum", call(this.scope, "ROne"));
    let { syntax } = last;
    for (let done = 0n; done < count; done++) syntax = apply(onePlus, [syntax]);
    return { syntax, form: last.form.plus(new LinearForm(new Rational(count))) };
  }

  /** Coq 7.2 does not look into a factor, unless it is a constant. */
  private readFactor(term: Term): Expression {
    const factor = this.read(term);
    return this.fragment === "extended" || constantOf(factor.form) ? factor : this.unknown(term);
  }

  private sum(a: Expression, b: Expression): Expression {
    return this.node("RSum", a.form.plus(b.form), a, b);
  }

  private opposite(a: Expression): Expression {
    return this.node("ROpposite", LinearForm.ZERO.minus(a.form), a);
  }

  private product(a: Expression, b: Expression): Expression | undefined {
    const [left, right] = [constantOf(a.form), constantOf(b.form)];
    const form = left ? b.form.times(left) : right && a.form.times(right);
    return form && this.node("RProduct", form, a, b);
  }

  private inverse(a: Expression): Expression | undefined {
    const value = constantOf(a.form);
    return value && value.sign !== 0 ? this.node("RInverse", new LinearForm(value.inverse()), a) : undefined;
  }

  private unknown(term: Term): Expression {
    const known = this.unknowns.findIndex((other) => other.hash === term.hash && equalTerms(other, term));
    const variable = known >= 0 ? known : this.unknowns.push(term) - 1;
    const syntax = call(this.scope, "RUnknown", positiveNumeral(this.scope, BigInt(variable + 1)));
    return { syntax, form: LinearForm.variable(variable) };
  }

  private node(word: Word, form: LinearForm, ...parts: Expression[]): Expression {
    return { syntax: call(this.scope, word, ...parts.map(({ syntax }) => syntax)), form };
  }
}
