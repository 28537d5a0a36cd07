import { applyLibrary, binderTree, embedTerm, nodeTree, pathTree, Refusal, type Tree, variableTree } from "@bantam/sdk";
import { integer, LIBRARY, OPERATORS, UNIT, Z } from "../library.ts";
import { type FormSyntax, operation, type ProgramSyntax, plain, type SyntaxOf, type TypeSyntax } from "../syntax.ts";
import { pure } from "../types.ts";
import { isExpression, readExpression } from "./expressions.ts";
import type { ProgramScope } from "./scope.ts";
import { expectType } from "./value-types.ts";

const call = (name: string, ...args: readonly Tree[]): Tree => nodeTree("APPLIST", [pathTree(name), ...args]);

/** The value of the counter after the last turn. */
function limitOf(scope: ProgramScope, last: ProgramSyntax): Tree {
  if (!isExpression(scope, last)) throw new Refusal('The last value of a "for" must be an expression.', last.span);
  const { term, type } = readExpression(scope, last);
  expectType(scope, { result: type, span: last.span }, pure(Z), "This bound");
  return embedTerm(applyLibrary(scope, OPERATORS["+"], term, integer(1n)));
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
  const next = from(operation(OPERATORS["+"], [current, at({ kind: "integer", digits: "1" })], span));
  const turn = at({ kind: "block", statements: [...statements, { kind: "program", program: next }] });
  const test = operation(OPERATORS[">"], [current, last], span);
  const entry = call(LIBRARY.and, call(LIBRARY.Zle, variableTree(counter.name), limit), invariant.tree);
  const exit = { ...invariant, tree: nodeTree("LETIN", [limit, binderTree(counter.name, invariant.tree)]) };
  const value = at({
    kind: "recursion",
    self,
    parameters: [{ ...counter, type: typed(embedTerm(Z)) }],
    result: typed(embedTerm(UNIT)),
    variant: { measure: call(OPERATORS["-"], limit, variableTree(counter.name)), relation: undefined },
    body: {
      ...at({ kind: "if", test, branches: [at({ kind: "library", name: LIBRARY.tt }), turn] }),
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
