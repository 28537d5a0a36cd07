// Fills in the annotations that a typed program leaves out. A part tells what follows it nothing but its postcondition,
// so each part either gets the one that is wanted of it, or else the one that it can offer by itself.
import {
  apply,
  betaApply,
  instantiateProducts,
  makeLambda,
  Refusal,
  roles,
  type Scope,
  type Term,
  typeOf,
} from "@bantam/sdk";
import { BEFORE, mention, redate, replaceMentions } from "./dates.ts";
import { conjunction, theory, withinBounds } from "./library.ts";
import type { Program, ProgramOf, Statement } from "./program.ts";
import { type Assertion, mapAssertion, type Precondition } from "./types.ts";
import { typeTerm } from "./validation/specifications.ts";

/** The name of what a test tells before its value is known. Obligations show what it tells in their branch instead. */
export const TEST_OUTCOME = "Bool";

/** What a test tells, as a function of its value. */
export function predicateOf({ postcondition, span }: Program): Term {
  if (postcondition) return postcondition.term;
  throw new Refusal('This test needs a postcondition, such as "{ if result then … else … }".', span);
}

/** The `Q` of a function of the library whose type ends in `{b:bool | (Q b)}`. */
function promisedBy(scope: Scope, test: Term, args: readonly Term[]): Term {
  const subset = roles.data.sig.match(scope, instantiateProducts(typeOf(scope, test), args), 2);
  if (subset) return subset[1];
  throw new Refusal("The library's tests do not return a boolean with a proof.");
}

export function connectivePredicate(scope: Scope, { connective, operands }: ProgramOf<"connective">): Term {
  const predicates = operands.map(predicateOf);
  // The promise depends on the operands' predicates alone, so anything can stand for the operands themselves.
  return promisedBy(scope, theory.tests.member(`prog_bool_${connective}`).term(scope), [...predicates, ...predicates]);
}

const newLabel = ({ workspace }: Scope): string => `start#${workspace.freshNumber()}`;

/** A postcondition that says nothing of the result. */
function ignoringResult(scope: Scope, { result }: Program, assertion: Assertion): Assertion {
  return mapAssertion(assertion, (term) => makeLambda("result", typeTerm(scope.workspace, result), term));
}

/** After a loop its invariant holds, and its test is false. */
function exitCondition(scope: Scope, loop: ProgramOf<"while">): Assertion {
  const { test, invariant } = loop;
  // A test changes nothing, so what it says of the time before it is still true.
  const failed = betaApply(redate(predicateOf(test), BEFORE, undefined), [roles.data.false.term(scope)]);
  const term = invariant ? conjunction(scope, invariant.term, failed) : failed;
  return ignoringResult(scope, loop, { name: invariant?.name, term });
}

/** The postcondition that a program has without being given one. */
function offeredBy(scope: Scope, program: Program): Assertion | undefined {
  switch (program.kind) {
    case "call":
      return program.consequence;
    case "connective":
      return { name: TEST_OUTCOME, term: connectivePredicate(scope, program) };
    case "while":
      return exitCondition(scope, program);
    default:
      return undefined;
  }
}

/** A part of a program. Its postcondition is its own, or else the wanted one, or else the one that it offers. */
function completePart(scope: Scope, part: Program, wanted?: Assertion): Program {
  const completed = completeBody(scope, { ...part, postcondition: part.postcondition ?? wanted });
  return { ...completed, postcondition: completed.postcondition ?? offeredBy(scope, completed) };
}

function completeTest(scope: Scope, written: Program): Program {
  const test = completePart(scope, written);
  if (test.kind !== "expression" || test.postcondition) {
    return { ...test, postcondition: { name: test.postcondition?.name ?? TEST_OUTCOME, term: predicateOf(test) } };
  }
  const annotate = theory.tests.member("annot_bool").term(scope);
  const postcondition = { name: TEST_OUTCOME, term: promisedBy(scope, annotate, [test.term]) };
  return { ...test, kind: "certified", term: apply(annotate, [test.term]), postcondition };
}

/** Only an `if` or a `let` is asked for what must hold next: the assertion after it, or `atEnd` if nothing follows. */
function completeStatements(scope: Scope, statements: readonly Statement[], atEnd?: Assertion): Statement[] {
  return statements.map((statement, position) => {
    if (statement.kind !== "program") return statement;
    const { program } = statement;
    const next = statements.at(position + 1);
    const wanted = (): Assertion | undefined => {
      if (program.kind !== "if" && program.kind !== "let") return undefined;
      if (!next) return atEnd;
      return next.kind === "assertion" ? ignoringResult(scope, program, next.assertion) : undefined;
    };
    return { kind: "program", program: completePart(scope, program, wanted()) };
  });
}

/** Each turn ends on the assertion that the variant has decreased and the invariant holds again. */
function completeTurn(scope: Scope, { statements, variant, invariant, effect }: ProgramOf<"while">): Statement[] {
  const label = newLabel(scope);
  const earlier = replaceMentions(variant.measure, ({ key, date }) =>
    date === undefined && effect.outputs.some((output) => output.key === key) ? mention(key, label) : undefined,
  );
  const decrease = apply(variant.relation, [variant.measure, earlier]);
  const assertion = {
    name: invariant?.name,
    term: invariant ? conjunction(scope, decrease, invariant.term) : decrease,
  };
  return completeStatements(scope, [{ kind: "label", label }, ...statements, { kind: "assertion", assertion }]);
}

/** The postcondition of a program, for a part that ends it. The part may start later, so `x@` gets a label. */
function handDown(scope: Scope, { postcondition }: Program): { start?: string; wanted?: Assertion } {
  if (!postcondition) return {};
  const start = newLabel(scope);
  return { start, wanted: mapAssertion(postcondition, (term) => redate(term, BEFORE, start)) };
}

/** An assignment proves the preconditions of its operands before it starts, so that what follows it may use them too. */
function provingFirst(assignment: Program, assertions: readonly Assertion[]): Precondition[] {
  return [...assignment.preconditions, ...assertions.map((assertion) => ({ ...assertion, isInternal: true }))];
}

const unconditional = (program: Program): Program => ({ ...program, preconditions: [] });

function completeUpdate(scope: Scope, update: ProgramOf<"update">): Program {
  const [index, value] = [completePart(scope, update.index), completePart(scope, update.value)];
  // Any other index must be run first, and may change what the value's preconditions speak of.
  if (index.kind !== "expression") return { ...update, index, value };
  const bounds = { name: undefined, term: withinBounds(scope, index.term, update.target.type.size) };
  const preconditions = provingFirst(update, [...value.preconditions, ...index.preconditions, bounds]);
  return { ...update, index: unconditional(index), value: unconditional(value), isGuarded: true, preconditions };
}

/** Completes the parts of a program. Its own postcondition stays as it is, since that of a function's body is in its type. */
export function completeBody(scope: Scope, body: Program): Program {
  scope.workspace.poll();
  switch (body.kind) {
    case "expression":
    case "certified":
      return body;
    case "assignment": {
      const value = completePart(scope, body.value);
      return { ...body, value: unconditional(value), preconditions: provingFirst(body, value.preconditions) };
    }
    case "access":
      return { ...body, index: completePart(scope, body.index) };
    case "update":
      return completeUpdate(scope, body);
    case "call": {
      const { callee } = body;
      return {
        ...body,
        callee: callee.kind === "value" ? { ...callee, program: completePart(scope, callee.program) } : callee,
        args: body.args.map(({ parameter, value }) => ({ parameter, value: completePart(scope, value) })),
      };
    }
    case "connective":
      return { ...body, operands: body.operands.map((operand) => completeTest(scope, operand)) };
    case "block": {
      const { start, wanted } = handDown(scope, body);
      return { ...body, start, statements: completeStatements(scope, body.statements, wanted) };
    }
    case "if": {
      const { start, wanted } = handDown(scope, body);
      const test = completeTest(scope, body.test);
      return { ...body, start, test, branches: body.branches.map((branch) => completePart(scope, branch, wanted)) };
    }
    case "while":
      return { ...body, test: completeTest(scope, body.test), statements: completeTurn(scope, body) };
    case "let": {
      const { start, wanted } = handDown(scope, body);
      return { ...body, start, value: completePart(scope, body.value), body: completePart(scope, body.body, wanted) };
    }
    case "function":
      return { ...body, body: completeBody(scope, body.body) };
  }
}
