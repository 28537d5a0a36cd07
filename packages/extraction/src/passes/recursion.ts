// Gives recursive functions the shape that a programmer would.
import {
  applied,
  type Binding,
  type Expression,
  functionOf,
  isUseOf,
  mapParts,
  mentions,
  type Of,
  splitFunction,
  use,
  type Variable,
} from "../expressions.ts";
import type { Opened } from "../translation/erasure.ts";

function replace(expression: Expression, variable: Variable, value: Expression): Expression {
  return isUseOf(expression, variable) ? value : mapParts(expression, (part) => replace(part, variable, value));
}

const copy = ({ name }: Variable): Variable => ({ name });

/** A parameter that every branch starts with, when the way to the branches costs nothing. */
function commonParameter(body: Expression): Variable | undefined {
  if (body.kind === "function") return body.parameter;
  if (body.kind !== "match" || body.subject.kind !== "variable") return undefined;
  const found = body.branches
    .filter((branch) => branch.body.kind !== "absurd")
    .map((branch) => commonParameter(branch.body));
  return found.includes(undefined) ? undefined : found.at(-1);
}

const withValue = (fix: Of<"fix">, changed: Binding): Expression => ({
  ...fix,
  bindings: fix.bindings.map((binding) => (binding.variable === changed.variable ? changed : binding)),
});

/** Adds a parameter that the branches take, or drops those that are not used. The result needs simplifying. */
export function adjustParameters(fix: Of<"fix">): Expression | undefined {
  for (const { variable, value } of fix.bindings) {
    const { parameters, body } = splitFunction(value);
    const common = commonParameter(body);
    if (common && parameters.length > 0) {
      const added = copy(common);
      return withValue(fix, { variable, value: functionOf([...parameters, added], applied(body, [use(added)])) });
    }
    const isUsed = parameters.map((parameter) => mentions(body, parameter));
    if (!isUsed.includes(true) || !isUsed.includes(false)) continue;
    const all = parameters.map(copy);
    const adapter = functionOf(all, applied(use(variable), all.filter((_, at) => isUsed[at]).map(use)));
    const reduced = functionOf(
      parameters.filter((_, at) => isUsed[at]),
      body,
    );
    return replace(withValue(fix, { variable, value: reduced }), variable, adapter);
  }
  return undefined;
}

/** Makes a constant call itself, where all it does is to start a local recursion. The result needs simplifying. */
export function liftRecursion(name: string, { parameters, body }: Opened): Expression | undefined {
  if (body.kind !== "fix" || body.bindings.length !== 1) return undefined;
  const [{ variable, value }] = body.bindings;
  const { head, args } = body.body.kind === "apply" ? body.body : { head: body.body, args: [] };
  const own = splitFunction(value);
  const passed = args.map((arg) => parameters.find((parameter) => isUseOf(arg, parameter)));
  const isLiftable = (parameter: Variable | undefined, at: number): boolean =>
    parameter
      ? passed.indexOf(parameter) === at && !mentions(value, parameter)
      : args[at].kind === "erased" && at < own.parameters.length && !mentions(own.body, own.parameters[at]);
  if (!isUseOf(head, variable) || !passed.every(isLiftable)) return undefined;
  // A cyclic stream that depends on parameters must stay one value.
  if (args.length === 0 && parameters.length > 0) return undefined;
  const next = passed.map((parameter) => ({ name: parameter?.name ?? "x" }));
  const again = parameters.map((parameter) => use(next[passed.indexOf(parameter)] ?? parameter));
  const renamed = parameters.map((parameter) => copy(own.parameters[passed.indexOf(parameter)] ?? parameter));
  const lifted = applied(replace(value, variable, functionOf(next, { kind: "call", name, args: again })), args);
  return functionOf(renamed, applied(functionOf(parameters, lifted), renamed.map(use)));
}
