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
 * `for i = a to b do { invariant I } s done` stands for
 * `let rec f (i:Z) : unit { variant b+1-i } = { i<=b+1 /\ I } (if i > b then tt else begin s; (f (i+1)) end) { I at b+1 } in (f a)`.
 */
export function expandFor(scope: ProgramScope, loop: SyntaxOf<"for">): ProgramSyntax {
  const { counter, first, last, invariant, statements, preconditions, postconditions, span } = loop;
  const at = (form: FormSyntax): ProgramSyntax => plain(form, span);
  const typed = (tree: Tree): TypeSyntax => ({ kind: "pure", tree, span });
  const self = { name: scope.numbered("for"), span };
  const from = (start: ProgramSyntax): ProgramSyntax =>
    at({ kind: "application", head: at({ kind: "name", name: self.name }), args: [start] });
  const [current, limit] = [at({ kind: "name", name: counter.name }), limitOf(scope, last)];
  const next = from(operation("+", [current, at({ kind: "integer", digits: "1" })], span));
  const turn = at({ kind: "block", statements: [...statements, { kind: "program", program: next }] });
  const test = operation(">", [current, last], span);
  const entry = call(
    scope,
    roles.logic.and,
    call(scope, roles.Z.le, variableTree(counter.name), limit),
    invariant.tree,
  );
  const exit = { ...invariant, tree: nodeTree("LETIN", [limit, binderTree(counter.name, invariant.tree)]) };
  const value = at({
    kind: "recursion",
    self,
    parameters: [{ ...counter, type: typed(embedTerm(roles.Z.type.term(scope))) }],
    result: typed(embedTerm(roles.data.unit.term(scope))),
    variant: { measure: call(scope, roles.Z.sub, limit, variableTree(counter.name)), relation: undefined },
    body: {
      ...at({ kind: "if", test, branches: [at({ kind: "library", name: "()" }), turn] }),
      preconditions: [{ ...invariant, tree: entry }],
      postconditions: [exit],
    },
  });
  return {
    ...at({ kind: "let", variable: self, isReference: false, value, body: from(first) }),
    preconditions,
    postconditions: postconditions.length > 0 ? postconditions : [exit],
  };
}
