import { apply, makeLet } from "../builders.ts";
import type { Context } from "../context.ts";
import type { InductiveInfo } from "../declarations.ts";
import { type GuardFault, KernelError } from "../error.ts";
import { headNormalForm } from "../reduction/normal-forms.ts";
import { betaApply, lift, substitute, unfoldFixpoint } from "../substitution.ts";
import { functionBinders } from "../telescope.ts";
import type { Fix, Let, Name, Term } from "../term.ts";
import { forEachChild, spine } from "../traversal.ts";
import { Calls, isHole, plainRecursion } from "./recursion.ts";
import {
  ABSURD,
  decreasingType,
  fieldSizes,
  innerArgumentSizes,
  onlyAt,
  type Size,
  SizedContext,
  sizeOf,
} from "./size.ts";

interface Block {
  readonly calls: Calls;
  readonly decreasing: readonly number[];
  readonly types: readonly InductiveInfo[];
}

/** One step of δ or ι at the head of (head args), if there is one. */
function reduceHead(context: Context, head: Term, args: readonly Term[]): Term | undefined {
  const applied = (body: Term | undefined): Term | undefined => body && betaApply(body, args);
  switch (head.kind) {
    case "constant":
      return applied(context.environment.constant(head.name).body);
    case "variable":
      return applied(context.variable(head.name)?.value);
    case "bound":
      return applied(context.binder(head.index).value);
    case "case": {
      const built = spine(headNormalForm(context, head.scrutinee));
      if (built.head.kind !== "constructor") return undefined;
      const { parameterCount } = context.environment.inductive(head.inductive);
      return apply(head.branches[built.head.index], [...built.args.slice(parameterCount), ...args]);
    }
    case "fix": {
      const argument = args.at(head.decreasing[head.index]);
      const isReady = argument !== undefined && spine(headNormalForm(context, argument)).head.kind === "constructor";
      return isReady ? applied(unfoldFixpoint(head)) : undefined;
    }
    default:
      return undefined;
  }
}

/**
 * Checks that every recursive call in one body is on a smaller term.
 *
 * A redex that fails may pass once it is contracted. Contraction can erase calls, so the redex must also pass a
 * `lenient` check, which supposes the best of unknown variables and of calls that still lack their argument.
 */
class CallCheck {
  constructor(
    private readonly block: Block,
    private readonly name: Name,
    private readonly lenient: boolean,
  ) {}

  /** `given` has the sizes of the arguments to which `term` will be applied. */
  check(scope: SizedContext, term: Term, given: readonly Size[] = []): void {
    if (!this.block.calls.occurIn(scope.context, term)) return;
    scope.context.poll();
    const { head, args } = spine(term);
    const callee = this.block.calls.callee(scope.context, head);
    if (callee !== undefined) {
      this.checkCall(scope, callee, term);
    } else if (head.kind === "cast") {
      this.check(scope, head.type);
      this.check(scope, apply(head.term, args), given);
    } else if (head.kind === "let") {
      this.checkLet(scope, head, args, given);
    } else if (head.kind === "lambda" && args.length > 0) {
      this.checkLet(scope, makeLet(head.name, args[0], head.domain, head.body), args.slice(1), given);
    } else if (head.kind === "lambda") {
      this.check(scope, head.domain);
      const size = given[0] ?? (this.lenient ? ABSURD : undefined);
      this.check(scope.push({ name: head.name, type: head.domain }, size), head.body, given.slice(1));
    } else if (!isHole(head)) {
      const reduct = (): Term | undefined => reduceHead(scope.context, head, args);
      this.passesOrReduces(scope, term, given, reduct, () => this.checkParts(scope, head, args));
    }
  }

  private checkCall(scope: SizedContext, callee: number, call: Term): void {
    const { args } = spine(call);
    const argument = args.at(this.block.decreasing[callee]);
    if (argument === undefined) {
      if (!this.lenient) throw this.fault(scope, "too-few-arguments", call);
    } else {
      const size = sizeOf(scope, argument, []);
      const isSmaller = size?.kind === "smaller" && size.recursion.inductive.name === this.block.types[callee].name;
      if (!isSmaller && size?.kind !== "absurd") throw this.fault(scope, "not-smaller", argument);
    }
    for (const other of args) this.check(scope, other);
  }

  private checkLet(scope: SizedContext, term: Let, args: readonly Term[], given: readonly Size[]): void {
    const { name, value, type, body } = term;
    const reduct = (): Term => apply(substitute(body, [value]), args);
    const checkDefinition = (): void => [type, value].forEach((part) => this.check(scope, part));
    if (!this.passesOrReduces(scope, apply(term, args), given, reduct, checkDefinition)) return;
    const lifted = args.map((argument) => lift(argument, 1));
    this.check(scope.push({ name, type, value }, undefined), apply(body, lifted), given);
  }

  private checkParts(scope: SizedContext, head: Term, args: readonly Term[]): void {
    for (const argument of args) this.check(scope, argument);
    if (!this.block.calls.occurIn(scope.context, head)) return;
    if (head.kind === "case") {
      this.check(scope, head.predicate);
      this.check(scope, head.scrutinee);
      const size = sizeOf(scope, head.scrutinee, []);
      head.branches.forEach((branch, at) => this.check(scope, branch, fieldSizes(scope.context, head, size, at)));
    } else if (head.kind === "fix" || head.kind === "cofix") {
      const inner = scope.pushAll(functionBinders(head));
      head.functions.forEach(({ type, body }, at) => {
        this.check(scope, type);
        this.check(inner, body, head.kind === "fix" ? innerArgumentSizes(scope, head, args, at) : []);
      });
    } else if (head.kind === "product") {
      const inner = scope.push({ name: head.name, type: head.domain }, this.lenient ? ABSURD : undefined);
      forEachChild(head, (child, binders) => this.check(binders === 0 ? scope : inner, child));
    }
  }

  /** True if `attempt` passes. If not, checks the reduct of `term` in its place, and returns false. */
  private passesOrReduces(
    scope: SizedContext,
    term: Term,
    given: readonly Size[],
    reduct: () => Term | undefined,
    attempt: () => void,
  ): boolean {
    try {
      attempt();
      return true;
    } catch (error) {
      const reduced = error instanceof KernelError && !this.lenient ? reduct() : undefined;
      if (reduced === undefined) throw error;
      new CallCheck(this.block, this.name, true).check(scope, term, given);
      this.check(scope, reduced, given);
      return false;
    }
  }

  private fault({ context }: SizedContext, fault: GuardFault, term: Term): KernelError {
    return new KernelError({ rule: "guard", name: this.name, fault, term }, context);
  }
}

export function checkFixGuard(context: Context, term: Fix): void {
  const inner = context.pushFunctions(term);
  const { functions, decreasing } = term;
  const types = functions.map(({ name, body }, index) => {
    const type = decreasingType(inner, term, index);
    if (typeof type === "string") throw new KernelError({ rule: "guard", name, fault: type, term: body }, inner);
    return type;
  });
  const block = { calls: new Calls(context.depth, functions.length), decreasing, types };
  functions.forEach(({ name, body }, index) => {
    const given = onlyAt(decreasing[index], { kind: "no-larger", recursion: plainRecursion(types[index]) });
    new CallCheck(block, name, false).check(new SizedContext(inner), body, given);
  });
}
