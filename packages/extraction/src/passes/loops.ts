// JavaScript does not eliminate tail calls, so those that recur become loops.
import { components } from "../components.ts";
import {
  applied,
  type Expression,
  functionOf,
  isUseOf,
  mapParts,
  mapTails,
  mentions,
  type Of,
  type Routine,
  splitFunction,
  tailsOf,
  use,
  type Variable,
} from "../expressions.ts";

/** Recognises a call, with all its arguments, of one of some routines. */
type Recogniser = (
  expression: Expression,
) => { readonly index: number; readonly args: readonly Expression[] } | undefined;

/** A loop through some of the routines, given by their positions. */
function loopOver(
  routines: readonly Routine[],
  members: readonly number[],
  recognise: Recogniser,
  args: readonly Expression[],
): Of<"loop"> {
  const label = { name: routines[members[0]].name };
  const jump = (tail: Expression): Expression => {
    const call = recognise(tail);
    return call && members.includes(call.index)
      ? { kind: "jump", label, entry: members.indexOf(call.index), args: call.args }
      : tail;
  };
  const entries = members.map((index) => ({ ...routines[index], body: mapTails(routines[index].body, jump) }));
  return { kind: "loop", label, entries, args };
}

const startingAt = (first: number, members: readonly number[]): number[] => [
  first,
  ...members.filter((member) => member !== first),
];

/** The new body of each routine: a loop through all those that it can reach, and that reach it, by tail calls. */
function loopBodies(routines: readonly Routine[], recognise: Recogniser): Expression[] {
  const callees = routines.map(({ body }) => tailsOf(body).flatMap((tail) => recognise(tail)?.index ?? []));
  const cycles = components(routines.keys(), (index) => callees[index]);
  return routines.map(({ parameters, body }, index) => {
    const cycle = cycles.find((members) => members.includes(index)) ?? [];
    if (!callees[index].some((callee) => cycle.includes(callee))) return body;
    return loopOver(routines, startingAt(index, cycle), recognise, parameters.map(use));
  });
}

/** A local recursive function takes all its arguments at once, so a use that lacks some is wrapped in a function. */
function saturate(expression: Expression, variable: Variable, parameters: readonly Variable[]): Expression {
  const inside = (part: Expression): Expression => saturate(part, variable, parameters);
  const { head, args } = expression.kind === "apply" ? expression : { head: expression, args: [] };
  if (!isUseOf(head, variable)) return mapParts(expression, inside);
  const missing = parameters.slice(args.length).map(({ name }) => ({ name }));
  const given = args.map(inside);
  if (missing.length === 0) return applied(head, given);
  const held = given.map((value, at) => ({
    value,
    variable: value.kind === "variable" ? value.variable : { name: parameters[at].name },
  }));
  const call = applied(head, [...held.map((each) => each.variable), ...missing].map(use));
  return held.reduceRight<Expression>(
    (body, each) => (each.value.kind === "variable" ? body : { kind: "let", ...each, body }),
    functionOf(missing, call),
  );
}

function loopLocally(written: Of<"fix">): Expression {
  const fix = written.bindings.reduce<Expression>(
    (inner, { variable, value }) => saturate(inner, variable, splitFunction(value).parameters),
    written,
  );
  if (fix.kind !== "fix") return fix;
  const routines = fix.bindings.map(({ variable, value }) => ({ name: variable.name, ...splitFunction(value) }));
  // Where a whole body was wrapped, its function has gained parameters.
  if (
    routines.some(
      ({ parameters }, at) => parameters.length > splitFunction(written.bindings[at].value).parameters.length,
    )
  )
    return loopLocally(fix);
  const recognise: Recogniser = (call) => {
    if (call.kind !== "apply") return undefined;
    const index = fix.bindings.findIndex(({ variable }) => isUseOf(call.head, variable));
    return routines[index]?.parameters.length === call.args.length ? { index, args: call.args } : undefined;
  };
  const start = recognise(fix.body);
  const loop = start && loopOver(routines, startingAt(start.index, [...routines.keys()]), recognise, start.args);
  if (loop && !fix.bindings.some(({ variable }) => mentions(loop, variable))) return loop;
  const bodies = loopBodies(routines, recognise);
  return {
    ...fix,
    bindings: fix.bindings.map(({ variable }, at) => ({
      variable,
      value: functionOf(routines[at].parameters, bodies[at]),
    })),
  };
}

/** Inner recursions come first, so that their tail calls to outer ones are seen as such. */
function loopInside(whole: Expression): Expression {
  const expression = mapParts(whole, loopInside);
  return expression.kind === "fix" ? loopLocally(expression) : expression;
}

/** The new bodies of constants that are defined together. */
export function introduceLoops(constants: readonly Routine[]): Expression[] {
  const routines = constants.map((routine) => ({ ...routine, body: loopInside(routine.body) }));
  return loopBodies(routines, (call) => {
    if (call.kind !== "call") return undefined;
    const index = routines.findIndex(({ name }) => name === call.name);
    return index < 0 ? undefined : { index, args: call.args };
  });
}
