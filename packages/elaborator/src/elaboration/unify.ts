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
  type Product,
  spine,
  stripCasts,
  substitute,
  substituteInOrder,
  type Term,
} from "@bantam/kernel";
import type { Scope } from "@bantam/kernel/host";
import { joinSpine } from "../reduction/steps.ts";
import { type Spine, under } from "../terms/structure.ts";
import { assign, reachOf, restrict } from "./assignment.ts";
import { existentialDeclaration, instantiate, newExistential } from "./existentials.ts";
import { exposeHead } from "./head-form.ts";
import { findFieldEquation } from "./structures.ts";

type Relation = "equal" | "subtype";

/** Solves existentials so that two terms are convertible. Metas are rigid. A failure changes nothing. */
export function unify(scope: Scope, left: Term, right: Term): boolean {
  return tentatively(scope, () => relate(scope, "equal", left, right));
}

export function unifySubtype(scope: Scope, smaller: Term, larger: Term): boolean {
  return tentatively(scope, () => relate(scope, "subtype", smaller, larger));
}

function tentatively({ workspace }: Scope, attempt: () => boolean): boolean {
  const before = workspace.state;
  if (attempt()) return true;
  workspace.state = before;
  return false;
}

function relate(scope: Scope, relation: Relation, first: Term, second: Term): boolean {
  if (first === second) return true;
  const left = stripCasts(instantiate(scope, first));
  const right = stripCasts(instantiate(scope, second));
  // An unknown takes the other side as it stands, so that inferred terms are not needlessly reduced.
  if (left.kind === "existential") return solve(scope, left, right);
  if (right.kind === "existential") return solve(scope, right, left);
  return relateReduced(scope, relation, left, right);
}

function relateReduced(scope: Scope, relation: Relation, left: Term, right: Term): boolean {
  if (!hasExistentials(left) && !hasExistentials(right)) {
    const { context } = scope;
    if (relation === "equal" ? isConvertible(context, left, right) : isSubtype(context, left, right)) return true;
    if (!context.binders().some(({ value }) => value && hasExistentials(value))) return false;
  }
  return relateSpines(scope, relation, spine(exposeHead(scope, left)), spine(exposeHead(scope, right)));
}

function equate(scope: Scope, left: Term, right: Term): boolean {
  return relate(scope, "equal", left, right);
}

function equateAll(scope: Scope, left: readonly Term[], right: readonly Term[]): boolean {
  return left.length === right.length && left.every((term, position) => equate(scope, term, right[position]));
}

/** Of two unknowns, the one that may use more variables is solved, so that the other loses none. */
function solve(scope: Scope, unknown: Existential, value: Term): boolean {
  if (value.kind !== "existential") return assign(scope, unknown, value);
  if (value.id === unknown.id) return reconcile(scope, unknown, value);
  const [wider, narrower] = reachOf(scope, value) > reachOf(scope, unknown) ? [value, unknown] : [unknown, value];
  return assign(scope, wider, narrower);
}

/** Two occurrences of one unknown are equal if it ignores the binders for which they have different values. */
function reconcile(scope: Scope, left: Existential, right: Existential): boolean {
  const agreed = left.instance.map((value, position) => unify(scope, value, right.instance[position]));
  if (agreed.every(Boolean)) return true;
  // The comparison of the values may itself have solved it.
  if (existentialDeclaration(scope, left.id).solution) return equate(scope, left, right);
  restrict(scope, left.id, agreed);
  return true;
}

/** Unfolding comes last, and first on the right, which is the expected type: solutions then keep the names given. */
function relateSpines(scope: Scope, relation: Relation, left: Spine, right: Spine): boolean {
  if (tentatively(scope, () => matchHeads(scope, relation, left, right))) return true;
  if (matchField(scope, left, right) || matchField(scope, right, left)) return true;
  const unfoldedRight = unfoldHead(scope, right);
  if (unfoldedRight) return relateReduced(scope, relation, joinSpine(left), unfoldedRight);
  const unfoldedLeft = unfoldHead(scope, left);
  return unfoldedLeft !== undefined && relateReduced(scope, relation, unfoldedLeft, joinSpine(right));
}

function unfoldHead({ context }: Scope, { head, args }: Spine): Term | undefined {
  const applied = (value: Term | undefined): Term | undefined => value && apply(value, args);
  switch (head.kind) {
    case "constant":
      return applied(context.environment.constant(head.name).body);
    case "variable":
      return applied(context.variable(head.name)?.value);
    case "bound":
      return applied(context.binder(head.index).value);
    case "let":
      return applied(substitute(head.body, [head.value]));
    default:
      return undefined;
  }
}

function matchHeads(scope: Scope, relation: Relation, left: Spine, right: Spine): boolean {
  if (left.head.kind === "existential" && left.args.length <= right.args.length)
    return matchUnknownHead(scope, left, right);
  if (right.head.kind === "existential") return matchUnknownHead(scope, right, left);
  return matchRigidHeads(scope, relation, left.head, right.head) && equateAll(scope, left.args, right.args);
}

/** `(?f a1 … an)` against `(g … b1 … bn)`: the last arguments are paired, and `?f` takes the rest. */
function matchUnknownHead(scope: Scope, unknown: Spine, other: Spine): boolean {
  const surplus = other.args.length - unknown.args.length;
  return (
    surplus >= 0 &&
    equateAll(scope, unknown.args, other.args.slice(surplus)) &&
    equate(scope, unknown.head, apply(other.head, other.args.slice(0, surplus)))
  );
}

function matchRigidHeads(scope: Scope, relation: Relation, left: Term, right: Term): boolean {
  switch (left.kind) {
    case "sort":
      return (
        right.kind === "sort" &&
        (relation === "equal" ? equalTerms(left, right) : isSubtype(scope.context, left, right))
      );
    case "product":
      return right.kind === "product" && matchBinders(scope, relation, left, right);
    case "lambda":
      return right.kind === "lambda" && matchBinders(scope, "equal", left, right);
    case "let":
      return right.kind === "let" && matchLets(scope, relation, left, right);
    case "case":
      return (
        right.kind === "case" &&
        equate(scope, left.predicate, right.predicate) &&
        equate(scope, left.scrutinee, right.scrutinee) &&
        equateAll(scope, left.branches, right.branches)
      );
    case "fix":
      return (
        right.kind === "fix" &&
        left.decreasing.every((position, index) => position === right.decreasing[index]) &&
        matchBlocks(scope, left, right)
      );
    case "cofix":
      return right.kind === "cofix" && matchBlocks(scope, left, right);
    default:
      return equalTerms(left, right);
  }
}

function matchBinders(scope: Scope, relation: Relation, left: Product | Lambda, right: Product | Lambda): boolean {
  if (!equate(scope, left.domain, right.domain)) return false;
  return relate(under(scope, { name: left.name, type: left.domain }), relation, left.body, right.body);
}

function matchLets(scope: Scope, relation: Relation, left: Let, right: Let): boolean {
  if (!equate(scope, left.value, right.value)) return false;
  const binder = { name: left.name, type: left.type, value: instantiate(scope, left.value) };
  return relate(under(scope, binder), relation, left.body, right.body);
}

function matchBlocks(scope: Scope, left: Fix | CoFix, right: Fix | CoFix): boolean {
  const inner = { workspace: scope.workspace, context: scope.context.pushFunctions(left) };
  return (
    left.index === right.index &&
    left.functions.length === right.functions.length &&
    left.functions.every(({ type }, index) => equate(scope, type, right.functions[index].type)) &&
    left.functions.every(({ body }, index) => equate(inner, body, right.functions[index].body))
  );
}

/** Solves `(projection … s) = value` by the canonical structure whose field starts like `value`, if there is one. */
function matchField(scope: Scope, projection: Spine, value: Spine): boolean {
  const equation = findFieldEquation(scope.workspace.state, projection.head, value.head);
  if (!equation) return false;
  return tentatively(scope, () => {
    const holes: Term[] = [];
    for (const { type } of equation.binders) holes.push(newExistential(scope, substituteInOrder(type, holes)));
    const projected = equation.projected.map((argument) => substituteInOrder(argument, holes));
    // A field that is a function may be applied on both sides.
    const field = apply(substituteInOrder(equation.field, holes), projection.args.slice(projected.length));
    return (
      equateAll(scope, spine(field).args, value.args) &&
      equateAll(scope, projected, projection.args.slice(0, projected.length))
    );
  });
}
