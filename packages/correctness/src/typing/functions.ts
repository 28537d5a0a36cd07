import { equalTerms } from "@bantam/sdk";
import type { Program, Recursion } from "../program.ts";
import type { SyntaxOf } from "../syntax.ts";
import { type Computation, type FunctionType, joinEffects, NO_EFFECT } from "../types.ts";
import { readVariant } from "./annotations.ts";
import type { InferPart, Inferred } from "./inference.ts";
import type { ProgramScope } from "./scope.ts";
import { expectType, functionType, readImmutableType, readParameters } from "./value-types.ts";

function abstraction(scope: ProgramScope, type: FunctionType, body: Program, recursion?: Recursion): Inferred {
  return { kind: "function", type, body, keys: scope.keys(), recursion, result: type, effect: NO_EFFECT };
}

export function inferFunction(outer: ProgramScope, syntax: SyntaxOf<"function">, infer: InferPart): Inferred {
  const { scope, parameters } = readParameters(outer, syntax.parameters);
  const body = infer(scope, syntax.body);
  return abstraction(scope, functionType(parameters, body), body);
}

/** Each round can only add to the effect, so the sizes tell whether it has. */
function isSettled(assumed: Computation, found: Computation): boolean {
  const [before, after] = [assumed, found].map(({ preconditions, postcondition }) =>
    [...preconditions, ...(postcondition ? [postcondition] : [])].map(({ term }) => term),
  );
  return (
    assumed.effect.inputs.length === found.effect.inputs.length &&
    assumed.effect.outputs.length === found.effect.outputs.length &&
    before.length === after.length &&
    before.every((term, position) => equalTerms(term, after[position]))
  );
}

/** The effect of a recursive function is the least that its body stays within, given that its calls do. */
export function inferRecursion(outer: ProgramScope, syntax: SyntaxOf<"recursion">, infer: InferPart): Inferred {
  const { scope, parameters } = readParameters(outer, syntax.parameters);
  const result = readImmutableType(scope, syntax.result);
  const variant = readVariant(scope, syntax.variant);
  const boundName = scope.numbered("rphi");
  const effect = scope.effectOf(variant.measure);
  let type = functionType(parameters, { result, effect, preconditions: [], postcondition: undefined });
  for (;;) {
    const recursion = { self: scope.newVariable(syntax.self, type), boundName, variant };
    const inferred = infer(scope.withRecursion(recursion), syntax.body);
    expectType(scope, inferred, result, `The body of ${syntax.self.name}`);
    const body = { ...inferred, effect: joinEffects(inferred.effect, type.body.effect) };
    const found = functionType(parameters, body);
    if (isSettled(type.body, found.body)) return abstraction(scope, found, body, recursion);
    type = found;
  }
}
