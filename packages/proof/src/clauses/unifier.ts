import {
  bareSpine,
  headBetaIotaZeta,
  hnf,
  instantiate,
  replaceMetas,
  showContext,
  showTerm,
  typeOf,
} from "@bantam/elaborator";
import {
  type Application,
  apply,
  type Context,
  equalTerms,
  type Existential,
  hasExistentials,
  hasMetas,
  isConvertible,
  isSubtype,
  type Meta,
  normalForm,
  search,
  stripCasts,
  substitute,
  type Term,
} from "@bantam/kernel";
import { Refusal, type Scope } from "@bantam/kernel/host";
import { defineExistential, imitate } from "./existentials.ts";
import { instantiateMetas, leadsTo, type MetaTypes, type MetaValues } from "./metas.ts";
import { areApart } from "./screening.ts";

export type Comparison = "equal" | "subtype";

export interface UnifierOptions {
  /** Whether the type of a meta is unified with that of its value. */
  readonly withTypes?: boolean;
  /**
   * Whether parts that clash as written are reduced and tried again. A part whose reduction waits for a meta is
   * then let through, so the term must be checked once its metas are known.
   */
  readonly reducing?: boolean;
}

/** Two terms that no value of the metas makes equal. */
export interface Clash {
  readonly context: Context;
  readonly left: Term;
  readonly right: Term;
  readonly reason?: Refusal;
}

export class UnificationFailure extends Refusal {
  readonly left: Term;
  readonly right: Term;

  constructor(scope: Scope, left: Term, right: Term, clash: Clash) {
    super(() => {
      const inner = { workspace: scope.workspace, context: clash.context };
      const whole = `${showTerm(scope, left)} with ${showTerm(scope, right)}`;
      const part = `${showTerm(inner, clash.left)} with ${showTerm(inner, clash.right)}`;
      const detail = clash.reason?.message ?? (part === whole ? undefined : `That would need to unify ${part}.`);
      return `${showContext(scope)}Impossible to unify ${whole}.${detail ? `\n${detail}` : ""}`;
    });
    this.left = left;
    this.right = right;
  }
}

/** A value that one occurrence of a meta or an existential asks for. */
export interface Demand<Unknown extends Term> {
  readonly unknown: Unknown;
  readonly value: Term;
  readonly context: Context;
}

function withoutHeadCasts(term: Term): Term {
  const bare = stripCasts(term);
  if (bare.kind !== "application" || bare.head.kind !== "cast") return bare;
  const { head, args } = bareSpine(bare);
  return apply(head, args);
}

/** The application without its last `count` arguments. */
function withoutLast({ head, args }: Application, count: number): Term {
  return count === args.length ? head : apply(head, args.slice(0, -count));
}

const isName = ({ kind }: Term): boolean => kind === "constant" || kind === "variable" || kind === "bound";

/** Whether a head normal form may yet reduce when its metas have values. */
function waitsForMeta(context: Context, term: Term): boolean {
  if (!hasMetas(term)) return false;
  const { head } = bareSpine(term);
  if (head.kind === "constant") return context.environment.constant(head.name).body !== undefined;
  return head.kind === "meta" || head.kind === "case" || head.kind === "fix";
}

/**
 * First-order unification. A comparison only notes what each occurrence of an unknown asks for. These demands are met
 * afterwards, from right to left, so an unknown takes the value of its last occurrence, and the others must agree.
 */
export class Unifier {
  values: MetaValues;
  protected readonly scope: Scope;
  /** A meta that has no type here belongs to someone else, and gets no value. */
  protected readonly types: MetaTypes;
  private readonly options: UnifierOptions;
  protected readonly onMetas: Demand<Meta>[] = [];
  protected readonly onExistentials: Demand<Term>[] = [];

  constructor(scope: Scope, types: MetaTypes, values: MetaValues, options: UnifierOptions = {}) {
    this.scope = scope;
    this.types = types;
    this.values = values;
    this.options = options;
  }

  /** Extends `values` and solves existentials. After a clash, both are as they were. */
  unify(left: Term, right: Term, comparison: Comparison): Clash | undefined {
    const { scope, values } = this;
    const { state } = scope.workspace;
    const clash = this.compareWhole(scope.context, left, right, comparison) ?? this.meetDemands();
    if (clash) {
      this.values = values;
      scope.workspace.state = state;
      this.keepDemands(0, 0);
    }
    return clash;
  }

  protected keepDemands(onMetas: number, onExistentials: number): void {
    if (this.onMetas.length > onMetas) this.onMetas.length = onMetas;
    if (this.onExistentials.length > onExistentials) this.onExistentials.length = onExistentials;
  }

  /** A left side without metas that converts to the right side asks nothing of the unknowns. */
  protected compareWhole(context: Context, first: Term, second: Term, comparison: Comparison): Clash | undefined {
    const [left, right] = [instantiate(this.scope, first), instantiate(this.scope, second)];
    const hasUnknowns = !isGround(left) || !isGround(right);
    if (hasUnknowns && converts(context, left, right, comparison)) return undefined;
    return this.compare(context, left, right, comparison);
  }

  /** Tries the terms as written, then by conversion, then reduced. A try that clashes leaves no demand behind. */
  protected compare(context: Context, first: Term, second: Term, comparison: Comparison): Clash | undefined {
    const left = withoutHeadCasts(first);
    const right = withoutHeadCasts(second);
    if (isGround(left) && isGround(right))
      return converts(context, left, right, comparison) ? undefined : { context, left, right };
    if (this.noteDemand(context, left, right)) return undefined;
    const onMetas = this.onMetas.length;
    const onExistentials = this.onExistentials.length;
    const clash = this.compareParts(context, left, right, comparison);
    if (!clash) return undefined;
    this.keepDemands(onMetas, onExistentials);
    if (converts(context, left, right, comparison)) return undefined;
    return this.options.reducing && this.agreeOnceReduced(context, left, right, comparison) ? undefined : clash;
  }

  /**
   * False if neither term is an unknown. Of two unknowns, a meta is solved rather than an existential;
   * of two metas, the older.
   */
  protected noteDemand(context: Context, left: Term, right: Term): boolean {
    if (this.isOwnMeta(left) && !(this.isOwnMeta(right) && right.id < left.id)) {
      this.onMetas.push({ unknown: left, value: right, context });
    } else if (this.isOwnMeta(right)) {
      this.onMetas.push({ unknown: right, value: left, context });
    } else if (left.kind === "existential") {
      this.onExistentials.push({ unknown: left, value: right, context });
    } else if (right.kind === "existential") {
      this.onExistentials.push({ unknown: right, value: left, context });
    } else {
      return false;
    }
    return true;
  }

  protected isOwnMeta(term: Term): term is Meta {
    return term.kind === "meta" && this.types.has(term.id);
  }

  /** The terms must have the same form. Only a local definition on the left is expanded, and not to meet a name. */
  protected compareParts(context: Context, left: Term, right: Term, comparison: Comparison): Clash | undefined {
    if (left.kind === "application" && right.kind === "application") {
      // The last arguments are paired, so that an unknown at the head can stand for a partial application.
      const count = Math.min(left.args.length, right.args.length);
      return (
        this.compare(context, withoutLast(left, count), withoutLast(right, count), "equal") ??
        this.compareLast(context, left.args, right.args, count)
      );
    }
    if ((left.kind === "product" || left.kind === "lambda") && right.kind === left.kind) {
      const inner = context.push({ name: left.name, type: left.domain });
      return (
        this.compare(context, left.domain, right.domain, "equal") ??
        this.compare(inner, left.body, right.body, left.kind === "product" ? comparison : "equal")
      );
    }
    if (left.kind === "case" && right.kind === "case" && left.inductive === right.inductive) {
      return (
        this.compare(context, left.predicate, right.predicate, "equal") ??
        this.compare(context, left.scrutinee, right.scrutinee, "equal") ??
        this.compareLast(context, left.branches, right.branches, left.branches.length)
      );
    }
    if (left.kind === "let" && !isName(right))
      return this.compare(context, substitute(left.body, [left.value]), right, comparison);
    return { context, left, right };
  }

  /** Compares the last `count` terms of two lists, from left to right. */
  private compareLast(
    context: Context,
    lefts: readonly Term[],
    rights: readonly Term[],
    count: number,
  ): Clash | undefined {
    for (let back = count; back > 0; back--) {
      const clash = this.compare(context, lefts[lefts.length - back], rights[rights.length - back], "equal");
      if (clash) return clash;
    }
    return undefined;
  }

  /** Tries the mildest reduction first, since unfolding may lose an argument that would have determined a meta. */
  private agreeOnceReduced(context: Context, left: Term, right: Term, comparison: Comparison): boolean {
    const scope = { workspace: this.scope.workspace, context };
    scope.workspace.poll();
    for (const reduce of [headBetaIotaZeta, hnf]) {
      const [reducedLeft, reducedRight] = [reduce(scope, left), reduce(scope, right)];
      if (!equalTerms(reducedLeft, left) || !equalTerms(reducedRight, right))
        return !this.compare(context, reducedLeft, reducedRight, comparison);
    }
    return waitsForMeta(context, left) || waitsForMeta(context, right);
  }

  /** Meeting a demand may make others. Existentials come first, while the demands on their metas can still be read. */
  protected meetDemands(): Clash | undefined {
    let clash: Clash | undefined;
    while (!clash) {
      const onExistential = this.onExistentials.pop();
      const onMeta = onExistential ? undefined : this.onMetas.pop();
      if (onExistential) clash = this.solveExistential(onExistential);
      else if (onMeta) clash = this.solveMeta(onMeta);
      else break;
    }
    return clash;
  }

  protected solveMeta(demand: Demand<Meta>): Clash | undefined {
    const { unknown, context } = demand;
    if (demand.value.kind === "meta" && demand.value.id === unknown.id) return undefined;
    const known = this.values.get(unknown.id);
    if (known) return this.compareWhole(context, known, demand.value, "equal");
    // A value cannot mention a binder of the terms compared, but reduction may rid it of one.
    const value = demand.value.range > 0 && this.options.reducing ? normalForm(context, demand.value) : demand.value;
    if (value.range > 0 || leadsTo(value, unknown.id, this.values)) return unmet(demand);
    this.values = new Map(this.values).set(unknown.id, value);
    this.onValue(unknown, value);
    return undefined;
  }

  /** Types that differ as written teach nothing. That is no clash: the term is checked when it is used. */
  protected onValue(meta: Meta, value: Term): void {
    if (!this.options.withTypes) return;
    const { scope, types, values } = this;
    const expected = instantiateMetas(scope, types.get(meta.id) as Term, values);
    const actual = scope.workspace.attempt<Term | undefined>(
      () => typeOf(scope, instantiateMetas(scope, value, values), (id) => types.get(id)),
      () => undefined,
    );
    if (actual) this.compareWhole(scope.context, actual, expected, "subtype");
  }

  /** A solution cannot hold a meta, so each is read as what it is about to be given. */
  protected solveExistential(demand: Demand<Term>): Clash | undefined {
    const { scope } = this;
    const { unknown, context } = demand;
    if (unknown.kind !== "existential" || instantiate(scope, unknown) !== unknown)
      return this.compareWhole(context, demand.value, unknown, "equal");
    const asked = (id: number): Term | undefined => this.onMetas.findLast((other) => other.unknown.id === id)?.value;
    const value = instantiate(scope, replaceMetas(demand.value, asked));
    if (value.range > 0) return unmet({ ...demand, value });
    if (hasMetas(value)) return this.solveByImitation({ ...demand, unknown }, value);
    if (value.kind === "existential" && value.id === unknown.id) return undefined;
    return scope.workspace.attempt<Clash | undefined>(
      () => {
        defineExistential(scope, unknown.id, value);
        return undefined;
      },
      (reason) => ({ ...unmet({ ...demand, value }), reason }),
    );
  }

  /** An existential that is to be `(f ?x)` becomes `f` of a new existential, which `?x` can then stand for. */
  private solveByImitation(demand: Demand<Existential>, model: Term): Clash | undefined {
    const { scope } = this;
    const { unknown, value, context } = demand;
    const clash = unmet({ ...demand, value: model });
    if (model.kind !== "application" || !isImitable(model.head) || occursExistential(model, unknown.id)) return clash;
    return scope.workspace.attempt(
      () => {
        imitate(scope, unknown.id, model.head, model.args.length);
        return this.compareWhole(context, value, unknown, "equal");
      },
      () => clash,
    );
  }
}

export const unmet = ({ unknown, value, context }: Demand<Term>): Clash => ({ context, left: unknown, right: value });

export const isGround = (term: Term): boolean => !hasMetas(term) && !hasExistentials(term);

const isImitable = ({ kind }: Term): boolean => kind === "constant" || kind === "constructor";

/** The metas of the left side are there to be solved, so it is never converted while it has one. */
export function converts(context: Context, left: Term, right: Term, comparison: Comparison): boolean {
  if (hasMetas(left)) return false;
  return !areApart(context, left, right) && (comparison === "equal" ? isConvertible : isSubtype)(context, left, right);
}

function occursExistential(term: Term, id: number): boolean {
  return search(
    term,
    (part) => (part.kind === "existential" && part.id === id) || (hasExistentials(part) && undefined),
  );
}
