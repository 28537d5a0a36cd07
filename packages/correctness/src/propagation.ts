// Fills in annotations that the user left out. A postcondition moves down to the parts that end a program, and calls,
// tests and loops get the one that follows from their kind.
import {
  apply,
  headBetaIota,
  headNormal,
  instantiateProducts,
  makeLambda,
  Refusal,
  roles,
  type Scope,
  type Term,
  typeOf,
} from "@bantam/sdk";
import { BEFORE, mention, redate, replaceMentions } from "./dates.ts";
import { conjunction, theory, truthValues, withinBounds } from "./library.ts";
import type { Program, ProgramOf, Statement } from "./program.ts";
import { type Assertion, mapAssertion, type Precondition } from "./types.ts";
import { typeTerm } from "./validation/specifications.ts";

/** The name of what is known of a test before its result is looked at. Obligations do not show it. */
export const TEST_OUTCOME = "Bool";

const newLabel = ({ workspace }: Scope): string => `#${workspace.freshNumber()}`;

function withDefault<Some extends Program>(program: Some, postcondition: Assertion | undefined): Some {
  return program.postcondition ? program : { ...program, postcondition };
}

/** The postcondition of a program, for a part that ends it. `start` is the label of the program's start. */
function inherited({ postcondition }: Program, start: string): Assertion | undefined {
  return postcondition && mapAssertion(postcondition, (term) => redate(term, BEFORE, start));
}

/** Without a postcondition, these tell nothing to what follows them. */
function needsPostcondition(statement: Statement | undefined): statement is Statement & { kind: "program" } {
  return statement?.kind === "program" && (statement.program.kind === "if" || statement.program.kind === "let");
}

export function predicateOf({ postcondition, span }: Program): Term {
  if (postcondition) return postcondition.term;
  throw new Refusal('This test needs a postcondition, such as "{ if result then … else … }".', span);
}

/** What a test tells when it is true, and when it is false. */
function outcomes(scope: Scope, test: Program): Term[] {
  return truthValues(scope).map((value) => headBetaIota(scope, apply(predicateOf(test), [value])));
}

/** The predicate that `and`, `or` or `not` gives from those of its operands. */
export function connectivePredicate(scope: Scope, { connective, operands }: ProgramOf<"connective">): Term {
  const facts = operands.flatMap((operand) => outcomes(scope, operand));
  return headNormal(scope, theory.tests.member(`spec_${connective}`).term(scope, ...facts));
}

/** An expression `b` tells `b=true` or `b=false`. */
function certify(scope: Scope, test: ProgramOf<"expression">): Program {
  const certifier = theory.tests.member("annot_bool").term(scope);
  const subset = roles.data.sig.match(scope, instantiateProducts(typeOf(scope, certifier), [test.term]), 2);
  const postcondition = subset && { name: undefined, term: subset[1] };
  return { ...test, kind: "certified", term: apply(certifier, [test.term]), postcondition };
}

function completeTest(scope: Scope, written: Program): Program {
  const completed = complete(scope, written);
  const test = completed.kind === "expression" && !completed.postcondition ? certify(scope, completed) : completed;
  return { ...test, postcondition: { name: test.postcondition?.name ?? TEST_OUTCOME, term: predicateOf(test) } };
}

/** An assertion serves as the postcondition of the statement before it. */
function completeStatements(scope: Scope, statements: readonly Statement[]): Statement[] {
  return statements.map((statement, position) => {
    if (statement.kind !== "program") return statement;
    const next = statements.at(position + 1);
    const asPredicate = (term: Term): Term =>
      makeLambda("result", typeTerm(scope.workspace, statement.program.result), term);
    const follows = needsPostcondition(statement) && next?.kind === "assertion";
    const postcondition = follows ? mapAssertion(next.assertion, asPredicate) : undefined;
    return { kind: "program", program: complete(scope, withDefault(statement.program, postcondition)) };
  });
}

function completeBlock(scope: Scope, block: ProgramOf<"block">): Program {
  const start = newLabel(scope);
  const last = block.statements.at(-1);
  const statements = needsPostcondition(last)
    ? block.statements.with(-1, { kind: "program", program: withDefault(last.program, inherited(block, start)) })
    : block.statements;
  return { ...block, start, statements: completeStatements(scope, statements) };
}

/** Each turn ends on the assertion that the variant has decreased and the invariant holds. */
function completeLoop(scope: Scope, loop: ProgramOf<"while">): Program {
  const { invariant, variant, effect } = loop;
  const test = completeTest(scope, loop.test);
  const label = newLabel(scope);
  const isChanged = (key: string): boolean => effect.outputs.some((output) => output.key === key);
  const earlier = replaceMentions(variant.measure, ({ key, date }) =>
    date === undefined && isChanged(key) ? mention(key, label) : undefined,
  );
  const decrease = apply(variant.relation, [variant.measure, earlier]);
  const assertion = {
    name: invariant?.name,
    term: invariant ? conjunction(scope, decrease, invariant.term) : decrease,
  };
  const turn: Statement[] = [{ kind: "label", label }, ...loop.statements, { kind: "assertion", assertion }];
  const failed = redate(outcomes(scope, test)[1], BEFORE, undefined);
  const exit = makeLambda(
    "result",
    roles.data.unit.term(scope),
    invariant ? conjunction(scope, invariant.term, failed) : failed,
  );
  return withDefault(
    { ...loop, test, statements: completeStatements(scope, turn) },
    { name: invariant?.name, term: exit },
  );
}

const internal = (precondition: Precondition): Precondition => ({ ...precondition, isInternal: true });

/** The preconditions of an assigned value are those of the assignment, so that they hold in all its obligations. */
function completeAssignment(scope: Scope, assignment: ProgramOf<"assignment">): Program {
  const value = complete(scope, assignment.value);
  const preconditions = [...assignment.preconditions, ...value.preconditions.map(internal)];
  return { ...assignment, preconditions, value: { ...value, preconditions: [] } };
}

/** The same for an element, provided that computing the index changes nothing. */
function completeUpdate(scope: Scope, update: ProgramOf<"update">): Program {
  const [index, value] = [complete(scope, update.index), complete(scope, update.value)];
  if (index.kind !== "expression") return { ...update, index, value };
  const bounds = { name: undefined, term: withinBounds(scope, index.term, update.target.type.size), isInternal: true };
  return {
    ...update,
    preconditions: [...update.preconditions, ...[...value.preconditions, ...index.preconditions].map(internal), bounds],
    index: { ...index, preconditions: [] },
    value: { ...value, preconditions: [] },
    isGuarded: true,
  };
}

function completeCall(scope: Scope, call: ProgramOf<"call">): Program {
  const callee =
    call.callee.kind === "value" ? { ...call.callee, program: complete(scope, call.callee.program) } : call.callee;
  const args = call.args.map(({ parameter, value }) => ({ parameter, value: complete(scope, value) }));
  return withDefault({ ...call, callee, args }, call.consequence);
}

function complete(scope: Scope, program: Program): Program {
  switch (program.kind) {
    case "expression":
    case "certified":
      return program;
    case "assignment":
      return completeAssignment(scope, program);
    case "access":
      return { ...program, index: complete(scope, program.index) };
    case "update":
      return completeUpdate(scope, program);
    case "call":
      return completeCall(scope, program);
    case "connective": {
      const completed = { ...program, operands: program.operands.map((operand) => completeTest(scope, operand)) };
      return withDefault(completed, { name: TEST_OUTCOME, term: connectivePredicate(scope, completed) });
    }
    case "block":
      return completeBlock(scope, program);
    case "if": {
      const start = newLabel(scope);
      const branches = program.branches.map((branch) =>
        complete(scope, withDefault(branch, inherited(program, start))),
      );
      return { ...program, start, test: completeTest(scope, program.test), branches };
    }
    case "while":
      return completeLoop(scope, program);
    case "let": {
      const start = newLabel(scope);
      const body = complete(scope, withDefault(program.body, inherited(program, start)));
      return { ...program, start, value: complete(scope, program.value), body };
    }
    case "function":
      return { ...program, body: completeBody(scope, program.body) };
  }
}

/** A whole program, or the body of a function. Its postcondition is part of a type, and so stays as it was written. */
export function completeBody(scope: Scope, body: Program): Program {
  return { ...complete(scope, body), postcondition: body.postcondition };
}
