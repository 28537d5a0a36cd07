import { finalInductive } from "../case.ts";
import { type Context, contextUnder } from "../context.ts";
import type { InductiveInfo } from "../declarations.ts";
import { equalTerms } from "../equality.ts";
import { type GuardFault, KernelError } from "../error.ts";
import { headNormalForm } from "../reduction/normal-forms.ts";
import type { CoFix, Constructor, Name, Term } from "../term.ts";
import { spine } from "../traversal.ts";
import {
  Cast,
  covers,
  Occurrences,
  plainRecursion,
  type Recursion,
  recursiveFields,
  relatedRecursion,
} from "./recursion.ts";

/** The functions of a block, and the places at which each may be called. */
interface Block {
  readonly functions: Occurrences;
  readonly builds: readonly Recursion[];
}

/**
 * Checks that every call in one body lies under at least one constructor, and under nothing that could consume it.
 * What an inner block builds may hold such calls, so its own functions follow the first block's, and may not be cast.
 */
class ProductivityCheck {
  /** By hash. Contexts of one depth are alike here, because the check enters no local definition. */
  private readonly passed = new Map<number, { term: Term; depth: number; recursion: Recursion; guarded: boolean }>();

  constructor(
    private readonly blocks: readonly Block[],
    private readonly name: Name,
  ) {}

  /** `term` builds a member of `recursion`, and is `guarded` if a constructor lies above it. */
  check(context: Context, term: Term, recursion: Recursion, guarded: boolean): void {
    const met = this.passed.get(term.hash);
    const isAlike = met?.depth === context.depth && met.guarded === guarded && covers(recursion, met.recursion);
    if (isAlike && equalTerms(met.term, term)) return;
    if (!this.hasCalls(context, term)) return;
    context.poll();
    const reduced = headNormalForm(context, term);
    if (!this.hasCalls(context, reduced)) return;
    const { head, args } = spine(reduced);
    const level = head.kind === "bound" ? context.depth - 1 - head.index : -1;
    const block = this.blocks.findLast(({ functions }) => functions.level <= level);
    const built = block?.builds[level - block.functions.level];
    if (built !== undefined) {
      if (!covers(recursion, built) || (!guarded && block === this.blocks[0])) {
        throw this.fault(context, "unguarded", reduced);
      }
      this.forbidCalls(context, args, "nested-call");
    } else if (head.kind === "constructor" && head.inductive === recursion.inductive.name) {
      this.checkConstructor(context, head, args, recursion);
    } else if (head.kind === "lambda") {
      this.forbidCalls(context, [head.domain], "call-in-type");
      this.check(contextUnder(context, head), head.body, recursion, guarded);
    } else if (head.kind === "case") {
      this.forbidCalls(context, [head.scrutinee], "call-in-scrutinee");
      this.forbidCalls(context, [head.predicate], "call-in-type");
      this.forbidCalls(context, args, "unguarded");
      const kept = Cast.of(context, head).keeps(recursion);
      if (kept === undefined) throw this.fault(context, "unguarded", reduced);
      for (const branch of head.branches) this.check(context, branch, kept, guarded);
    } else if (head.kind === "cofix") {
      this.forbidCalls(context, args, "unguarded");
      this.checkInnerBlock(context, head, recursion, guarded);
    } else {
      throw this.fault(context, "unguarded", reduced);
    }
    this.passed.set(term.hash, { term, depth: context.depth, recursion, guarded });
  }

  private checkConstructor(context: Context, head: Constructor, args: readonly Term[], recursion: Recursion): void {
    const fields = recursiveFields(context, recursion, head.index);
    args.forEach((argument, at) => {
      const field: Recursion | undefined = fields[at - recursion.inductive.parameterCount];
      if (field === undefined) this.forbidCalls(context, [argument], "call-in-non-recursive-argument");
      else this.check(context, argument, field, true);
    });
  }

  private checkInnerBlock(context: Context, term: CoFix, recursion: Recursion, guarded: boolean): void {
    for (const { type } of term.functions) this.forbidCalls(context, [type], "call-in-type");
    const builds = builtTypes(context, term).map((built) => relatedRecursion(recursion, built));
    const check = new ProductivityCheck(
      [...this.blocks, { functions: new Occurrences(context.depth), builds }],
      this.name,
    );
    const inner = context.pushFunctions(term);
    term.functions.forEach(({ body }, at) => check.check(inner, body, builds[at], guarded));
  }

  private hasCalls(context: Context, term: Term): boolean {
    return this.blocks.some(({ functions, builds }) =>
      functions.occurIn(context, term, functions.level + builds.length),
    );
  }

  private forbidCalls(context: Context, terms: readonly Term[], fault: GuardFault): void {
    const culprit = terms.find((term) => this.hasCalls(context, term));
    if (culprit !== undefined) throw this.fault(context, fault, culprit);
  }

  private fault(context: Context, fault: GuardFault, term: Term): KernelError {
    return new KernelError({ rule: "guard", name: this.name, fault, term }, context);
  }
}

function builtTypes(context: Context, term: CoFix): InductiveInfo[] {
  return term.functions.map(({ name, type }) => {
    const built = finalInductive(context, type);
    if (built?.coinductive) return built;
    throw new KernelError({ rule: "guard", name, fault: "not-coinductive", term: type }, context);
  });
}

export function checkCoFixGuard(context: Context, term: CoFix): void {
  const builds = builtTypes(context, term).map(plainRecursion);
  const blocks = [{ functions: new Occurrences(context.depth), builds }];
  const inner = context.pushFunctions(term);
  term.functions.forEach(({ name, body }, at) =>
    new ProductivityCheck(blocks, name).check(inner, body, builds[at], false),
  );
}
