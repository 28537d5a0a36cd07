import {
  elaborateType,
  embedTerm,
  headNormal,
  isConvertible,
  makeVariable,
  Refusal,
  roles,
  type Scope,
  type Span,
  splitAssumptions,
  stripCasts,
  substitute,
  type Term,
  type Workspace,
} from "@bantam/sdk";
import { BEFORE, redate, START } from "../dates.ts";
import { showType } from "../show.ts";
import type { FunctionTypeSyntax, ParameterSyntax, TypeSyntax } from "../syntax.ts";
import {
  type Computation,
  type Effect,
  type FunctionType,
  isMutable,
  joinEffects,
  mapAssertion,
  NO_EFFECT,
  pure,
  reading,
  type ValueType,
  type Variable,
  writing,
} from "../types.ts";
import { typeTerm } from "../validation/specifications.ts";
import { expectInformative, readConstantTerm, readPostcondition, readPreconditions } from "./annotations.ts";
import type { ProgramScope } from "./scope.ts";

export function readType(scope: ProgramScope, syntax: TypeSyntax): ValueType {
  switch (syntax.kind) {
    case "pure": {
      const { term } = readConstantTerm(scope, syntax.tree, "A type");
      return pure(elaborateType(scope, { ...embedTerm(term), span: syntax.span }));
    }
    case "reference":
      return { kind: "reference", content: readContent(scope, syntax.content) };
    case "array": {
      const size = readConstantTerm(scope, syntax.size, "The size of an array", roles.Z.type.term(scope)).term;
      return { kind: "array", size, element: readContent(scope, syntax.element) };
    }
    case "function":
      return readFunctionType(scope, syntax);
  }
}

/** A type whose members can be copied: were it that of a reference, the copy would be an alias. */
export function readImmutableType(scope: ProgramScope, syntax: TypeSyntax): ValueType {
  if (syntax.kind === "reference" || syntax.kind === "array")
    throw new Refusal(
      "A reference or an array cannot be stored or returned, since it would have two names.",
      syntax.span,
    );
  return readType(scope, syntax);
}

function readContent(scope: ProgramScope, syntax: TypeSyntax): Term {
  return contentOf(scope, readImmutableType(scope, syntax), syntax.span);
}

/** The type of what a reference or an array holds. */
export function contentOf(scope: ProgramScope, type: ValueType, span: Span | undefined): Term {
  if (footprint(type) !== "") throw new Refusal("A function that uses references or arrays cannot be stored.", span);
  const term = typeTerm(scope.workspace, type);
  expectInformative(scope, term, "What is stored", span);
  return term;
}

/** The scope is that of the function's body. */
export function readParameters(
  outer: ProgramScope,
  syntax: readonly ParameterSyntax[],
): { scope: ProgramScope; parameters: Variable[] } {
  let scope = outer;
  const parameters = syntax.map((parameter) => {
    const variable = scope.newVariable(parameter, readType(scope, parameter.type));
    scope = scope.with(variable);
    return variable;
  });
  return { scope: scope.atStart(), parameters };
}

export function effectOfAnnotations(
  scope: ProgramScope,
  { preconditions, postcondition }: Pick<Computation, "preconditions" | "postcondition">,
): Effect {
  return joinEffects(
    ...[...preconditions, ...(postcondition ? [postcondition] : [])].map(({ term }) => scope.effectOf(term)),
  );
}

function readFunctionType(outer: ProgramScope, syntax: FunctionTypeSyntax): FunctionType {
  const { scope, parameters } = readParameters(outer, syntax.parameters);
  const result = readImmutableType(scope, syntax.result.type);
  const annotations = {
    preconditions: readPreconditions(scope, syntax.preconditions),
    postcondition: readPostcondition(scope, syntax.postconditions, result, syntax.result.name),
  };
  const effect = joinEffects(
    reading(...syntax.reads.map((word) => scope.mutable(word))),
    writing(...syntax.writes.map((word) => scope.mutable(word))),
    effectOfAnnotations(scope, annotations),
  );
  return functionType(parameters, { result, effect, ...annotations });
}

/** What callers see of a function's body. For them, its start is the moment of the call. */
export function functionType(parameters: readonly Variable[], body: Computation): FunctionType {
  const preconditions = body.preconditions
    .filter(({ isInternal }) => !isInternal)
    .map((precondition) => mapAssertion(precondition, (term) => redate(term, START, undefined)));
  const postcondition = body.postcondition && mapAssertion(body.postcondition, (term) => redate(term, START, BEFORE));
  return {
    kind: "function",
    parameters,
    body: { result: body.result, effect: body.effect, preconditions, postcondition },
  };
}

/** Whether this is the type of a function into `{x:A | P}`, which programs read as a result and a postcondition. */
export function isSpecifiedFunction(scope: Scope, type: Term): boolean {
  const { binders, body } = splitAssumptions(type);
  return binders.length > 0 && roles.data.sig.match(scope, body, 2) !== undefined;
}

/** The type of a function of Coq, as that of a program. It is unfolded only to find `wanted` parameters. */
export function asFunctionType(scope: ProgramScope, type: Term, wanted = 0): FunctionType {
  const parameters: Variable[] = [];
  let rest = stripCasts(type);
  for (;;) {
    const product = rest.kind !== "product" && parameters.length < wanted ? headNormal(scope, rest) : rest;
    if (product.kind !== "product") break;
    const parameter = coqParameter(scope.workspace, product.name, product.domain);
    parameters.push(parameter);
    rest = stripCasts(substitute(product.body, [makeVariable(parameter.key)]));
  }
  const subset = roles.data.sig.match(scope, rest, 2);
  const postcondition = subset && { name: undefined, term: subset[1] };
  const body = { result: pure(subset?.[0] ?? rest), effect: NO_EFFECT, preconditions: [], postcondition };
  return { kind: "function", parameters, body };
}

function coqParameter(workspace: Workspace, written: string | undefined, domain: Term): Variable {
  const name = written ?? "X";
  return { key: `${name}#${workspace.freshNumber()}`, name, type: pure(domain) };
}

/** What a type says beyond its meaning in Coq: which references are involved, and where. It is empty if none is. */
export function footprint(type: ValueType, bound: readonly string[] = []): string {
  if (type.kind !== "function") return type.kind === "pure" ? "" : type.kind;
  const keys = [...bound, ...type.parameters.filter(isMutable).map(({ key }) => key)];
  const list = (variables: readonly Variable[]): string =>
    variables.map(({ key }) => (keys.includes(key) ? keys.lastIndexOf(key) : key)).join(" ");
  const { effect, result } = type.body;
  const parameters = type.parameters.map((parameter) => footprint(parameter.type, keys));
  const parts = [...parameters, list(effect.inputs), list(effect.outputs), footprint(result, keys)];
  return parts.every((part) => part === "") ? "" : `(${parts.join(",")})`;
}

export function isSameType(scope: ProgramScope, left: ValueType, right: ValueType): boolean {
  const [leftTerm, rightTerm] = [typeTerm(scope.workspace, left), typeTerm(scope.workspace, right)];
  return footprint(left) === footprint(right) && isConvertible(scope.context, leftTerm, rightTerm);
}

/** `role` says what has the type, such as "This test". */
export function expectType(
  scope: ProgramScope,
  { result, span }: { readonly result: ValueType; readonly span: Span | undefined },
  expected: ValueType,
  role: string,
): void {
  if (isSameType(scope, result, expected)) return;
  throw new Refusal(
    `${role} has type ${showType(scope, result)}, but should have type ${showType(scope, expected)}.`,
    span,
  );
}
