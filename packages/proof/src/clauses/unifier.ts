import {
  bareSpine,
  headBetaIotaZeta,
  hnf,
  instantiate,
  normalBetaIota,
  replaceMetas,
  showContext,
  showTerm,
  typeOf,
} from "@bantam/elaborator";
import {
  type Application,
  apply,
  type Context,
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
interface Clash {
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
interface Demand<Unknown extends Term> {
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
 * First-order unification, exactly as strong as scripts expect: structural wherever the left side has a meta, and
 * by conversion elsewhere. Walking the terms only gathers demands. They are settled afterwards, the last one first,
 * so a meta that occurs twice takes the form of its rightmost occurrence.
 *
 * Search tries many hopeless pairs, so failure is a result and not an exception.
 */
export class Unifier {
  values: MetaValues;
  /** The same map as `values`, once that is a copy of the unifier's own. */
  private ownValues: Map<number, Term> | undefined;
  private readonly scope: Scope;
  private readonly types: MetaTypes;
  private readonly options: UnifierOptions;
  private readonly metaDemands: Demand<Meta>[] = [];
  private readonly existentialDemands: Demand<Existential>[] = [];

  constructor(scope: Scope, types: MetaTypes, values: MetaValues, options: UnifierOptions = {}) {
    this.scope = scope;
    this.types = types;
    this.values = values;
    this.options = options;
  }

  /** After a clash, the existentials are as they were and the unifier is of no further use. */
  unify(left: Term, right: Term, comparison: Comparison): Clash | undefined {
    const { workspace, context } = this.scope;
    const before = workspace.state;
    const clash = this.gather(context, left, right, comparison) ?? this.settle();
    if (clash) workspace.state = before;
    return clash;
  }

  private gather(context: Context, stale: Term, staleRight: Term, comparison: Comparison): Clash | undefined {
    const left = instantiate(this.scope, stale);
    const right = instantiate(this.scope, staleRight);
    const isOpen = hasExistentials(left) || hasExistentials(right) || hasMetas(right);
    if (isOpen && !hasMetas(left) && !this.convert(context, left, right, comparison)) return undefined;
    return this.walk(context, left, right, comparison);
  }

  private convert(context: Context, left: Term, right: Term, comparison: Comparison): Clash | undefined {
    const agree = comparison === "equal" ? isConvertible : isSubtype;
    if (left === right || (!areApart(context, left, right) && agree(context, left, right))) return undefined;
    return { context, left, right };
  }

  private walk(context: Context, left: Term, right: Term, comparison: Comparison): Clash | undefined {
    const clash = this.walkAsWritten(context, left, right, comparison);
    if (!clash || !this.options.reducing) return clash;
    const scope = { workspace: this.scope.workspace, context };
    scope.workspace.poll();
    let pair = [left, right];
    // Definitions are unfolded last, so that the values of the metas keep their names where they can.
    for (const reduce of [headBetaIotaZeta, hnf]) {
      const reduced = pair.map((term) => reduce(scope, term));
      const hasChanged = reduced[0] !== pair[0] || reduced[1] !== pair[1];
      if (hasChanged && !this.walkAsWritten(context, reduced[0], reduced[1], comparison)) return undefined;
      pair = reduced;
    }
    return pair.some((term) => waitsForMeta(context, term)) ? undefined : clash;
  }

  private walkAsWritten(context: Context, left: Term, right: Term, comparison: Comparison): Clash | undefined {
    const isRigid = !hasMetas(left) && !hasMetas(right) && !hasExistentials(left) && !hasExistentials(right);
    if (isRigid) return this.convert(context, left, right, comparison);
    const metaCount = this.metaDemands.length;
    const existentialCount = this.existentialDemands.length;
    const clash = this.decompose(context, withoutHeadCasts(left), withoutHeadCasts(right), comparison);
    if (!clash) return undefined;
    this.metaDemands.length = metaCount;
    this.existentialDemands.length = existentialCount;
    return hasMetas(left) || this.convert(context, left, right, comparison) ? clash : undefined;
  }

  /** Walks the last `count` terms of both lists in pairs, from left to right. */
  private walkLast(
    context: Context,
    lefts: readonly Term[],
    rights: readonly Term[],
    count: number,
  ): Clash | undefined {
    for (let rest = count; rest > 0; rest--) {
      const clash = this.walk(context, lefts[lefts.length - rest], rights[rights.length - rest], "equal");
      if (clash) return clash;
    }
    return undefined;
  }

  private decompose(context: Context, left: Term, right: Term, comparison: Comparison): Clash | undefined {
    if (this.demand(context, left, right)) return undefined;
    if ((left.kind === "product" && right.kind === "product") || (left.kind === "lambda" && right.kind === "lambda")) {
      const inner = context.push({ name: right.name, type: hasMetas(right.domain) ? left.domain : right.domain });
      return (
        this.walk(context, left.domain, right.domain, "equal") ??
        this.walk(inner, left.body, right.body, left.kind === "product" ? comparison : "equal")
      );
    }
    if (left.kind === "application" && right.kind === "application") {
      const count = Math.min(left.args.length, right.args.length);
      return (
        this.walk(context, withoutLast(left, count), withoutLast(right, count), "equal") ??
        this.walkLast(context, left.args, right.args, count)
      );
    }
    if (left.kind === "case" && right.kind === "case" && left.inductive === right.inductive) {
      const [lefts, rights] = [left, right].map((term) => [term.predicate, term.scrutinee, ...term.branches]);
      return this.walkLast(context, lefts, rights, lefts.length);
    }
    if (left.kind === "let" && !isName(right)) {
      return this.walk(context, substitute(left.body, [left.value]), right, comparison);
    }
    return { context, left, right };
  }

  /** Notes a demand if either side is an unknown. Of two metas, the older takes the newer as its value. */
  private demand(context: Context, left: Term, right: Term): boolean {
    if (left.kind === "meta" && (right.kind !== "meta" || left.id <= right.id)) {
      this.metaDemands.push({ unknown: left, value: right, context });
    } else if (right.kind === "meta") {
      this.metaDemands.push({ unknown: right, value: left, context });
    } else if (left.kind === "existential") {
      this.existentialDemands.push({ unknown: left, value: right, context });
    } else if (right.kind === "existential") {
      this.existentialDemands.push({ unknown: right, value: left, context });
    } else {
      return false;
    }
    return true;
  }

  private settle(): Clash | undefined {
    for (;;) {
      this.scope.workspace.poll();
      const existential = this.existentialDemands.pop();
      const meta = existential ? undefined : this.metaDemands.pop();
      if (!existential && !meta) return undefined;
      const clash = existential ? this.settleExistential(existential) : meta && this.settleMeta(meta);
      if (clash) return clash;
    }
  }

  /** Reduces a value as little as it takes to drop the bound variables that it only seems to use. */
  private withoutIdleVariables(context: Context, value: Term): Term {
    if (value.range === 0) return value;
    const contracted = normalBetaIota({ workspace: this.scope.workspace, context }, value);
    return contracted.range === 0 ? contracted : normalForm(context, contracted);
  }

  private settleMeta({ unknown, value: demanded, context }: Demand<Meta>): Clash | undefined {
    const value = this.options.reducing ? this.withoutIdleVariables(context, demanded) : demanded;
    if (value.kind === "meta" && value.id === unknown.id) return undefined;
    const known = this.values.get(unknown.id);
    if (known) return this.gather(context, known, value, "equal");
    const escapes = value.range > 0;
    if (escapes || !this.types.has(unknown.id) || leadsTo(value, unknown.id, this.values)) {
      return { context, left: unknown, right: value };
    }
    if (this.options.withTypes) this.learnFromType(unknown, value);
    this.ownValues ??= this.values.size === 0 ? new Map() : new Map(this.values);
    this.values = this.ownValues.set(unknown.id, value);
    return undefined;
  }

  /** Types may solve more metas. If they disagree, the step that uses the clause will say so. */
  private learnFromType(meta: Meta, value: Term): void {
    const { scope } = this;
    const resolve = (term: Term): Term => instantiateMetas(scope, term, this.values);
    const typeOfTerm = (term: Term): Term => typeOf(scope, term, (id) => this.types.get(id));
    scope.workspace.attempt(
      () => this.gather(scope.context, typeOfTerm(resolve(value)), resolve(typeOfTerm(meta)), "subtype"),
      () => undefined,
    );
  }

  private settleExistential(demand: Demand<Existential>): Clash | undefined {
    const { scope } = this;
    const { unknown, context } = demand;
    const current = instantiate(scope, unknown);
    const isSolved = current.kind !== "existential" || current.id !== unknown.id;
    if (isSolved) return this.gather(context, demand.value, current, "equal");
    const value = instantiate(scope, this.withDemandedValues(demand.value));
    if (value.kind === "existential" && value.id === unknown.id) return undefined;
    if (value.range > 0) return { context, left: unknown, right: value };
    return scope.workspace.attempt<Clash | undefined>(
      () => {
        this.solveExistential(demand, value);
        return undefined;
      },
      (reason) => ({ context, left: unknown, right: value, reason: hasMetas(value) ? undefined : reason }),
    );
  }

  private solveExistential(demand: Demand<Existential>, value: Term): void {
    const { scope } = this;
    const { unknown } = demand;
    if (hasMetas(value)) {
      const { head, args } = bareSpine(value);
      if (head.kind !== "constant" && head.kind !== "constructor") throw new Refusal("The value is not known enough");
      if (occursExistential(value, unknown.id)) throw new Refusal("The value would contain itself");
      imitate(scope, unknown.id, head, args.length);
      this.existentialDemands.push(demand);
    } else if (value.kind === "existential") {
      // Only the one with the wider context can take the other as its value.
      scope.workspace.attempt(
        () => defineExistential(scope, unknown.id, value),
        () => defineExistential(scope, value.id, unknown),
      );
    } else {
      defineExistential(scope, unknown.id, value);
    }
  }

  private withDemandedValues(term: Term): Term {
    if (!hasMetas(term)) return term;
    return replaceMetas(term, (id) => this.metaDemands.findLast(({ unknown }) => unknown.id === id)?.value);
  }
}

function occursExistential(term: Term, id: number): boolean {
  return search(
    term,
    (part) => (part.kind === "existential" && part.id === id) || (hasExistentials(part) && undefined),
  );
}

/** Makes two terms equal by solving existentials. */
export function unifyTerms(scope: Scope, left: Term, right: Term): void {
  const clash = new Unifier(scope, new Map(), new Map()).unify(left, right, "equal");
  if (clash) throw new UnificationFailure(scope, left, right, clash);
}
