// Shapes that the printers write more briefly.
import { type Branch, type Expression, isUseOf, mentions, type Of, splitFunction } from "../expressions.ts";
import { isSame } from "../passes/usage.ts";

export interface Arm extends Branch {
  /** The constructor; `undefined` for all the others. */
  readonly index: number | undefined;
}

/** The branches of a match. The most numerous of those that are alike become one, which is last. */
export function armsOf({ branches }: Of<"match">): Arm[] {
  const arms = branches.map((branch, index) => ({ ...branch, index }));
  const blind = arms.filter(({ fields, body }) => !fields.some((field) => mentions(body, field)));
  const alike = blind
    .map((arm) => blind.filter(({ body }) => isSame(body, arm.body)))
    .reduce((most, each) => (each.length > most.length ? each : most), []);
  if (alike.length < 2 || alike.length === arms.length) return arms;
  return [...arms.filter((arm) => !alike.includes(arm)), { index: undefined, fields: [], body: alike[0].body }];
}

/** For a function that only hands its arguments to a constant: the call without them. */
export function partialCall(expression: Of<"function">): Of<"call"> | undefined {
  const { parameters, body } = splitFunction(expression);
  if (body.kind !== "call" || body.args.length < parameters.length) return undefined;
  const args = body.args.slice(0, -parameters.length);
  const isHandedOn = parameters.every((parameter, at) => isUseOf(body.args[args.length + at], parameter));
  const isGiven = (arg: Expression): boolean => arg.kind === "variable" && !parameters.includes(arg.variable);
  return isHandedOn && args.every(isGiven) ? { ...body, args } : undefined;
}

/** Whether a value goes on in its last argument, as a list does. Its elements are then set one below another. */
export function isChain({ inductive, args }: Of<"construct">): boolean {
  const last = args.at(-1);
  return last?.kind === "construct" && last.inductive === inductive && last.args.length > 0;
}
