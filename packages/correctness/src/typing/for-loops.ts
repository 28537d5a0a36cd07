import {
  binderTree,
  embedTerm,
  nodeTree,
  Refusal,
  type Role,
  roles,
  type Scope,
  type Tree,
  variableTree,
} from "@bantam/sdk";
import { integer } from "../library.ts";
import { type FormSyntax, operation, type ProgramSyntax, plain, type SyntaxOf, type TypeSyntax } from "../syntax.ts";
import { pure } from "../types.ts";
import { isExpression, readExpression } from "./expressions.ts";
import type { ProgramScope } from "./scope.ts";
import { expectType } from "./value-types.ts";

const call = (scope: Scope, role: Role, ...args: readonly Tree[]): Tree =>
  nodeTree("APPLIST", [embedTerm(role.term(scope)), ...args]);

/** The value of the counter after the last turn. */
function limitOf(scope: ProgramScope, last: ProgramSyntax): Tree {
  if (!isExpression(scope, last)) throw new Refusal('The last value of a "for" must be an expression.', last.span);
  const { term, type } = readExpression(scope, last);
  expectType(scope, { result: type, span: last.span }, pure(roles.Z.type.term(scope)), "This bound");
  return embedTerm(roles.Z.add.term(scope, term, integer(scope, 1n)));
}

/**
 * `for i = a to b do { invariant I } s done` stands for this program, whose obligations are the loop's:
 *
 *     let rec for1 (i:Z) : unit { variant b+1-i } =
 *       { i <= b+1 /\ I } (if i > b then tt else begin s; (for1 i+1) end) { [i:=b+1]I }
 *     in (for1 a)
 *
 * Unless the loop has a postcondition of its own, it has the function's.
 */
export function expandFor(scope: ProgramScope, loop: SyntaxOf<"for">): ProgramSyntax {
  const { counter, first, last, invariant, span } = loop;
  const program = (form: FormSyntax): ProgramSyntax => plain(form, span);
  const typeIn = (role: Role): TypeSyntax => ({ kind: "pure", tree: embedTerm(role.term(scope)), span });
  const limit = limitOf(scope, last);
  const self = { name: scope.numbered("for"), span };
  const runFrom = (value: ProgramSyntax): ProgramSyntax =>
    program({ kind: "application", head: program({ kind: "name", name: self.name }), args: [value] });

  const current = program({ kind: "name", name: counter.name });
  const goOn = runFrom(operation("+", [current, program({ kind: "integer", digits: "1" })], span));
  const turn = program({
    kind: "if",
    test: operation(">", [current, last], span),
    branches: [
      program({ kind: "library", name: "()" }),
      program({ kind: "block", statements: [...loop.statements, { kind: "program", program: goOn }] }),
    ],
  });

  const index = variableTree(counter.name);
  const onEntry = call(scope, roles.logic.and, call(scope, roles.Z.le, index, limit), invariant.tree);
  const onExit = [{ ...invariant, tree: nodeTree("LETIN", [limit, binderTree(counter.name, invariant.tree)]) }];
  const recursion = program({
    kind: "recursion",
    self,
    parameters: [{ ...counter, type: typeIn(roles.Z.type) }],
    result: typeIn(roles.data.unit),
    variant: { measure: call(scope, roles.Z.sub, limit, index), relation: undefined },
    body: {
      ...turn,
      preconditions: [{ ...invariant, tree: onEntry }],
      postconditions: onExit,
    },
  });
  const { preconditions, postconditions } = loop;
  const whole = program({ kind: "let", variable: self, isReference: false, value: recursion, body: runFrom(first) });
  return { ...whole, preconditions, postconditions: postconditions.length > 0 ? postconditions : onExit };
}
