import { headBetaIotaZeta, headOf, type Scope, type Term } from "@bantam/sdk";
import { combine, constantForm, isConstant, type Linear, scale, variableForm } from "./linear.ts";
import type { Restating } from "./restating.ts";
import type { Terms } from "./terms.ts";
import { type Domain, type Unknown, Unknowns } from "./unknowns.ts";
import { type Fragment, readInteger, readSuccessors, vocabulary } from "./vocabulary.ts";

/** A term of one of the checker's types of syntax. Only the hypotheses that a proof uses become real terms. */
export type Syntax =
  | Unknown
  | { readonly kind: "quoted"; readonly constructor: string; readonly term: Term }
  | { readonly kind: "node"; readonly constructor: string; readonly parts: readonly Syntax[] };

export const node = (constructor: string, ...parts: Syntax[]): Syntax => ({ kind: "node", constructor, parts });

export const quoted = (constructor: string, term: Term): Syntax => ({ kind: "quoted", constructor, term });

/** The meaning of the syntax is convertible with the term that was read, and equal to the form. */
export interface Expression {
  readonly syntax: Syntax;
  readonly form: Linear;
}

/** Something true of an unknown. */
export type SideFact =
  | { readonly kind: "sign"; readonly term: Term; readonly natural: Expression }
  | { readonly kind: "equation"; readonly proof: Term; readonly left: Expression; readonly right: Expression }
  | { readonly kind: "lemma"; readonly proof: Term; readonly statement?: Term };

/** A product that would expand to more monomials than this is one unknown. */
const MOST_MONOMIALS = 256;

const CONSTRUCTORS = {
  integer: { sum: "Sum", product: "Product" },
  natural: { sum: "NatSum", product: "NatProduct" },
} as const;

function sum(domain: Domain, a: Expression, b: Expression): Expression {
  return { syntax: node(CONSTRUCTORS[domain].sum, a.syntax, b.syntax), form: combine(1n, a.form, 1n, b.form) };
}

const opposite = ({ syntax, form }: Expression): Expression => ({
  syntax: node("Opposite", syntax),
  form: scale(-1n, form),
});

const injection = ({ syntax, form }: Expression): Expression => ({ syntax: node("Injection", syntax), form });

const naturalNumber = (term: Term, value: bigint): Expression => ({
  syntax: quoted("NatNumber", term),
  form: constantForm(value),
});

function isClosed(syntax: Syntax): boolean {
  return syntax.kind === "node" ? syntax.parts.every(isClosed) : syntax.kind === "quoted";
}

/** Reads terms of `Z` and of `nat`. */
export class Expressions {
  readonly unknowns = new Unknowns();
  readonly sideFacts: SideFact[] = [];
  /** The unknowns that are subtractions or predecessors, of which a side fact says all. */
  readonly defined = new Set<Unknown>();
  /** The unknowns of which the library has told something. */
  readonly explained = new Set<Unknown>();
  private readonly described = new Set<Unknown>();
  private readonly signed = new Set<number>();
  private readonly known = new Map<Term, Expression>();

  constructor(
    private readonly scope: Scope,
    private readonly terms: Terms,
    private readonly fragment: Fragment,
    private readonly restating: Restating,
  ) {}

  read(term: Term, domain: Domain): Expression {
    const expression = this.known.get(term) ?? this.readExposed(this.expose(term), domain);
    this.known.set(term, expression);
    return expression;
  }

  expose(term: Term): Term {
    const { kind } = headOf(term);
    const isPlain =
      this.fragment === "classic" || kind === "constant" || kind === "inductive" || kind === "constructor";
    return isPlain ? term : headBetaIotaZeta(this.scope, term);
  }

  natural(value: number): Expression {
    return naturalNumber(this.terms.natural(value), BigInt(value));
  }

  /** `(plus (2) n)` unfolds to `(S (S n))`. */
  successor(expression: Expression, count = 1): Expression {
    return sum("natural", this.natural(count), expression);
  }

  private integer(value: bigint, term = this.terms.integer(value)): Expression {
    return { syntax: quoted("Number", term), form: constantForm(value) };
  }

  private readExposed(term: Term, domain: Domain): Expression {
    return domain === "integer" ? this.readInteger(term) : this.readNatural(term);
  }

  private readInteger(term: Term): Expression {
    const { word, args } = vocabulary.read(this.scope, term);
    const operand = (position: number): Expression => this.read(args[position], "integer");
    const isExtended = this.fragment === "extended";
    switch (word) {
      case "Zplus":
        return sum("integer", operand(0), operand(1));
      case "Zminus":
        return sum("integer", operand(0), opposite(operand(1)));
      case "Zopp":
        return opposite(operand(0));
      case "Zs":
        return sum("integer", operand(0), this.integer(1n));
      case "Zpred":
        return isExtended ? sum("integer", operand(0), this.integer(-1n)) : this.unknown(term, "integer");
      case "Zmult":
        return this.product("integer", operand(0), operand(1)) ?? this.unknown(term, "integer");
      case "inject_nat":
        return injection(isExtended ? this.read(args[0], "natural") : this.naturalUnknown(args[0]));
      default: {
        const value = readInteger(this.scope, term);
        return value === undefined ? this.unknown(term, "integer") : this.integer(value, term);
      }
    }
  }

  private readNatural(term: Term): Expression {
    const { word, args } = vocabulary.read(this.scope, term);
    const operand = (position: number): Expression => this.read(args[position], "natural");
    switch (word) {
      case "O":
      case "S": {
        const { count, rest } = readSuccessors(this.scope, term);
        if (vocabulary.read(this.scope, rest).word === "O") return naturalNumber(term, BigInt(count));
        return this.successor(this.read(rest, "natural"), count);
      }
      case "plus":
        return sum("natural", operand(0), operand(1));
      case "mult":
        return this.product("natural", operand(0), operand(1)) ?? this.unexpandedProduct(term, args);
      case "minus":
        return this.difference(term, operand(0), operand(1), this.terms.checker("minus_cases", ...args));
      case "pred":
        return this.difference(term, operand(0), this.natural(1), this.terms.checker("pred_cases", ...args));
      default:
        return this.naturalUnknown(term);
    }
  }

  private product(domain: Domain, a: Expression, b: Expression): Expression | undefined {
    const isLinear = isConstant(a.form) || isConstant(b.form);
    const isSmall = a.form.summands.length * b.form.summands.length <= MOST_MONOMIALS;
    if (!isLinear && !(this.fragment === "extended" && isSmall)) return undefined;
    const form = this.unknowns.multiply(a.form, b.form);
    if (!isLinear) for (const [variable] of form.summands) this.noteSignOfProduct(variable);
    return { syntax: node(CONSTRUCTORS[domain].product, a.syntax, b.syntax), form };
  }

  private noteSignOfProduct(variable: number): void {
    const factors = this.unknowns.monomials[variable];
    if (factors.some(({ domain }) => domain === "integer")) return;
    const term = factors.map((factor) => factor.term).reduce((a, b) => this.terms.call("mult", a, b));
    const syntax = factors.reduce<Syntax>((a, b, position) => (position ? node("NatProduct", a, b) : b), factors[0]);
    this.noteSign(term, syntax, variable);
  }

  /** Coq 7.2 knows that it is the product of the injections, but not that it has a sign. */
  private unexpandedProduct(term: Term, factors: readonly Term[]): Expression {
    if (this.fragment === "extended") return this.naturalUnknown(term);
    const { terms } = this;
    const product = this.unknown(term, "natural");
    const injected = terms.call("Zmult", ...factors.map((factor) => terms.call("inject_nat", factor)));
    const [left, right] = [injection(product), this.unknown(injected, "integer")];
    this.sideFacts.push({ kind: "equation", proof: terms.call("inj_mult", ...factors), left, right });
    return product;
  }

  private difference(term: Term, a: Expression, b: Expression, cases: Term): Expression {
    if (isClosed(a.syntax) && isClosed(b.syntax)) {
      const value = a.form.constant - b.form.constant;
      return naturalNumber(term, value > 0n ? value : 0n);
    }
    const unknown = this.unknowns.of(term, "natural");
    if (!this.defined.has(unknown)) this.sideFacts.push({ kind: "lemma", proof: cases });
    this.defined.add(unknown);
    return this.naturalUnknown(term);
  }

  private naturalUnknown(term: Term): Expression {
    const unknown = this.unknowns.of(term, "natural");
    this.noteSign(term, unknown, unknown.variable);
    return this.unknown(term, "natural");
  }

  private noteSign(term: Term, syntax: Syntax, variable: number): void {
    if (this.signed.has(variable)) return;
    this.signed.add(variable);
    this.sideFacts.push({ kind: "sign", term, natural: { syntax, form: variableForm(variable) } });
  }

  private unknown(term: Term, domain: Domain): Expression {
    const unknown = this.unknowns.of(term, domain);
    if (!this.described.has(unknown)) {
      this.described.add(unknown);
      for (const { proof, result } of this.restating.factsAbout(term)) {
        this.sideFacts.push({ kind: "lemma", proof, statement: result });
        this.explained.add(unknown);
      }
    }
    return { syntax: unknown, form: variableForm(unknown.variable) };
  }
}
