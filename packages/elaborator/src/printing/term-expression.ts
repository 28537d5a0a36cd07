// The first step of printing, for a dialect that has no other: it names the binders, and leaves out what can be inferred.
import {
  type Application,
  apply,
  type Case,
  type CoFix,
  type Constant,
  type Constructor,
  type ConstructorInfo,
  type Fix,
  type Inductive,
  lift,
  makeBound,
  type Name,
  occursBound,
  stripCasts,
  type Term,
} from "@bantam/kernel";
import type { Scope, State } from "@bantam/kernel/host";
import { findCoercion, isPrintingCoercions } from "../elaboration/coercions.ts";
import { instantiate } from "../elaboration/existentials.ts";
import type { CasePattern, Equation, Expression } from "../elaboration/expression.ts";
import { implicitPositions } from "../elaboration/implicits.ts";
import { ExpressionBuilder } from "./expression-builder.ts";
import { Naming } from "./naming.ts";
import { casesStyle, hidesInferablePredicates, printsWildcards } from "./options.ts";

export interface TermPrintingOptions {
  /** For a goal's conclusion: its bound names keep clear of the hypotheses' names. */
  readonly atTop?: boolean | undefined;
  /** Whether the term stands where a type is expected, which some notations depend on. By default, its head tells. */
  readonly isType?: boolean | undefined;
  /** Show implicit arguments. */
  readonly explicit?: boolean | undefined;
}

type Global = Constant | Inductive | Constructor;

/** What is printed was written nowhere. */
const span = undefined;

function isGlobal(term: Term): term is Global {
  return term.kind === "constant" || term.kind === "inductive" || term.kind === "constructor";
}

/** Whether the predicate abstracts over the indices and the matched term, and uses none of them. */
export function isInferable(predicate: Term, indexCount: number): boolean {
  let count = 0;
  let body = stripCasts(predicate);
  for (; body.kind === "lambda"; body = stripCasts(body.body)) count++;
  return count === indexCount + 1 && !occursBound(body, 0, count);
}

/** A branch seen as an abstraction over one more argument, by η-expansion if need be. */
export function takeArgument(branch: Term): { name: Name; body: Term } {
  const term = stripCasts(branch);
  if (term.kind === "lambda" || term.kind === "let") return term;
  return { name: undefined, body: apply(lift(term, 1), [makeBound(0)]) };
}

class PlainBuilder extends ExpressionBuilder<Naming> {
  private readonly state: State;
  private readonly explicit: boolean;

  constructor(scope: Scope, explicit: boolean) {
    super(scope);
    this.state = scope.workspace.state;
    this.explicit = explicit;
  }

  protected expressionOf(term: Term, naming: Naming): Expression {
    switch (term.kind) {
      case "bound":
        return { kind: "local", name: naming.nameOf(term.index) ?? "_", span };
      case "variable":
      case "constant":
      case "inductive":
      case "constructor":
      case "existential":
        return { kind: "term", term, span };
      case "sort":
        return { kind: "sort", sort: term.sort.family, span };
      case "meta":
        return { kind: "metavariable", number: term.id, span };
      case "cast":
        return { kind: "cast", value: this.build(term.term, naming), type: this.build(term.type, naming), span };
      case "let": {
        const { name, inside } = naming.definition(term.name, term.body);
        const value = this.build(term.value, naming.withNothingReserved());
        return { kind: "let", name, value, body: this.build(term.body, inside), span };
      }
      case "product":
      case "lambda": {
        const { kind } = term;
        const { name, inside } = naming.binder(term.name, term.body);
        const domain = this.build(term.domain, naming.withNothingReserved());
        return { kind, name, domain, body: this.build(term.body, inside), mayJoinNext: term.body.kind === kind, span };
      }
      case "application":
        return this.application(term, naming);
      case "case":
        return this.cases(term, naming);
      case "fix":
      case "cofix":
        return this.recursiveBlock(term, naming);
    }
  }

  /** A hidden coercion is shown as the term that it coerces. */
  private skipCoercions(term: Application): { head: Term; args: readonly Term[] } {
    let { head, args } = term;
    while (isGlobal(head) && !isPrintingCoercions(this.state)) {
      const coercion = findCoercion(this.state, head);
      if (!coercion || coercion.visible || coercion.parameterCount >= args.length) break;
      head = args[coercion.parameterCount];
      args = args.slice(coercion.parameterCount + 1);
      // A whole chain goes at once, since what was put off must not stand for something that is put off again.
      if (args.length === 0 && head.kind === "application") ({ head, args } = head);
    }
    return { head, args };
  }

  /** Implicit arguments become holes, but for those that no explicit one follows: they could not be inferred. */
  private application(term: Application, naming: Naming): Expression {
    const { head, args } = this.skipCoercions(term);
    const applied = this.build(head, naming);
    if (args.length === 0) return applied;
    const implicits = isGlobal(head) ? implicitPositions(this.state, head) : [];
    if (implicits.length === 0)
      return { kind: "application", head: applied, arguments: args.map((each) => this.build(each, naming)), span };
    const lastExplicit = this.explicit ? 0 : args.findLastIndex((_, index) => !implicits.includes(index + 1)) + 1;
    const isHidden = (position: number): boolean => position < lastExplicit && implicits.includes(position);
    const parts = args.map(
      (argument, index): Expression =>
        isHidden(index + 1)
          ? { kind: "hole", role: { kind: "implicit", position: index + 1, of: "" }, span }
          : this.build(argument, naming),
    );
    const givenImplicits = implicits.filter((position) => position <= args.length && !isHidden(position));
    return { kind: "application", head: applied, arguments: parts, givenImplicits, span };
  }

  private cases(term: Case, naming: Naming): Expression {
    const { constructors, indices } = this.state.environment.inductive(term.inductive);
    const hidesPredicate =
      this.state.get(hidesInferablePredicates) &&
      constructors.length > 0 &&
      isInferable(term.predicate, indices.length);
    const branches = term.branches.slice(0, constructors.length);
    return {
      kind: "cases",
      predicate: hidesPredicate ? undefined : this.build(term.predicate, naming),
      subjects: [this.build(term.scrutinee, naming)],
      equations: branches.map((branch, index) => this.equation(constructors[index], branch, naming)),
      style: casesStyle(this.state, term.inductive),
      span,
    };
  }

  private equation(info: ConstructorInfo, branch: Term, outside: Naming): Equation {
    const names: Name[] = [];
    let [result, naming] = [branch, outside];
    while (names.length < info.arguments.length) {
      const { name: written, body } = takeArgument(result);
      const isWildcard = this.state.get(printsWildcards) && !occursBound(body, 0);
      const { name, inside } = isWildcard ? naming.wildcard() : naming.variable(written ?? "x");
      names.push(name);
      [result, naming] = [body, inside];
    }
    const variables = names.map((name): CasePattern => ({ kind: "variable", name, span }));
    return {
      names: names.filter((name) => name !== undefined),
      patterns: [{ kind: "constructor", constructor: info.term, arguments: variables, alias: undefined, span }],
      body: this.build(result, naming),
      span,
    };
  }

  private recursiveBlock(term: Fix | CoFix, outside: Naming): Expression {
    let naming = outside;
    const names = term.functions.map((recursive) => {
      const { name = "_", inside } = naming.variable(recursive.name ?? "F");
      naming = inside;
      return name;
    });
    const functions = term.functions.map(({ type, body }, index) => ({
      name: names[index],
      type: this.build(type, outside),
      body: this.build(body, naming),
    }));
    return {
      kind: term.kind,
      functions,
      decreasing: term.kind === "fix" ? term.decreasing : [],
      index: term.index,
      span,
    };
  }
}

/** The expression that is printed for a term. Solved existential variables are shown as their solutions. */
export function termExpression(scope: Scope, term: Term, options: TermPrintingOptions = {}): Expression {
  const builder = new PlainBuilder(scope, options.explicit ?? false);
  return builder.whole(instantiate(scope, term), Naming.of(scope, options.atTop ?? false));
}
