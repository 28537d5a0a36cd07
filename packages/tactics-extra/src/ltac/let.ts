// `let … in`. A match among its values runs at once, and the body then works on the goals that it leaves.
import { expectName, expectNode, idtac, type Refusal, type Tree } from "@bantam/sdk";
import {
  type Bindings,
  bindVariable,
  continueWith,
  type Evaluation,
  either,
  evaluate,
  goalByGoal,
  type LanguageForm,
  runBranch,
  runValue,
  type Success,
  type Value,
} from "@bantam/sdk/dialect";
import { form } from "./form.ts";

/** A value of `multimatch`, with the means to get the next. */
export type Choice = Value & { readonly next?: ((failure: Refusal) => Value) | undefined };

const DONE: Value = { kind: "tactic", tactic: idtac };

/** The clauses see the bindings of `at`, and not each other. `inner` has those that were evaluated so far. */
function bindFrom(at: Evaluation, clauses: readonly Tree[], inner: Bindings, body: Tree, run = evaluate): Value {
  if (clauses.length === 0) return run({ goal: at.goal, bindings: inner }, body);
  const [name, tree] = expectNode(clauses[0]).children;
  const goOn = (goal: Evaluation["goal"], value: Value, how: typeof run): Value =>
    bindFrom(
      { goal, bindings: at.bindings },
      clauses.slice(1),
      bindVariable(inner, expectName(name), value),
      body,
      how,
    );
  const withValue = (value: Choice): Value => {
    if (value.kind === "outcome") {
      const { goals, retry } = value.success;
      if (goals.length === 1 && !retry) return goOn(goals[0], DONE, runBranch);
      const inEach = goalByGoal((goal) => runValue(goal, goOn(goal, DONE, runBranch)));
      return { kind: "outcome", success: continueWith(value.success, (left) => inEach(left, at.goal.workspace)) };
    }
    const { next } = value;
    if (!next) return goOn(at.goal, value, run);
    const first = (): Success => runValue(at.goal, goOn(at.goal, { ...value, next: undefined } as Choice, runBranch));
    return { kind: "outcome", success: either(first, (failure) => runValue(at.goal, withValue(next(failure)))) };
  };
  return withValue(evaluate(at, tree));
}

export const letForm: LanguageForm = form("LET_IN", (at, _, { children: [declarations, body] }) =>
  bindFrom(at, expectNode(declarations).children, at.bindings, body),
);
