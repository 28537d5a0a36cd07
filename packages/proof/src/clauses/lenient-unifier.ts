import {
  etaContract,
  existentialDeclaration,
  existentialType,
  exposeHead,
  splitAssumptions,
  headBetaIotaZeta,
  instantiate,
  metasOf,
  replaceMetas,
  typeOf,
  unfoldingOf,
  unify,
} from "@bantam/elaborator";
import {
  apply,
  type Context,
  equalTerms,
  familyOf,
  freeVariables,
  hasExistentials,
  hasMetas,
  lift,
  makeBound,
  makeLambda,
  type Meta,
  normalForm,
  spine,
  substitute,
  substituteInOrder,
  type Term,
  transform,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { scopeOfExistential } from "./existentials.ts";
import { LEEWAY, type Leeway } from "./leeway.ts";
import { expandMetas, type MetaValues } from "./metas.ts";
import { existentialFor, type Template } from "./premises.ts";
import { type Clash, type Comparison, converts, type Demand, isGround, Unifier, unmet } from "./unifier.ts";

const headOf = (term: Term): Term => (term.kind === "application" ? term.head : term);

/** Whether the type is that of a proposition, a set, or a family of them, which a value may be too large for. */
function isSmallArity(type: Term): boolean {
  let end = type;
  while (end.kind === "product") end = end.body;
  return end.kind === "sort" && familyOf(end) !== "Type";
}

/** Whether a call has unfolded to nothing but its fixpoint, at the same last arguments. */
function isStuck(call: Term, unfolded: Term): boolean {
  const [{ args }, { head, args: rest }] = [spine(call), spine(unfolded)];
  return head.kind === "fix" && rest.every((argument, at) => argument === args.at(at - rest.length));
}

/** The function that gives `body` when it is applied to these distinct bound variables, if it can be a closed one. */
function functionOf(context: Context, args: readonly Term[], body: Term): Term | undefined {
  const indices = args.flatMap((argument) => (argument.kind === "bound" ? [argument.index] : []));
  if (new Set(indices).size < args.length) return undefined;
  const underFirst = (count: number, term: Term): Term =>
    transform(term, (part, depth) => {
      if (part.range <= depth) return part;
      if (part.kind !== "bound") return undefined;
      const position = indices.indexOf(part.index - depth);
      return makeBound(position >= 0 && position < count ? depth + count - 1 - position : depth + args.length);
    });
  const result = indices.reduceRight(
    (inner, index, position) => {
      const { name, type } = context.binder(index);
      return etaContract(inner) ?? makeLambda(name, underFirst(position, type), inner);
    },
    underFirst(args.length, body),
  );
  return result.range === 0 ? result : undefined;
}

/**
 * Unification as today's tactics do it. Parts that clash as written are tried again as far as the leeway allows,
 * an unknown applied to bound variables may be a function of them, and every value has the type of its meta.
 */
export class LenientUnifier extends Unifier {
  private leeway: Leeway;
  private readonly template: Template;
  /** The metas that have got a value whose type is not yet checked. */
  private readonly unchecked: Meta[] = [];
  /** Two arguments of one function have the same type. This tells whether terms were paired in any other way. */
  private typesMayDiffer = false;

  constructor(scope: Scope, template: Template, values: MetaValues, leeway: Leeway) {
    super(scope, template.types, values);
    this.template = template;
    this.leeway = leeway;
  }

  override unify(left: Term, right: Term, comparison: Comparison): Clash | undefined {
    this.unchecked.length = 0;
    this.typesMayDiffer = left.kind === "meta" || right.kind === "meta";
    return super.unify(left, right, comparison);
  }

  protected override compareWhole(context: Context, a: Term, b: Term, comparison: Comparison): Clash | undefined {
    return super.compareWhole(context, expandMetas(a, this.values), expandMetas(b, this.values), comparison);
  }

  protected override compare(context: Context, left: Term, right: Term, comparison: Comparison): Clash | undefined {
    if (left === right) return undefined;
    if (isGround(left) && isGround(right))
      return converts(context, left, right, comparison) ? undefined : { context, left, right };
    if (left.kind === "cast") return this.compare(context, left.term, right, comparison);
    if (right.kind === "cast") return this.compare(context, left, right.term, comparison);
    if (this.isOwnMeta(left) || this.isOwnMeta(right)) return this.compareWithMeta(context, left, right);
    if (this.noteOnExistential(context, left, right) || this.noteOnExistential(context, right, left)) return undefined;
    if (left.kind === "let") return this.compare(context, substitute(left.body, [left.value]), right, comparison);
    if (right.kind === "let") return this.compare(context, left, substitute(right.body, [right.value]), comparison);
    if (this.leeway.isEager && this.isOwnMeta(headOf(left)) && this.convertsAsAsked(context, left, right))
      return undefined;
    const onMetas = this.onMetas.length;
    const onExistentials = this.onExistentials.length;
    const clash = this.compareForms(context, left, right, comparison);
    if (!clash) return undefined;
    this.keepDemands(onMetas, onExistentials);
    return this.agreeAnyway(context, left, right, comparison) ? undefined : clash;
  }

  /** A value cannot mention a binder of the terms compared, but reduction may rid it of one. */
  private compareWithMeta(context: Context, left: Term, right: Term): Clash | undefined {
    const [a, b] = [left, right].map((term) => (term.range > 0 ? normalForm(context, term, NO_UNFOLDING) : term));
    if (a.range > 0 || b.range > 0) return { context, left, right };
    this.noteDemand(context, a, b);
    return undefined;
  }

  /** An existential counts as one unknown with its arguments if they are variables that it cannot otherwise reach. */
  private noteOnExistential(context: Context, unknown: Term, value: Term): boolean {
    const head = headOf(unknown);
    if (head.kind !== "existential" || this.leeway.isFrozen) return false;
    if (unknown.kind === "application") {
      const home = existentialDeclaration(this.scope, head.id).context;
      const isForeign = (argument: Term): boolean =>
        argument.kind === "bound" || (argument.kind === "variable" && !home.variable(argument.name));
      if (!this.leeway.abstracts || !unknown.args.every(isForeign) || this.isOwnMeta(headOf(value))) return false;
    }
    this.onExistentials.push({ unknown, value, context });
    return true;
  }

  private noteOnPattern(context: Context, pattern: Term, other: Term): boolean {
    if (pattern.kind !== "application" || !this.isOwnMeta(pattern.head)) return false;
    const value = functionOf(context, pattern.args, other);
    if (value) this.onMetas.push({ unknown: pattern.head, value, context });
    return value !== undefined;
  }

  private compareForms(context: Context, left: Term, right: Term, comparison: Comparison): Clash | undefined {
    const isFlexible = ({ kind }: Term): boolean => kind === "meta" || kind === "existential" || kind === "case";
    this.typesMayDiffer ||= isFlexible(headOf(left)) || isFlexible(headOf(right));
    if (this.noteOnPattern(context, left, right) || this.noteOnPattern(context, right, left)) return undefined;
    const abstraction = left.kind === "lambda" ? left : right;
    if (abstraction.kind === "lambda" && left.kind !== right.kind) {
      const opened = (term: Term): Term => (term.kind === "lambda" ? term.body : apply(lift(term, 1), [makeBound(0)]));
      const inner = context.push({ name: abstraction.name, type: abstraction.domain });
      return this.compare(inner, opened(left), opened(right), "equal");
    }
    if ((left.kind === "fix" || left.kind === "cofix") && right.kind === left.kind) {
      if (left.index !== right.index || left.functions.length !== right.functions.length)
        return { context, left, right };
      const inner = context.pushFunctions(left);
      return left.functions.reduce<Clash | undefined>(
        (clash, { type, body }, at) =>
          clash ??
          this.compare(context, type, right.functions[at].type, "equal") ??
          this.compare(inner, body, right.functions[at].body, "equal"),
        undefined,
      );
    }
    return this.compareParts(context, left, right, comparison);
  }

  /** The term with the values that the comparison has asked for so far. */
  private withAskedValues(term: Term, expanding: readonly number[] = []): Term {
    if (!hasMetas(term) || this.onMetas.length === 0) return term;
    return replaceMetas(term, (id) => {
      const asked = expanding.includes(id) ? undefined : this.onMetas.findLast(({ unknown }) => unknown.id === id);
      return asked && this.withAskedValues(asked.value, [...expanding, id]);
    });
  }

  /** Pairing the arguments of an unknown function could contradict what is known of it already. */
  private convertsAsAsked(context: Context, left: Term, right: Term): boolean {
    return !hasMetas(right) && converts(context, this.withAskedValues(left), right, "equal");
  }

  /** Tries conversion, then β and ι, then unfolding: first on the right, which is the goal's side. */
  private agreeAnyway(context: Context, first: Term, second: Term, comparison: Comparison): boolean {
    const { isEager, reduces, unfolds } = this.leeway;
    const left = isEager ? this.withAskedValues(first) : first;
    const right = isEager ? this.withAskedValues(second) : second;
    if (!hasMetas(left) && !hasMetas(right)) {
      if (converts(context, left, right, comparison)) return true;
      if (!hasExistentials(left) && !hasExistentials(right)) return false;
    }
    if (!reduces && !unfolds) return false;
    const scope = { workspace: this.scope.workspace, context };
    const agree = (a: Term, b: Term): boolean => !this.compare(context, a, b, comparison);
    scope.workspace.poll();
    if (reduces) {
      const hasNewHead = (before: Term, after: Term): boolean => headOf(before).kind === "meta" && before !== after;
      const reducedLeft = exposeHead(scope, left);
      if (hasNewHead(first, left) || !equalTerms(reducedLeft, left)) return agree(reducedLeft, right);
      const reducedRight = exposeHead(scope, right);
      if (hasNewHead(second, right) || !equalTerms(reducedRight, right)) return agree(left, reducedRight);
    }
    const unfoldedRight = this.unfoldHead(scope, right);
    if (unfoldedRight && !(isStuck(right, unfoldedRight) && equalTerms(headOf(left), headOf(right))))
      return agree(left, unfoldedRight);
    const unfoldedLeft = this.unfoldHead(scope, left);
    // Two calls of one recursive function that cannot advance have been compared already.
    if (!unfoldedLeft || (unfoldedRight && isStuck(left, unfoldedLeft))) return false;
    return agree(unfoldedLeft, right);
  }

  private unfoldHead(scope: Scope, term: Term): Term | undefined {
    const { head, args } = spine(term);
    const mayUnfold = head.kind === "constant" || head.kind === "variable" ? this.leeway.unfolds?.(head.name) : true;
    const body = mayUnfold ? unfoldingOf(scope, head) : undefined;
    if (!body) return undefined;
    const unfolded = headBetaIotaZeta(scope, apply(instantiate(scope, body), args));
    return this.leeway.reduces ? exposeHead(scope, unfolded) : unfolded;
  }

  /** Metas come first, so that the solution of an existential holds as few of them as possible. */
  protected override meetDemands(): Clash | undefined {
    const { leeway } = this;
    let clash: Clash | undefined;
    while (!clash) {
      const onMeta = this.onMetas.pop();
      const onExistential = onMeta ? undefined : this.onExistentials.pop();
      const unchecked = onMeta || onExistential ? undefined : this.unchecked.pop();
      if (onMeta) clash = this.solveMeta(onMeta);
      else if (onExistential) clash = this.solveExistential(onExistential);
      else if (unchecked) clash = this.checkType(unchecked);
      else break;
    }
    this.leeway = leeway;
    return clash;
  }

  protected override onValue(meta: Meta): void {
    this.unchecked.push(meta);
  }

  /** Types are compared with full leeway, whatever that of the terms. */
  private checkType(meta: Meta): Clash | undefined {
    const { scope, types, values } = this;
    const stated = types.get(meta.id) as Term;
    if (!this.typesMayDiffer && !isSmallArity(stated) && metasOf(stated).every((id) => values.has(id)))
      return undefined;
    const typeOfMeta = (id: number): Term | undefined => {
      const type = types.get(id);
      return type && expandMetas(type, values);
    };
    const actual = scope.workspace.attempt<Term | undefined>(
      () => typeOf(scope, expandMetas(meta, values), typeOfMeta),
      () => undefined,
    );
    if (!actual) return { context: scope.context, left: meta, right: values.get(meta.id) as Term };
    this.leeway = LEEWAY.full;
    return this.compareWhole(scope.context, actual, stated, "subtype");
  }

  /** A solution cannot hold a meta, so each one that is left in the value becomes an existential too. */
  protected override solveExistential(demand: Demand<Term>): Clash | undefined {
    const { scope } = this;
    const { unknown, context } = demand;
    const head = headOf(unknown);
    if (head.kind !== "existential" || existentialDeclaration(scope, head.id).solution)
      return this.compareWhole(context, demand.value, headBetaIotaZeta(scope, instantiate(scope, unknown)), "equal");
    if (
      unknown === head &&
      this.needsUnfoldedType(expandMetas(demand.value, this.values), existentialType(scope, head))
    )
      return unmet(demand);
    const value = this.withoutMetas(demand.value, head.id);
    return !hasMetas(value) && unify({ workspace: scope.workspace, context }, unknown, value)
      ? undefined
      : unmet(demand);
  }

  /**
   * Whether a partly unknown value such as `cons ?x nil` has its expected type only by a definition that may not be
   * unfolded. Scripts count on searches that fail for this reason.
   */
  private needsUnfoldedType(value: Term, expected: Term): boolean {
    if (value.kind !== "application" || !hasMetas(value) || hasMetas(value.head)) return false;
    const { binders, body } = splitAssumptions(typeOf(this.scope, value.head), value.args.length);
    if (binders.length < value.args.length) return false;
    const alias = headOf(expected);
    const isFolded = alias.kind === "constant" && !this.leeway.unfolds?.(alias.name);
    if (
      isFolded &&
      body.kind === "application" &&
      body.range > 0 &&
      body.head.range === 0 &&
      !equalTerms(body.head, alias)
    )
      return true;
    return value.args.some((part, at) =>
      this.needsUnfoldedType(part, substituteInOrder(binders[at].type, value.args.slice(0, at))),
    );
  }

  private withoutMetas(term: Term, existential: number): Term {
    for (const meta of metasOf(expandMetas(term, this.values))) {
      const stated = this.values.has(meta) ? undefined : this.types.get(meta);
      if (!stated) continue;
      const type = this.withoutMetas(stated, existential);
      const { workspace, context } = scopeOfExistential(this.scope, existential);
      const fitsThere = [...freeVariables(type)].every((name) => context.variable(name));
      const home = fitsThere ? { workspace, context: context.withoutBinders() } : this.scope;
      this.values = new Map(this.values).set(meta, existentialFor(home, this.template, this.values, meta, type));
    }
    return expandMetas(term, this.values);
  }
}

const NO_UNFOLDING = { unfolds: () => false };
