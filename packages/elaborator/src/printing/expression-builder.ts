import type { Term } from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import type { Expression } from "../elaboration/expression.ts";

export const STEPS_PER_POLL = 16;

/** A subterm that lies deeper is put off, which keeps the depth of a term off the call stack. */
const MOST_NESTED_CALLS = 100;

/** Turns a term of any depth into an expression. `Names` is what is known of the binders around a subterm. */
export abstract class ExpressionBuilder<Names> {
  private readonly poll: () => void;
  /** Each subterm that was put off, with the empty object that stands for its expression. */
  private readonly postponed: (readonly [object, Term, Names])[] = [];
  private depth = 0;
  private steps = 0;

  constructor({ workspace }: Scope) {
    this.poll = workspace.poll;
  }

  whole(term: Term, names: Names): Expression {
    const expression = this.build(term, names);
    for (let next = this.postponed.pop(); next; next = this.postponed.pop())
      Object.assign(next[0], this.build(next[1], next[2]));
    return expression;
  }

  /** The expression of a subterm. It may stay empty until `whole` returns, so nobody may look into it. */
  build(term: Term, names: Names): Expression {
    if (++this.steps % STEPS_PER_POLL === 0) this.poll();
    if (this.depth === MOST_NESTED_CALLS) {
      const standIn = {};
      this.postponed.push([standIn, term, names]);
      return standIn as Expression;
    }
    this.depth++;
    const expression = this.expressionOf(term, names);
    this.depth--;
    return expression;
  }

  protected abstract expressionOf(term: Term, names: Names): Expression;
}
