// Types a program as ML would, and inserts a cast wherever that fails.
import { applied, type Binding, type Expression, type Of, splitFunction, use, type Variable } from "../expressions.ts";
import type { Catalogue } from "../translation/catalogue.ts";
import type { Opened } from "../translation/erasure.ts";
import { arrows, instantiateType, type Scheme, type Type, UNKNOWN } from "../types.ts";
import { newHole, Unifier } from "./unifier.ts";

export class Typing {
  private readonly unifier: Unifier;
  private readonly types = new Map<Expression | Variable, Type>();
  private readonly instances = new Map<Expression, readonly Type[]>();
  /** A body may have been copied, so each binder is renewed as it is met. */
  private readonly renewed = new Map<Variable, Variable>();
  private readonly entryTypes = new Map<Variable, readonly (readonly Type[])[]>();

  constructor(private readonly catalogue: Catalogue) {
    this.unifier = new Unifier(catalogue);
  }

  ofFunction({ parameters, body }: Opened, scheme: Scheme): Opened {
    return { parameters: this.declareAll(parameters, scheme.parameters), body: this.check(body, scheme.result) };
  }

  ofExpression(expression: Expression): Expression {
    return this.check(expression, newHole());
  }

  /** The type of a part of a result. */
  typeOf(part: Expression | Variable): Type {
    return this.unifier.resolve(this.types.get(part) ?? UNKNOWN);
  }

  /** The same without an alias at its head. */
  shapeOf(part: Expression | Variable): Type {
    return this.unifier.expose(this.typeOf(part));
  }

  typeArguments(call: Expression): Type[] {
    return (this.instances.get(call) ?? []).map((type) => this.unifier.resolve(type));
  }

  private declare(variable: Variable, type: Type): Variable {
    const renewed = { ...variable };
    this.renewed.set(variable, renewed);
    this.types.set(renewed, type);
    return renewed;
  }

  private declareAll(variables: readonly Variable[], types: readonly Type[]): Variable[] {
    return variables.map((variable, at) => this.declare(variable, types[at]));
  }

  private typed(expression: Expression, type: Type): Expression {
    this.types.set(expression, type);
    return expression;
  }

  private cast(body: Expression, type: Type): Expression {
    return this.typed({ kind: "cast", body }, type);
  }

  /** The type is compared before the parts are built, so that what is expected guides them. */
  private fit(actual: Type, expected: Type, build: () => Expression): Expression {
    const fits = this.unifier.unify(expected, actual);
    const expression = this.typed(build(), actual);
    return fits ? expression : this.cast(expression, expected);
  }

  private checkAll(args: readonly Expression[], types: readonly Type[]): Expression[] {
    return args.map((arg, at) => this.check(arg, types[at]));
  }

  private check(expression: Expression, expected: Type): Expression {
    this.catalogue.scope.workspace.poll();
    switch (expression.kind) {
      case "variable": {
        const variable = this.renewed.get(expression.variable) ?? expression.variable;
        return this.fit(this.types.get(variable) ?? UNKNOWN, expected, () => use(variable));
      }
      case "function": {
        const [domain, result] = [newHole(), newHole()];
        return this.fit(arrows([domain], result), expected, () => ({
          kind: "function",
          parameter: this.declare(expression.parameter, domain),
          body: this.check(expression.body, result),
        }));
      }
      case "apply":
        return this.application(expression, expected);
      case "call":
        return this.instance(expression, this.catalogue.signature(expression.name), expected);
      case "construct":
        return this.instance(
          expression,
          this.catalogue.dataType(expression.inductive).constructors[expression.index].signature,
          expected,
        );
      case "delay": {
        const args = Array.from({ length: this.catalogue.dataType(expression.inductive).typeCount }, newHole);
        const type: Type = { kind: "named", name: expression.inductive, args };
        return this.fit(type, expected, () => ({ ...expression, body: this.check(expression.body, type) }));
      }
      case "foreign":
        return this.instance(expression, expression.scheme, expected);
      default:
        return this.typed(this.propagate(expression, expected), expected);
    }
  }

  /** For the expressions that can be given any type, by passing it on to their parts. */
  private propagate(expression: Expression, expected: Type): Expression {
    switch (expression.kind) {
      case "match":
        return this.match(expression, expected);
      case "let": {
        const type = newHole();
        const value = this.check(expression.value, type);
        return {
          kind: "let",
          value,
          variable: this.declare(expression.variable, type),
          body: this.check(expression.body, expected),
        };
      }
      case "fix":
        return this.fixpoint(expression, expected);
      case "repeat":
        return {
          ...expression,
          step: this.check(expression.step, arrows([expected], expected)),
          base: this.check(expression.base, expected),
        };
      case "conditional": {
        const { test, yes, no } = expression;
        return {
          kind: "conditional",
          test: this.check(test, UNKNOWN),
          yes: this.check(yes, expected),
          no: this.check(no, expected),
        };
      }
      case "loop":
        return this.loop(expression, expected);
      case "jump":
        return {
          ...expression,
          args: this.checkAll(expression.args, this.entryTypes.get(expression.label)?.[expression.entry] ?? []),
        };
      default:
        return { ...expression };
    }
  }

  private instance(expression: Of<"call" | "construct" | "foreign">, scheme: Scheme, expected: Type): Expression {
    const holes = Array.from({ length: scheme.typeCount }, newHole);
    return this.fit(instantiateType(scheme.result, holes), expected, () => {
      const built = {
        ...expression,
        args: this.checkAll(
          expression.args,
          scheme.parameters.map((type) => instantiateType(type, holes)),
        ),
      };
      this.instances.set(built, holes);
      return built;
    });
  }

  private application({ head, args }: Of<"apply">, expected: Type): Expression {
    let type = newHole();
    const typedHead = this.check(head, type);
    const steps = args.map((arg) => {
      const [before, domain, result] = [type, newHole(), newHole()];
      const arrow = arrows([domain], result);
      type = result;
      return { arg, domain, result, cast: this.unifier.unify(arrow, before) ? undefined : arrow };
    });
    return this.fit(type, expected, () =>
      steps.reduce(
        (callee, { arg, domain, result, cast }) =>
          this.typed(applied(cast ? this.cast(callee, cast) : callee, [this.check(arg, domain)]), result),
        typedHead,
      ),
    );
  }

  private match(match: Of<"match">, expected: Type): Expression {
    const { typeCount, constructors } = this.catalogue.dataType(match.inductive);
    const holes = Array.from({ length: typeCount }, newHole);
    const subject = this.check(match.subject, { kind: "named", name: match.inductive, args: holes });
    const branches = match.branches.map(({ fields, body }, index) => ({
      fields: this.declareAll(
        fields,
        constructors[index].signature.parameters.map((type) => instantiateType(type, holes)),
      ),
      body: this.check(body, expected),
    }));
    return { ...match, subject, branches };
  }

  private fixpoint({ bindings, body }: Of<"fix">, expected: Type): Expression {
    const types = bindings.map(({ value }) => arrows(splitFunction(value).parameters.map(newHole), newHole()));
    const variables = this.declareAll(
      bindings.map(({ variable }) => variable),
      types,
    );
    const define = (): Binding[] =>
      bindings.map(({ value }, at) => ({ variable: variables[at], value: this.check(value, types[at]) }));
    // The types of a function's uses are the better known. But a suspension must come first, to be under no cast.
    if (bindings.some(({ value }) => value.kind !== "function"))
      return { kind: "fix", bindings: define(), body: this.check(body, expected) };
    return { kind: "fix", body: this.check(body, expected), bindings: define() };
  }

  private loop(loop: Of<"loop">, expected: Type): Expression {
    const types = loop.entries.map(({ parameters }) => parameters.map(newHole));
    this.entryTypes.set(loop.label, types);
    const args = this.checkAll(loop.args, types[0]);
    const entries = loop.entries.map(({ name, parameters, body }, at) => ({
      name,
      parameters: this.declareAll(parameters, types[at]),
      body: this.check(body, expected),
    }));
    return { ...loop, args, entries };
  }
}
