import { occursVariable, Refusal, type Span, type Term } from "@bantam/sdk";
import { BEFORE, mention, replaceMentions } from "../dates.ts";
import type { Argument, Callee, Program } from "../program.ts";
import { showType } from "../show.ts";
import type { ProgramSyntax, SyntaxOf } from "../syntax.ts";
import {
  type FunctionType,
  hideEffect,
  isMutable,
  joinEffects,
  mapAssertion,
  Substitution,
  type Variable,
} from "../types.ts";
import { typeTerm } from "../validation/specifications.ts";
import { mutableArgument } from "./expressions.ts";
import type { InferPart, Inferred } from "./inference.ts";
import type { ProgramScope } from "./scope.ts";
import { asFunctionType, expectType } from "./value-types.ts";

/** A reference or an array that is passed to a function. */
interface Lent {
  readonly parameter: Variable;
  readonly variable: Variable;
  readonly span: Span | undefined;
}

/** A function is proved on the assumption that what it writes under one name changes under no other. */
function expectNoAlias({ parameters, body: { effect } }: FunctionType, lent: readonly Lent[]): void {
  const isWritten = ({ key }: Variable): boolean => effect.outputs.some((output) => output.key === key);
  const direct = hideEffect(effect, parameters).inputs;
  // A function that another returned may have been lent what it also uses by name.
  const doubled = direct.find(
    (input, position) => isWritten(input) && direct.findIndex(({ key }) => key === input.key) < position,
  );
  if (doubled) throw new Refusal(`This function has an alias: it knows ${doubled.name} by two names, and changes it.`);
  for (const [position, { parameter, variable, span }] of lent.entries()) {
    const twin = lent
      .slice(0, position)
      .find((other) => other.variable.key === variable.key && (isWritten(parameter) || isWritten(other.parameter)));
    if (twin) {
      const names = `${twin.parameter.name} and as ${parameter.name}`;
      throw new Refusal(
        `This makes an alias: ${variable.name} is passed as ${names}, and the function changes it.`,
        span,
      );
    }
    if (direct.some(({ key }) => key === variable.key) && (isWritten(parameter) || isWritten(variable))) {
      const cause = `the function changes ${variable.name}, and would know it both by that name and as ${parameter.name}`;
      throw new Refusal(`This makes an alias: ${cause}.`, span);
    }
  }
}

interface Passing {
  readonly args: readonly Argument[];
  readonly lent: readonly Lent[];
  /** From the function's parameters to the caller's references, and to the parameters of `args`. */
  readonly renaming: Substitution;
  /** From the parameters of `args` to those of their values that are expressions. */
  readonly values: Substitution;
}

function pass(
  scope: ProgramScope,
  passing: Passing,
  parameter: Variable,
  syntax: ProgramSyntax,
  infer: InferPart,
): Passing {
  const { args, lent, renaming, values } = passing;
  const copy = renaming.copy(parameter);
  const expected = values.type(copy.type);
  const variable = mutableArgument(scope, syntax);
  const { span } = syntax;
  if (variable) {
    expectType(scope, { result: variable.type, span }, expected, "This argument");
    return {
      args,
      lent: [...lent, { parameter, variable, span }],
      renaming: renaming.withVariable(parameter, variable),
      values,
    };
  }
  if (isMutable(parameter))
    throw new Refusal(`This argument should be the name of a variable of type ${showType(scope, expected)}.`, span);
  const value = infer(scope, syntax);
  expectType(scope, value, expected, "This argument");
  return {
    args: [...args, { parameter: copy, value }],
    lent,
    renaming: renaming.withVariable(parameter, copy),
    values: value.kind === "expression" ? values.withTerm(copy, value.term) : values,
  };
}

function signatureOf(
  scope: ProgramScope,
  { result, span }: Pick<Program, "result" | "span">,
  count: number,
): FunctionType {
  const type = result.kind === "pure" ? asFunctionType(scope, result.term, count) : result;
  if (type.kind !== "function" || type.parameters.length === 0)
    throw new Refusal(`This is applied, but it has type ${showType(scope, result)} and is not a function.`, span);
  const wanted = type.parameters.length;
  if (wanted === count) return type;
  throw new Refusal(`This function takes ${wanted} argument${wanted === 1 ? "" : "s"}, but is given ${count}.`, span);
}

/** Arguments are evaluated before the call, whereas a postcondition speaks of the time after it. */
function valuesBefore(scope: ProgramScope, args: readonly Argument[]): Substitution | undefined {
  let values = new Substitution(scope.workspace);
  for (const { parameter, value } of args) {
    if (value.kind !== "expression") return undefined;
    const isRead = (key: string): boolean => value.effect.inputs.some((input) => input.key === key);
    const earlier: Term = replaceMentions(value.term, ({ key }) => (isRead(key) ? mention(key, BEFORE) : undefined));
    values = values.withTerm(parameter, earlier);
  }
  return values;
}

function inferCallee(
  scope: ProgramScope,
  head: ProgramSyntax,
  infer: InferPart,
): { callee: Callee; result: Program["result"] } {
  const variable = head.kind === "name" ? scope.find(head.name) : undefined;
  const recursion = variable && scope.recursionOf(variable);
  if (recursion) {
    const { self, variant } = recursion;
    return { callee: { kind: "recursive", self, measure: variant.measure }, result: self.type };
  }
  const program = infer(scope, head);
  return { callee: { kind: "value", program }, result: program.result };
}

export function inferCall(
  scope: ProgramScope,
  { head, args: written, span }: SyntaxOf<"application">,
  infer: InferPart,
): Inferred {
  const { callee, result: headType } = inferCallee(scope, head, infer);
  const type = signatureOf(scope, { result: headType, span: head.span }, written.length);
  const none = new Substitution(scope.workspace);
  const { args, lent, renaming, values } = type.parameters.reduce<Passing>(
    (passing, parameter, position) => pass(scope, passing, parameter, written[position], infer),
    { args: [], lent: [], renaming: none, values: none },
  );
  expectNoAlias(type, lent);
  const contract = renaming.computation(type.body);
  const result = values.type(contract.result);
  if (args.some(({ parameter }) => occursVariable(typeTerm(scope.workspace, result), parameter.key)))
    throw new Refusal(
      "The type of this call depends on an argument that is not an expression. Name it by a let.",
      span,
    );
  const before = valuesBefore(scope, args);
  const parts = [...args.map(({ value }) => value), ...(callee.kind === "value" ? [callee.program] : [])];
  return {
    kind: "call",
    callee: callee.kind === "value" ? callee : { ...callee, measure: renaming.term(callee.measure) },
    args,
    contract,
    consequence: before && contract.postcondition && mapAssertion(contract.postcondition, before.term),
    result,
    effect: joinEffects(contract.effect, ...parts.map(({ effect }) => effect)),
  };
}
