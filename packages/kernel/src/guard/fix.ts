import { apply } from "../builders.ts";
import type { Context } from "../context.ts";
import { type GuardFault, KernelError } from "../error.ts";
import { substitute } from "../substitution.ts";
import { functionBinders } from "../telescope.ts";
import type { Fix, Let, Name, Term } from "../term.ts";
import { spine } from "../traversal.ts";
import { Occurrences, plainRecursion } from "./recursion.ts";
import { ABSURD, asDefinition, type Callee, isPlain, reduceHead, Scope, type Size } from "./scope.ts";
import { branchSizes, decreasingType, innerFunction, mayCall, onlyAt, sizeOf } from "./size.ts";

/**
 * A redex that fails may pass once it is contracted. Either order is sound, and each has inputs on which it is slow.
 * - `innermost` contracts a redex only if its parts fail even with their own redexes contracted.
 * - `outermost` contracts it as soon as its parts fail the `literal` check, which contracts nothing.
 *
 * Contraction can erase calls, so the redex must also pass the `lenient` check, which supposes the best of unknown
 * variables and of calls that still lack their argument.
 */
type Strategy = "innermost" | "outermost" | "literal" | "lenient";

/** After so many, `innermost` gives way to `outermost`. */
const MOST_INNERMOST_CONTRACTIONS = 32;

type Fault = KernelError | undefined;

/** Checks that every recursive call in one body is on a smaller term. */
class CallCheck {
  private contractions = 0;

  constructor(
    private readonly occurrences: Occurrences,
    private readonly name: Name,
  ) {}

  checkBody(scope: Scope, body: Term, given: readonly Size[]): Fault {
    const fault = this.check(scope, body, "innermost", given);
    return fault && !this.mayContract("innermost") ? this.check(scope, body, "outermost", given) : fault;
  }

  /** `given` has the sizes of the arguments to which `term` will be applied. */
  private check(scope: Scope, term: Term, strategy: Strategy, given: readonly Size[] = []): Fault {
    if (!this.occurrences.occurIn(scope.context, term, scope.callLevel)) return undefined;
    scope.context.poll();
    if (given.length > 0) return this.checkNode(scope, term, strategy, given);
    const faults = scope.answersTo<Fault>(strategy);
    if (!faults.has(term)) faults.set(term, this.checkNode(scope, term, strategy, given));
    return faults.get(term);
  }

  private checkAll(scope: Scope, terms: readonly Term[], strategy: Strategy): Fault {
    let fault: Fault;
    for (const term of terms) fault ??= this.check(scope, term, strategy);
    return fault;
  }

  private checkNode(scope: Scope, term: Term, strategy: Strategy, given: readonly Size[]): Fault {
    const { head, args } = spine(term);
    const { callee, isPending } = scope.factsOf(head);
    if (callee !== undefined)
      return this.checkCall(scope, callee, term, strategy) ?? this.checkAll(scope, args, strategy);
    if (isPending) return this.checkUse(scope, term, strategy, given);
    const definition = asDefinition(head, args);
    if (definition !== undefined) return this.checkLet(scope, definition, strategy, given);
    if (head.kind === "cast") {
      return this.check(scope, head.type, strategy) ?? this.check(scope, apply(head.term, args), strategy, given);
    }
    if (head.kind === "lambda" || head.kind === "product") {
      const size = given[0] ?? (strategy === "lenient" ? ABSURD : undefined);
      const inner = scope.push({ name: head.name, type: head.domain }, { size });
      return this.check(scope, head.domain, strategy) ?? this.check(inner, head.body, strategy, given.slice(1));
    }
    let reduct = strategy === "outermost" ? reduceHead(scope.context, head, args) : undefined;
    const onParts = reduct ? "literal" : strategy;
    const fault = this.checkAll(scope, args, onParts) ?? this.checkHead(scope, head, args, onParts, given);
    if (fault === undefined || !this.mayContract(strategy)) return fault;
    if (strategy === "innermost") reduct = reduceHead(scope.context, head, args);
    if (reduct === undefined) return fault;
    this.contractions++;
    return this.check(scope, term, "lenient", given) ?? this.check(scope, reduct, strategy, given);
  }

  private checkCall(scope: Scope, callee: Callee, call: Term, strategy: Strategy): Fault {
    const argument = spine(call).args.at(callee.position);
    if (argument !== undefined)
      return mayCall(scope, callee, argument) ? undefined : this.fault(scope, "not-smaller", argument);
    return strategy === "lenient" ? undefined : this.fault(scope, "too-few-arguments", call);
  }

  private checkLet(scope: Scope, definition: Let, strategy: Strategy, given: readonly Size[]): Fault {
    const { type, value, body } = definition;
    const fault = this.checkAll(scope, [type, value], strategy === "outermost" ? "literal" : strategy);
    if (fault === undefined) return this.check(scope.push(definition), body, strategy, given);
    const lasting = this.mayContract(strategy) ? this.checkAll(scope, [type, value], "lenient") : fault;
    if (lasting !== undefined) return lasting;
    this.contractions++;
    if (isPlain(body)) return this.check(scope, substitute(body, [value]), strategy, given);
    return this.check(scope.push(definition, { isPending: true }), body, strategy, given);
  }

  /** A use of a pending definition. That has passed the lenient check, which only a known argument can undo. */
  private checkUse(scope: Scope, use: Term, strategy: Strategy, given: readonly Size[]): Fault {
    const { head, args } = spine(use);
    if (strategy !== "lenient" && !this.mayContract(strategy)) return this.fault(scope, "too-few-arguments", use);
    if (strategy !== "lenient") this.contractions++;
    else if (args.every((argument) => sizeOf(scope, argument) === ABSURD)) return this.checkAll(scope, args, strategy);
    return this.check(...(scope.unfold(head, args) as [Scope, Term]), strategy, given);
  }

  private checkHead(
    scope: Scope,
    head: Term,
    args: readonly Term[],
    strategy: Strategy,
    given: readonly Size[],
  ): Fault {
    if (!this.occurrences.occurIn(scope.context, head, scope.callLevel)) return undefined;
    let fault: Fault;
    if (head.kind === "case") {
      fault = this.checkAll(scope, [head.predicate, head.scrutinee], strategy);
      const sizes = branchSizes(scope, head, args, given);
      for (const [at, branch] of head.branches.entries()) fault ??= this.check(scope, branch, strategy, sizes[at]);
    } else if (head.kind === "fix" || head.kind === "cofix") {
      const known = head.functions.map((_, at) =>
        head.kind === "fix" ? innerFunction(scope, head, args, at) : undefined,
      );
      const inner = scope.pushAll(functionBinders(head), (at) => ({ callee: known[at]?.callee }));
      for (const [at, { type, body }] of head.functions.entries()) {
        fault ??= this.check(scope, type, strategy) ?? this.check(inner, body, strategy, known[at]?.given);
      }
    }
    return fault;
  }

  private mayContract(strategy: Strategy): boolean {
    return strategy === "outermost" || (strategy === "innermost" && this.contractions < MOST_INNERMOST_CONTRACTIONS);
  }

  private fault({ context }: Scope, fault: GuardFault, term: Term): KernelError {
    return new KernelError({ rule: "guard", name: this.name, fault, term }, context);
  }
}

export function checkFixGuard(context: Context, term: Fix): void {
  const inner = context.pushFunctions(term);
  const callees = term.functions.map(({ name, body }, index): Callee => {
    const type = decreasingType(inner, term, index);
    if (typeof type === "string") throw new KernelError({ rule: "guard", name, fault: type, term: body }, inner);
    return { position: term.decreasing[index], recursion: plainRecursion(type) };
  });
  const occurrences = new Occurrences(context.depth);
  const scope = new Scope(context).pushAll(functionBinders(term), (at) => ({ callee: callees[at] }));
  term.functions.forEach(({ name, body }, index) => {
    const { position, recursion } = callees[index];
    const given = onlyAt(position, { kind: "no-larger", recursion });
    const fault = new CallCheck(occurrences, name).checkBody(scope, body, given);
    if (fault !== undefined) throw fault;
  });
}
