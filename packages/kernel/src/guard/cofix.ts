import { finalInductive } from "../case.ts";
import type { Context } from "../context.ts";
import { type GuardFault, KernelError } from "../error.ts";
import { headNormalForm } from "../reduction/normal-forms.ts";
import type { CoFix, Constructor, Name, Term } from "../term.ts";
import { spine } from "../traversal.ts";
import { Calls, keepsType, plainRecursion, type Recursion, recursiveFields, relatedRecursion } from "./recursion.ts";

/** Checks that every call in one body lies under at least one constructor, and under nothing that could consume it. */
class ProductivityCheck {
  constructor(
    private readonly calls: Calls,
    private readonly name: Name,
  ) {}

  /** `term` builds a member of `recursion`, and is `guarded` if a constructor lies above it. */
  check(context: Context, term: Term, recursion: Recursion, guarded: boolean): void {
    if (!this.calls.occurIn(context, term)) return;
    const reduced = headNormalForm(context, term);
    if (!this.calls.occurIn(context, reduced)) return;
    const { head, args } = spine(reduced);
    if (this.calls.callee(context, head) !== undefined) {
      if (!guarded) throw this.fault(context, "unguarded", reduced);
      this.forbidCalls(context, args, "nested-call");
    } else if (head.kind === "constructor" && head.inductive === recursion.inductive.name) {
      this.checkConstructor(context, head, args, recursion);
    } else if (head.kind === "lambda") {
      this.forbidCalls(context, [head.domain], "call-in-type");
      this.check(context.push({ name: head.name, type: head.domain }), head.body, recursion, guarded);
    } else if (head.kind === "case") {
      this.forbidCalls(context, [head.scrutinee], "call-in-scrutinee");
      this.forbidCalls(context, [head.predicate], "call-in-type");
      this.forbidCalls(context, args, "unguarded");
      if (!keepsType(context, head, recursion)) throw this.fault(context, "unguarded", reduced);
      for (const branch of head.branches) this.check(context, branch, recursion, guarded);
    } else if (head.kind === "cofix") {
      this.forbidCalls(context, args, "unguarded");
      this.checkInnerBlock(context, head, recursion, guarded);
    } else {
      throw this.fault(context, "unguarded", reduced);
    }
  }

  private checkConstructor(context: Context, head: Constructor, args: readonly Term[], recursion: Recursion): void {
    const fields = recursiveFields(context, recursion, head.index);
    args.forEach((argument, at) => {
      const field: Recursion | undefined = fields[at - recursion.inductive.parameterCount];
      if (field === undefined) this.forbidCalls(context, [argument], "call-in-non-recursive-argument");
      else this.check(context, argument, field, true);
    });
  }

  private checkInnerBlock(context: Context, block: CoFix, recursion: Recursion, guarded: boolean): void {
    const inner = context.pushFunctions(block);
    for (const { type, body } of block.functions) {
      this.forbidCalls(context, [type], "call-in-type");
      const built = finalInductive(context, type);
      if (built === undefined) throw this.fault(context, "not-coinductive", type);
      this.check(inner, body, relatedRecursion(recursion, built), guarded);
    }
  }

  private forbidCalls(context: Context, terms: readonly Term[], fault: GuardFault): void {
    const culprit = terms.find((term) => this.calls.occurIn(context, term));
    if (culprit !== undefined) throw this.fault(context, fault, culprit);
  }

  private fault(context: Context, fault: GuardFault, term: Term): KernelError {
    return new KernelError({ rule: "guard", name: this.name, fault, term }, context);
  }
}

export function checkCoFixGuard(context: Context, term: CoFix): void {
  const calls = new Calls(context.depth, term.functions.length);
  const inner = context.pushFunctions(term);
  for (const { name, type, body } of term.functions) {
    const built = finalInductive(context, type);
    if (!built?.coinductive)
      throw new KernelError({ rule: "guard", name, fault: "not-coinductive", term: type }, context);
    new ProductivityCheck(calls, name).check(inner, body, plainRecursion(built), false);
  }
}
