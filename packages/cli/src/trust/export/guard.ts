// Where the guard conditions of today's Coq are stricter than Bantam's. The terms made here are only
// shown to the guard, which reads no type, so `PROP` stands in them for something of which nothing is known.
import {
  apply,
  type CoFix,
  type Context,
  checkGuard,
  equalTerms,
  exposeProducts,
  type Fix,
  headNormalForm,
  KernelError,
  lift,
  makeCase,
  makeCast,
  makeFix,
  makeLet,
  mapChildrenInContext,
  occursBound,
  PROP,
  spine,
  substitute,
  type Term,
} from "@bantam/kernel";
import { Inexpressible } from "./names.ts";

/** Contraction can duplicate calls without end. What is left after so many steps is taken as it is. */
const MOST_STEPS = 20_000;

/** The head of what a function of this type returns, and whether the function's arguments choose it. */
function conclusionOf(context: Context, type: Term): { head: Term; isChosen: boolean } {
  const { binders, body } = exposeProducts(context, type);
  const { head } = spine(body);
  return { head, isChosen: head.kind !== "inductive" && occursBound(body, 0, binders.length) };
}

class BlockReview {
  private steps = 0;

  /** The functions of the block are bound just inside `outer`. */
  constructor(
    private readonly outer: Context,
    private readonly block: Fix | CoFix,
  ) {}

  private hasCalls(context: Context, term: Term): boolean {
    const count = this.block.functions.length;
    return occursBound(term, context.depth - this.outer.depth - count, count);
  }

  /** Rewrites part of a fixpoint so that Bantam's guard learns from it no more than today's Coq does. */
  weaken(context: Context, term: Term): Term {
    if (!this.hasCalls(context, term) || ++this.steps > MOST_STEPS) return term;
    const { head, args } = spine(term);
    if (head.kind === "constant") {
      const { body } = context.environment.constant(head.name);
      if (body !== undefined) return this.weaken(context, apply(body, args));
    }
    if (head.kind === "cast" && args.length > 0) return this.weaken(context, apply(head.term, args));
    if (head.kind === "let") return this.contract(context, head.value, head.body, args);
    if (head.kind === "lambda" && args.length > 0) return this.contract(context, args[0], head.body, args.slice(1));
    const weakened = mapChildrenInContext(context, term, (inner, child) => this.weaken(inner, child));
    if (weakened.kind === "fix") return withoutSiblings(weakened);
    if (weakened.kind === "case") return makeCase({ ...weakened, scrutinee: this.veil(context, weakened.scrutinee) });
    const position = this.decreasingPosition(context, head);
    if (weakened.kind !== "application" || position === undefined) return weakened;
    const veiled = weakened.args.map((argument, at) => (at === position ? this.veil(context, argument) : argument));
    return apply(weakened.head, veiled);
  }

  private decreasingPosition(context: Context, head: Term): number | undefined {
    if (head.kind === "fix") return head.decreasing[head.index];
    if (head.kind !== "bound" || this.block.kind !== "fix") return undefined;
    return this.block.decreasing[context.depth - 1 - head.index - this.outer.depth];
  }

  /** Today's Coq gives no size to the result of a fixpoint whose arguments choose its type. */
  private veil(context: Context, term: Term): Term {
    if (term.range === 0 || ++this.steps > MOST_STEPS) return term;
    const reduced = headNormalForm(context, term);
    const { head } = spine(reduced);
    if (head.kind === "fix" && conclusionOf(context, head.functions[head.index].type).isChosen)
      return apply(PROP, [term]);
    if (head.kind !== "fix" && head.kind !== "case" && head.kind !== "lambda") return term;
    const veiled = mapChildrenInContext(context, reduced, (inner, child) => this.veil(inner, child));
    return veiled === reduced ? term : veiled;
  }

  /**
   * Today's Coq looks for bad calls in a value that is dropped, even those that only its reduction shows.
   * In the type of a cast, every call must decrease; a function may wait in an unused definition.
   */
  private contract(context: Context, value: Term, body: Term, args: readonly Term[]): Term {
    const reduct = this.weaken(context, apply(substitute(body, [value]), args));
    if (occursBound(body, 0) || !this.hasCalls(context, value)) return reduct;
    const dropped = this.weaken(context, value);
    const isFunction = dropped.kind === "lambda" || dropped.kind === "bound";
    return isFunction ? makeLet(undefined, dropped, PROP, lift(reduct, 1)) : makeCast(reduct, dropped);
  }

  /** Follows the calls in part of a co-fixpoint. */
  reviewProduction(context: Context, term: Term): Term {
    if (!this.hasCalls(context, term) || ++this.steps > MOST_STEPS) return term;
    const reduced = headNormalForm(context, term);
    const { head } = spine(reduced);
    if (!this.hasCalls(context, reduced) && !["constructor", "lambda", "case", "cofix"].includes(head.kind)) {
      throw new Inexpressible("it has a co-recursive call that only reduction removes");
    }
    if (head.kind === "cofix") {
      const built = head.functions.map(({ type }) => conclusionOf(context, type).head);
      const inner = context.pushFunctions(head);
      if (
        head.functions.some(({ body }, at) => !equalTerms(built[at], built[head.index]) && this.hasCalls(inner, body))
      ) {
        throw new Inexpressible("it has a co-recursive call in an inner block whose functions build different types");
      }
    }
    return mapChildrenInContext(context, reduced, (inner, child) => this.reviewProduction(inner, child));
  }
}

/** Only the chosen function of an inner block learns the size of its argument. The other bodies move into a cast. */
function withoutSiblings(block: Fix): Fix {
  const { functions, decreasing, index } = block;
  const unbound = (body: Term): Term =>
    lift(
      substitute(
        body,
        functions.map(() => PROP),
      ),
      functions.length,
    );
  const siblings = functions.filter((_, at) => at !== index).map(({ body }) => unbound(body));
  const chosen = makeCast(functions[index].body, apply(PROP, siblings));
  return makeFix(
    functions.map((known, at) => ({ ...known, body: at === index ? chosen : PROP })),
    decreasing,
    index,
  );
}

/** Throws `Inexpressible` if today's Coq would refuse a block that Bantam accepts. */
export function checkTodaysGuard(context: Context, block: Fix | CoFix): void {
  const review = new BlockReview(context, block);
  const inner = context.pushFunctions(block);
  if (block.kind === "cofix") {
    for (const { body } of block.functions) review.reviewProduction(inner, body);
    return;
  }
  const functions = block.functions.map((known) => ({ ...known, body: review.weaken(inner, known.body) }));
  try {
    checkGuard(context, makeFix(functions, block.decreasing, block.index));
  } catch (error) {
    if (!(error instanceof KernelError)) throw error;
    const { name = "_" } = block.functions[block.index];
    throw new Inexpressible(`the guard condition of today's Coq does not see that the calls of ${name} decrease`);
  }
}
