import {
  apply,
  type CoFix,
  equalTerms,
  type Existential,
  type Fix,
  hasExistentials,
  isConvertible,
  isSubtype,
  type Lambda,
  type Let,
  lift,
  makeBound,
  type Product,
  spine,
  stripCasts,
  substitute,
  substituteInOrder,
  type Term,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { definitionOf } from "../reduction/opacity.ts";
import { BETA_IOTA_ZETA, stepByRules } from "../reduction/rules.ts";
import { joinSpine, reduceWith } from "../reduction/steps.ts";
import { type Spine, under } from "../terms/structure.ts";
import { assign, reachOf, restrict } from "./assignment.ts";
import {
  type Constraint,
  existentialDeclaration,
  existentialsTouchedSince,
  type ExistentialTable,
  existentialTable,
  instantiate,
  newExistential,
  type Relation,
} from "./existentials.ts";
import { relateFlexible } from "./flexible.ts";
import { blockerOf, exposeHead, headForm } from "./head-form.ts";
import { choose, resumeConstraints, settleConstraints } from "./postponed.ts";
import { isReference } from "./references.ts";
import { infersSimply } from "./simple-inference.ts";
import { findFieldEquation, structureOfProjection } from "./structures.ts";
import { postpone, tentatively, type Unifier, type UnifyOptions } from "./unifier.ts";

/** Solves existentials so that two terms are convertible. Metas are rigid. A failure changes nothing. */
export function unify(scope: Scope, left: Term, right: Term, options?: UnifyOptions): boolean {
  return run(scope, "equal", left, right, options);
}

export function unifySubtype(scope: Scope, smaller: Term, larger: Term, options?: UnifyOptions): boolean {
  return run(scope, "subtype", smaller, larger, options);
}

function run(scope: Scope, relation: Relation, left: Term, right: Term, options: UnifyOptions = {}): boolean {
  if (left === right) return true;
  const { workspace } = scope;
  const before = workspace.get(existentialTable);
  const unifier = new StructuralUnifier(scope, options);
  return tentatively(scope, () => {
    if (!unifier.relate(scope, relation, left, right)) return false;
    const after = workspace.get(existentialTable);
    if (after === before || after.constraints.length === 0) return true;
    if (resumeConstraints(scope, unifier)) return false;
    return options.postpones === true || !settleConstraints(scope, unifier, before.constraints);
  });
}

/** Guesses solutions for the postponed equations but `others`. It gives one that it cannot solve, if there is one. */
export function settleEquations(scope: Scope, others: readonly Constraint[]): Constraint | undefined {
  return settleConstraints(scope, new StructuralUnifier(scope, {}), others);
}

/** Makes the choices that were left open since the table was `before`, and tells whether all could be made. */
export function settleChoices(scope: Scope, before: ExistentialTable): boolean {
  const unifier = new StructuralUnifier(scope, {});
  return existentialsTouchedSince(scope.workspace, before)
    .filter((id) => !before.declarations.has(id) && existentialDeclaration(scope, id).choices)
    .every((id) => choose(scope, unifier, id));
}

/** Compares terms by their structure. The cases in which a hole is at the head are in `flexible.ts`. */
class StructuralUnifier implements Unifier {
  readonly options: UnifyOptions;
  private readonly isSimple: boolean;

  constructor(scope: Scope, options: UnifyOptions) {
    this.options = options;
    this.isSimple = infersSimply(scope);
  }

  isUnknown(term: Term): term is Existential {
    return term.kind === "existential" && !this.options.isFrozen?.(term.id);
  }

  forTypes(scope: Scope): Unifier {
    const { mayUnfold, isFrozen, span } = this.options;
    return mayUnfold ? new StructuralUnifier(scope, { isFrozen, span }) : this;
  }

  relate(scope: Scope, relation: Relation, first: Term, second: Term): boolean {
    if (first === second) return true;
    const left = stripCasts(instantiate(scope, first));
    const right = stripCasts(instantiate(scope, second));
    // An unknown takes the other side as it stands, so that inferred terms are not needlessly reduced.
    if (this.isSimple && left.kind === "existential") return this.solveSimply(scope, left, right);
    if (this.isSimple && right.kind === "existential") return this.solveSimply(scope, right, left);
    if (this.isUnknown(left) || this.isUnknown(right)) return relateFlexible(this, scope, relation, left, right);
    return this.relateReduced(scope, relation, left, right);
  }

  equate(scope: Scope, left: Term, right: Term): boolean {
    return this.relate(scope, "equal", left, right);
  }

  equateAll(scope: Scope, left: readonly Term[], right: readonly Term[]): boolean {
    return left.length === right.length && left.every((term, position) => this.equate(scope, term, right[position]));
  }

  reconcile(scope: Scope, left: Existential, right: Existential): boolean {
    const agreed = left.instance.map((value, position) =>
      tentatively(scope, () => this.equate(scope, value, right.instance[position])),
    );
    if (agreed.every(Boolean)) return true;
    // The comparison of the values may itself have solved it.
    if (existentialDeclaration(scope, left.id).solution) return this.equate(scope, left, right);
    return restrict(scope, left.id, agreed) !== undefined;
  }

  approximate(scope: Scope, unknown: Spine, other: Spine): boolean {
    const surplus = other.args.length - unknown.args.length;
    return (
      surplus >= 0 &&
      this.equateAll(scope, unknown.args, other.args.slice(surplus)) &&
      this.equate(scope, unknown.head, apply(other.head, other.args.slice(0, surplus)))
    );
  }

  /** The term with the definition at its head unfolded, if there is one and that is allowed. */
  private unfoldHead(scope: Scope, { head, args }: Spine): Term | undefined {
    const value = head.kind === "let" ? substitute(head.body, [head.value]) : this.unfolding(scope, head);
    return value && apply(value, args);
  }

  expand(scope: Scope, lambda: Spine, other: Term): boolean {
    const { head, args } = lambda;
    if (head.kind !== "lambda" || args.length > 0 || !scope.context.environment.logic.eta) return false;
    const inner = under(scope, { name: head.name, type: head.domain });
    return this.equate(inner, head.body, apply(lift(other, 1), [makeBound(0)]));
  }

  /** Of two unknowns, the one that may use more variables is solved, so that the other loses none. */
  private solveSimply(scope: Scope, unknown: Existential, value: Term): boolean {
    if (value.kind !== "existential") return assign(scope, unknown, value);
    if (value.id === unknown.id) return this.reconcile(scope, unknown, value);
    const [wider, narrower] = reachOf(scope, value) > reachOf(scope, unknown) ? [value, unknown] : [unknown, value];
    return assign(scope, wider, narrower);
  }

  private unfolding({ context }: Scope, head: Term): Term | undefined {
    const value = definitionOf(context, head);
    const isNamed = head.kind === "constant" || head.kind === "variable";
    return value && isNamed && this.options.mayUnfold?.(head) === false ? undefined : value;
  }

  private expose(scope: Scope, term: Term): Spine {
    if (!this.options.mayUnfold) return spine(exposeHead(scope, term));
    const step = stepByRules(scope, BETA_IOTA_ZETA, (head) => {
      const value = this.unfolding(scope, head);
      return value && instantiate(scope, value);
    });
    return spine(exposeHead(scope, term, (inspected) => reduceWith(step, inspected)));
  }

  /** Whether two terms without holes are related, if conversion alone decides that. */
  private convert({ context }: Scope, relation: Relation, left: Term, right: Term): boolean | undefined {
    const { mayUnfold, convertsClosedTerms } = this.options;
    if (mayUnfold && !convertsClosedTerms) return equalTerms(left, right) || undefined;
    if (relation === "equal" ? isConvertible(context, left, right) : isSubtype(context, left, right)) return true;
    const locals = this.isSimple ? context.binders() : [...context.variables(), ...context.binders()];
    return locals.some(({ value }) => value && hasExistentials(value)) ? undefined : false;
  }

  /** `written` is the equation before any unfolding. If it must wait, it does so in that form. */
  private relateReduced(
    scope: Scope,
    relation: Relation,
    first: Term,
    second: Term,
    written = [first, second],
  ): boolean {
    const isClosed = !hasExistentials(first) && !hasExistentials(second);
    const verdict = isClosed ? this.convert(scope, relation, first, second) : undefined;
    if (verdict !== undefined) return verdict;
    const [left, right] = [this.expose(scope, first), this.expose(scope, second)];
    if (!this.isSimple && (this.isUnknown(left.head) || this.isUnknown(right.head)))
      return relateFlexible(this, scope, relation, joinSpine(left), joinSpine(right));
    if (tentatively(scope, () => this.matchHeads(scope, relation, left, right))) return true;
    if (this.matchField(scope, left, right) || this.matchField(scope, right, left)) return true;
    const unfolded = this.unfoldOne(scope, left, right);
    if (unfolded) return this.relateReduced(scope, relation, ...unfolded, written);
    if (this.isSimple) return false;
    if (left.head.kind === "lambda") return right.head.kind !== "lambda" && this.expand(scope, left, joinSpine(right));
    if (right.head.kind === "lambda") return this.expand(scope, right, joinSpine(left));
    const isBlocked = (side: Spine): boolean => {
      const blocker = blockerOf(scope, joinSpine(side));
      return blocker !== undefined && this.isUnknown(blocker);
    };
    const mayWait = (hasExistentials(first) && isBlocked(left)) || (hasExistentials(second) && isBlocked(right));
    return mayWait && postpone(scope, this, relation, written[0], written[1]);
  }

  /** Unfolding comes last, and first on the right, which is the expected type: solutions then keep the names given. */
  private unfoldOne(scope: Scope, left: Spine, right: Spine): [Term, Term] | undefined {
    const unfoldedRight = this.unfoldHead(scope, right);
    const unfoldedLeft = unfoldedRight && this.isSimple ? undefined : this.unfoldHead(scope, left);
    if (unfoldedRight && !(unfoldedLeft && this.prefersLeft(scope, left, unfoldedRight)))
      return [joinSpine(left), unfoldedRight];
    return unfoldedLeft && [unfoldedLeft, joinSpine(right)];
  }

  /** Unfolding on the right is of no use if it only shows a case analysis or a fixpoint that cannot go on. */
  private prefersLeft(scope: Scope, left: Spine, unfoldedRight: Term): boolean {
    if (left.head.kind !== "constant") return true;
    // A projection is kept for as long as a canonical structure may come to fit the other side.
    if (structureOfProjection(scope.workspace.state, left.head) && blockerOf(scope, joinSpine(left))) return false;
    const { kind } = this.expose(scope, unfoldedRight).head;
    return kind === "case" || kind === "fix";
  }

  private matchHeads(scope: Scope, relation: Relation, left: Spine, right: Spine): boolean {
    if (this.isUnknown(left.head) && left.args.length <= right.args.length) return this.approximate(scope, left, right);
    if (this.isUnknown(right.head)) return this.approximate(scope, right, left);
    return this.matchRigidHeads(scope, relation, left.head, right.head) && this.equateAll(scope, left.args, right.args);
  }

  private matchRigidHeads(scope: Scope, relation: Relation, left: Term, right: Term): boolean {
    switch (left.kind) {
      case "sort":
        return (
          right.kind === "sort" &&
          (relation === "equal" ? equalTerms(left, right) : isSubtype(scope.context, left, right))
        );
      case "product":
        return right.kind === "product" && this.matchBinders(scope, relation, left, right);
      case "lambda":
        return right.kind === "lambda" && this.matchBinders(scope, "equal", left, right);
      case "let":
        return right.kind === "let" && this.matchLets(scope, relation, left, right);
      case "case":
        return (
          right.kind === "case" &&
          left.inductive === right.inductive &&
          this.equate(scope, left.predicate, right.predicate) &&
          this.equate(scope, left.scrutinee, right.scrutinee) &&
          this.equateAll(scope, left.branches, right.branches)
        );
      case "fix":
        return (
          right.kind === "fix" &&
          left.decreasing.every((position, index) => position === right.decreasing[index]) &&
          this.matchBlocks(scope, left, right)
        );
      case "cofix":
        return right.kind === "cofix" && this.matchBlocks(scope, left, right);
      case "existential":
        return (
          right.kind === "existential" && left.id === right.id && this.equateAll(scope, left.instance, right.instance)
        );
      default:
        return equalTerms(left, right);
    }
  }

  private matchBinders(scope: Scope, relation: Relation, left: Product | Lambda, right: Product | Lambda): boolean {
    if (!this.equate(scope, left.domain, right.domain)) return false;
    const name = this.isSimple ? left.name : (left.name ?? right.name);
    return this.relate(under(scope, { name, type: left.domain }), relation, left.body, right.body);
  }

  private matchLets(scope: Scope, relation: Relation, left: Let, right: Let): boolean {
    if (!this.equate(scope, left.value, right.value)) return false;
    const binder = { name: left.name, type: left.type, value: instantiate(scope, left.value) };
    return this.relate(under(scope, binder), relation, left.body, right.body);
  }

  private matchBlocks(scope: Scope, left: Fix | CoFix, right: Fix | CoFix): boolean {
    const inner = { workspace: scope.workspace, context: scope.context.pushFunctions(left) };
    return (
      left.index === right.index &&
      left.functions.length === right.functions.length &&
      left.functions.every(({ type }, index) => this.equate(scope, type, right.functions[index].type)) &&
      left.functions.every(({ body }, index) => this.equate(inner, body, right.functions[index].body))
    );
  }

  /** Solves `(projection … s) = value` by the canonical structure whose field starts like `value`, if there is one. */
  private matchField(scope: Scope, projection: Spine, value: Spine): boolean {
    const { state } = scope.workspace;
    if (this.isSimple && !isReference(value.head)) return false;
    const equation =
      findFieldEquation(state, projection.head, value.head) ??
      (this.isSimple ? undefined : findFieldEquation(state, projection.head, undefined));
    if (!equation || (!this.isSimple && !this.isOpenStructure(scope, projection, equation.projected.length)))
      return false;
    return tentatively(scope, () => {
      const holes: Term[] = [];
      for (const { type } of equation.binders) holes.push(newExistential(scope, substituteInOrder(type, holes)));
      const projected = equation.projected.map((argument) => substituteInOrder(argument, holes));
      // A field that is a function may be applied on both sides.
      const field = apply(substituteInOrder(equation.field, holes), projection.args.slice(projected.length));
      const fits = this.isSimple
        ? this.equateAll(scope, spine(field).args, value.args)
        : this.equate(scope, field, joinSpine(value));
      return fits && this.equateAll(scope, projected, projection.args.slice(0, projected.length));
    });
  }

  /** A structure that is known is projected by reduction. */
  private isOpenStructure(scope: Scope, { args }: Spine, count: number): boolean {
    return args.length >= count && hasExistentials(headForm(scope, args[count - 1]));
  }
}
