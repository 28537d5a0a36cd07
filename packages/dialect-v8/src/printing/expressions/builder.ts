// From a term to an expression. Implicit arguments and coercions stay, since notations may mention them.
import { literalsOf } from "@bantam/notations";
import {
  type CoFix,
  equalTerms,
  type Fix,
  headOf,
  instantiate,
  lift,
  type Scope,
  stripCasts,
  type Term,
} from "@bantam/sdk";
import { type Expression, ExpressionBuilder, type Name } from "@bantam/sdk/dialect";
import { matchExpression } from "./matches.ts";
import { Names } from "./names.ts";

const span = undefined;

type Application = Term & { readonly kind: "application" };

function conclusionOf(type: Term): { body: Term; binders: number } {
  let [body, binders] = [stripCasts(type), 0];
  for (; body.kind === "product"; body = stripCasts(body.body)) binders++;
  return { body, binders };
}

class Builder extends ExpressionBuilder<Names> {
  /** If `S (S t)` is no numeral, neither is `S t`. Remembering that keeps a long chain linear. */
  private knownNonLiteral: Term | undefined;

  constructor(private readonly scope: Scope) {
    super(scope);
  }

  protected expressionOf(term: Term, names: Names): Expression {
    switch (term.kind) {
      case "bound":
        return { kind: "local", name: names.nameOf(term.index) ?? "_", span };
      case "sort":
        return { kind: "sort", sort: term.sort.family, span };
      case "meta":
        return { kind: "metavariable", number: term.id, span };
      case "cast":
        return { kind: "cast", value: this.build(term.term, names), type: this.build(term.type, names), span };
      case "let": {
        const { name, inside } = names.definition(term.name, term.type, term.body);
        const type = this.isProposition(term.type, names) ? this.build(term.type, names.aside()) : undefined;
        const value = this.build(term.value, names.aside());
        return { kind: "let", name, type, value, body: this.build(term.body, inside), span };
      }
      case "product":
      case "lambda": {
        const { name, inside } = names.binder(term.name, term.domain, term.body);
        const domain = this.build(term.domain, names.aside());
        return { kind: term.kind, name, domain, body: this.build(term.body, inside), span };
      }
      case "application": {
        if (this.isLiteral(term)) return { kind: "term", term, span };
        const head = this.build(term.head, names);
        return { kind: "application", head, arguments: term.args.map((each) => this.build(each, names)), span };
      }
      case "case":
        return matchExpression(this.scope, this, term, names);
      case "fix":
      case "cofix":
        return this.recursiveBlock(term, names);
      default:
        return { kind: "term", term, span };
    }
  }

  /** It stays one term, to be written as a numeral or a string. */
  private isLiteral(term: Application): boolean {
    if (term.range > 0 || term.head.kind !== "constructor") return false;
    if (term !== this.knownNonLiteral && literalsOf(this.scope.workspace.state, term).length > 0) return true;
    const [argument] = term.args;
    const isRepeated =
      term.args.length === 1 && argument.kind === "application" && equalTerms(argument.head, term.head);
    this.knownNonLiteral = isRepeated ? argument : undefined;
    return false;
  }

  /** As far as the head of its conclusion tells. The type of a local definition is shown only if it is a proposition. */
  private isProposition(type: Term, names: Names): boolean {
    const { body, binders } = conclusionOf(type);
    const head = headOf(body);
    const isOwn = head.kind === "bound" && head.index < binders;
    const arity = isOwn ? undefined : names.typeOfHead(lift(head, -binders));
    const sort = arity && conclusionOf(arity).body;
    return sort?.kind === "sort" && sort.sort.family === "Prop";
  }

  private recursiveBlock(term: Fix | CoFix, outside: Names): Expression {
    let names = outside;
    const shown = term.functions.map((recursive) => {
      const { name = "_", inside } = names.recursive(recursive.name, recursive.type);
      names = inside;
      return name;
    });
    const functions = term.functions.map(({ type, body }, index) => ({
      name: shown[index],
      ...this.sharingParameters(lift(type, shown.length), body, names),
    }));
    const decreasing = term.kind === "fix" ? term.decreasing : [];
    return { kind: term.kind, functions, decreasing, index: term.index, span };
  }

  /** The type and the body of a recursive function, whose leading binders get the same names. */
  private sharingParameters(wholeType: Term, wholeBody: Term, outside: Names): { type: Expression; body: Expression } {
    const parameters: { name: Name; domain: Expression }[] = [];
    let [type, body, names] = [wholeType, wholeBody, outside];
    for (; type.kind === "product" && body.kind === "lambda"; [type, body] = [type.body, body.body]) {
      const { name, inside } = names.recursive(body.name ?? type.name, body.domain);
      parameters.push({ name, domain: this.build(body.domain, names) });
      names = inside;
    }
    const over = (kind: "product" | "lambda", inner: Term): Expression =>
      parameters.reduceRight<Expression>(
        (rest, { name, domain }) => ({ kind, name, domain, body: rest, span }),
        this.build(inner, names),
      );
    return { type: over("product", type), body: over("lambda", body) };
  }
}

/** The expression that is printed for a term. Solved existential variables are shown as their solutions. */
export function expressionOfTerm(scope: Scope, term: Term, isConclusion = false): Expression {
  return new Builder(scope).whole(instantiate(scope, term), Names.of(scope, isConclusion));
}
