// Tells which thunks (delayed terms) may be needed twice. The machine empties any other as soon as it has used it:
// a dead but old thunk that points to its value makes the garbage collector keep all that is computed from there on.
// A mistake here could not change an answer: the machine throws if it meets an empty thunk.
import type { Term } from "../term.ts";
import { forEachChild } from "../traversal.ts";
import { Form, Readers, type Thunk, type Thunks } from "./thunk.ts";

const FEW_NODES = 3;
const MOST_NODES = 400;

/** Counts the uses of a de Bruijn index in one run of a term. Of a case's branches, only the one with most counts. */
class UseCounter {
  nodes = 0;

  /** The number of uses. Any answer above 1 means "maybe several", and a term that is too large to count gets one. */
  count(term: Term, index: number): number {
    if (term.range <= index) return 0;
    if (term.kind === "bound") return term.index === index ? 1 : 0;
    if (++this.nodes > MOST_NODES) return 2;
    let uses = 0;
    if (term.kind === "case") {
      for (let at = 0; at < term.branches.length && uses < 2; at++) {
        uses = Math.max(uses, this.count(term.branches[at], index));
      }
      return uses + this.count(term.scrutinee, index) + this.count(term.predicate, index);
    }
    forEachChild(term, (child, binders) => {
      if (uses < 2) uses += this.count(child, index + binders);
    });
    return uses;
  }
}

/** The answers of `mayReadTwice` for larger bodies, since each conversion asks again about the same definitions. */
const counted = new WeakMap<Term, boolean>();

/** Whether the body of a binder may read its variable more than once, each time that it runs. */
export function mayReadTwice(body: Term): boolean {
  if (body.range === 0) return false;
  let answer = counted.get(body);
  if (answer === undefined) {
    const counter = new UseCounter();
    answer = counter.count(body, 0) > 1;
    if (counter.nodes > FEW_NODES) counted.set(body, answer);
  }
  return answer;
}

/** Marks a thunk as one that must never be emptied, and with it the thunks that are reached by using its value. */
export function share(thunk: Thunk): void {
  thunk.readers = Readers.Several;
  if (thunk.args !== undefined) shareAll(thunk.args);
  if (thunk.form === Form.Normal && thunk.bindings !== undefined) shareAll(thunk.bindings);
}

export function shareAll(thunks: Thunks): void {
  let pending: Thunks[] | undefined;
  for (let list = thunks; list !== undefined; list = list.rest ?? pending?.pop()) {
    const thunk = list.first;
    if (thunk.readers === Readers.Several) continue;
    thunk.readers = Readers.Several;
    if (thunk.args !== undefined) (pending ??= []).push(thunk.args);
    if (thunk.form === Form.Normal && thunk.bindings !== undefined) (pending ??= []).push(thunk.bindings);
  }
}
