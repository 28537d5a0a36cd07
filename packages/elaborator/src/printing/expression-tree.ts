// The second step of printing, which is the dialect's. This file only runs it.
import type { Term } from "@bantam/kernel";
import { type Decider, defineSlot, Refusal, type Scope } from "@bantam/kernel/host";
import type { Tree } from "@bantam/syntax";
import type { Expression } from "../elaboration/expression.ts";
import { STEPS_PER_POLL } from "./expression-builder.ts";
import { type TermPrintingOptions, termExpression } from "./term-expression.ts";

/** A computation that yields each part whose tree it needs. That keeps the depth of a term off the call stack. */
export type TreeBuilding = Generator<Expression, Tree, Tree>;

/** Gives the tree of one expression. In one of kind `term`, it meets only a reference or an existential variable. */
export type TermPrinter = (expression: Expression, scope: Scope) => Tree | TreeBuilding;

declare module "@bantam/kernel/host" {
  interface Hooks {
    /** Asked about each part of a term that is printed, before the dialect is. As unstable as `sdk/dialect`. */
    readonly printTerm: Decider<Expression, Scope, Tree | TreeBuilding>;
  }
}

export const termPrinterInForce = defineSlot<TermPrinter>("term printer", () => {
  throw new Refusal("No dialect is in force. Take the state from a Session.");
});

const isAtom = ({ kind }: Term): boolean =>
  kind === "constant" ||
  kind === "inductive" ||
  kind === "constructor" ||
  kind === "variable" ||
  kind === "existential";

/** What the taps and the dialect make of an expression. The tree of a global is built once. */
function printerFor(scope: Scope): (expression: Expression) => Tree | TreeBuilding {
  const { state } = scope.workspace;
  const [byDialect, hook] = [state.get(termPrinterInForce), state.plugins.hooks.printTerm];
  // Tapable compiles a hook when it is first called, which one without taps is spared.
  const print: TermPrinter = hook.isUsed() ? (part) => hook.call(part, scope) ?? byDialect(part, scope) : byDialect;
  const atoms = new Map<Term, Tree>();
  return function printPart(expression) {
    if (expression.kind !== "term") return print(expression, scope);
    const { term } = expression;
    const known = atoms.get(term);
    if (known) return known;
    // A syntactic definition may hold a whole term.
    const part = isAtom(term) ? expression : termExpression(scope, term);
    const outcome = print(part, scope);
    if ("kind" in outcome) atoms.set(term, outcome);
    return outcome;
  };
}

/** The tree of `root`, where `print` may yield other parts to get theirs. */
export function buildTree<Part>(
  scope: Scope,
  root: Part,
  print: (part: Part) => Tree | Generator<Part, Tree, Tree>,
): Tree {
  const waiting: Generator<Part, Tree, Tree>[] = [];
  let outcome = print(root);
  for (let steps = 1; ; steps++) {
    if (steps % STEPS_PER_POLL === 0) scope.workspace.poll();
    let step: IteratorResult<Part, Tree>;
    if ("kind" in outcome) {
      const parent = waiting.at(-1);
      if (!parent) return outcome;
      step = parent.next(outcome);
    } else {
      waiting.push(outcome);
      step = outcome.next();
    }
    if (step.done) waiting.pop();
    outcome = step.done ? step.value : print(step.value);
  }
}

/** The tree that is printed for an expression, in the dialect in force. */
export function expressionTree(scope: Scope, expression: Expression): Tree {
  return buildTree(scope, expression, printerFor(scope));
}

/** Takes a whole term to its tree, for a dialect that has its own rules on names and on what is left out. */
export type WholeTermPrinter = (scope: Scope, term: Term, options?: TermPrintingOptions) => Tree;

export const wholeTermPrinterInForce = defineSlot<WholeTermPrinter | undefined>("whole term printer", undefined);

/** The tree that is printed for a term, and that printers receive. */
export function termTree(scope: Scope, term: Term, options?: TermPrintingOptions): Tree {
  const print = scope.workspace.get(wholeTermPrinterInForce);
  return print ? print(scope, term, options) : expressionTree(scope, termExpression(scope, term, options));
}
