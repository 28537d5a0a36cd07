import {
  headBetaIota,
  headNormalForm,
  lift,
  occursBound,
  type Product,
  type Scope,
  sortFamilyOf,
  stripCasts,
  type Term,
} from "@bantam/sdk";
import type { Expression, Expressions } from "./expressions.ts";
import {
  type Comparison,
  compare,
  conjunction,
  disjunction,
  type Formula,
  implication,
  negation,
  other,
  truthValue,
} from "./formulas.ts";
import type { Domain } from "./unknowns.ts";
import { type Call, type Fragment, vocabulary, type Word } from "./vocabulary.ts";

const INTEGER_COMPARISONS: ReadonlyMap<Word | undefined, Comparison> = new Map([
  ["Zle", "AtMost"],
  ["Zlt", "Less"],
  ["Zge", "AtLeast"],
  ["Zgt", "Greater"],
]);

/** Reads propositions. The classic fragment depends on whether one is taken to be true or to be false. */
export class Propositions {
  private readonly isClassic: boolean;

  constructor(
    private readonly scope: Scope,
    private readonly expressions: Expressions,
    fragment: Fragment,
  ) {
    this.isClassic = fragment === "classic";
  }

  read(written: Term, isTrue: boolean): Formula {
    this.scope.workspace.poll();
    const term = stripCasts(this.expressions.expose(written));
    if (term.kind === "product") return this.readProduct(term, isTrue) ?? other(term, term);
    const value = term.kind === "variable" && !this.isClassic && this.scope.context.variable(term.name)?.value;
    if (value) return this.read(value, isTrue);
    const call = vocabulary.read(this.scope, term);
    const formula = this.readConnective(call, isTrue) ?? this.readComparison(call, isTrue);
    if (!formula) return other(term, term);
    return this.isClassic && isLostOnClassic(call, isTrue) ? other(term, undefined) : formula;
  }

  domainOf(type: Term, mayUnfold = !this.isClassic): Domain | undefined {
    const { word } = vocabulary.read(
      this.scope,
      mayUnfold ? headNormalForm(this.scope.context, type) : headBetaIota(this.scope, type),
    );
    if (word === "Z") return "integer";
    return word === "nat" ? "natural" : undefined;
  }

  equation(domain: Domain, left: Term, right: Term): Formula {
    const sides = [left, right].map((side) => this.expressions.read(side, domain));
    return compare(domain === "integer" ? "Equal" : "NatEqual", sides[0], sides[1]);
  }

  /** Coq 7.2 takes some connectives apart only if it can decide their first operand. */
  private mustStop(operand: Formula): boolean {
    return this.isClassic && operand.foreign !== undefined;
  }

  private readProduct({ name, domain, body }: Product, isTrue: boolean): Formula | undefined {
    if (occursBound(body, 0) || (this.isClassic && name !== undefined)) return undefined;
    const premise = this.read(domain, !isTrue);
    if (this.mustStop(premise) || (premise.foreign && sortFamilyOf(this.scope, domain) !== "Prop")) return undefined;
    return implication(premise, this.read(lift(body, -1), isTrue));
  }

  private readConnective({ word, args }: Call, isTrue: boolean): Formula | undefined {
    switch (word) {
      case "True":
      case "False":
        return truthValue(word === "True");
      case "not": {
        const operand = this.read(args[0], !isTrue);
        return !isTrue && this.mustStop(operand) ? undefined : negation(operand);
      }
      case "and": {
        const left = this.read(args[0], isTrue);
        return !isTrue && this.mustStop(left) ? undefined : conjunction(left, this.read(args[1], isTrue));
      }
      case "or":
        return disjunction(this.read(args[0], isTrue), this.read(args[1], isTrue));
      case "iff": {
        if (this.isClassic) return undefined;
        const [left, right] = args.map((side) => this.read(side, isTrue));
        return conjunction(implication(left, right), implication(right, left));
      }
      default:
        return undefined;
    }
  }

  private readComparison({ word, args }: Call, isTrue: boolean): Formula | undefined {
    const { expressions } = this;
    const comparison = INTEGER_COMPARISONS.get(word);
    if (comparison)
      return compare(comparison, expressions.read(args[0], "integer"), expressions.read(args[1], "integer"));
    const naturals = (): Expression[] => args.map((side) => expressions.read(side, "natural"));
    switch (word) {
      case "eq": {
        const isNatural = isTrue && this.domainOf(args[0], true) === "natural";
        const domain = isNatural ? "natural" : this.domainOf(args[0]);
        return domain && this.equation(domain, args[1], args[2]);
      }
      case "Zne":
        return negation(this.equation("integer", args[0], args[1]));
      case "neq":
        return this.isClassic && !isTrue ? undefined : negation(this.equation("natural", args[0], args[1]));
      case "le":
      case "ge":
      case "lt":
      case "gt": {
        const [low, high] = word === "le" || word === "lt" ? naturals() : naturals().reverse();
        return compare("NatAtMost", word === "lt" || word === "gt" ? expressions.successor(low) : low, high);
      }
      default:
        return undefined;
    }
  }
}

/** Coq 7.2 accepts these in a goal, but concludes nothing from them. */
function isLostOnClassic({ word }: Call, isTrue: boolean): boolean {
  return isTrue ? word === "False" : word === "True" || word === "Zne";
}
