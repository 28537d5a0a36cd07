// Applications: which of their arguments and coercions are left out.
import { applied, type Call, referenceOf } from "@bantam/notations";
import { nodeTree, numberTree, type Reference, type Tree, variableTree } from "@bantam/sdk";
import { argumentScopes, type Expression, findCoercion, type Implicit, implicitSignatures } from "@bantam/sdk/dialect";
import { isSet } from "../options.ts";
import { referenceTree } from "./references.ts";
import { type Building, inner, type Job, type Setting } from "./setting.ts";

/** If the head is a coercion that reading would put back: how many arguments go with it, and what is then left. */
export function withoutCoercion(
  job: Job,
  { head, args }: Call,
  setting: Setting,
): { count: number; rest: Expression } | undefined {
  const reference = job.showsCoercions || setting.isPattern ? undefined : referenceOf(head);
  const coercion = reference && findCoercion(job.state, reference);
  if (!coercion || coercion.visible) return undefined;
  const count = coercion.parameterCount + 1;
  if (args.length < count || (args.length === count && !setting.hasKnownType)) return undefined;
  return { count, rest: applied(args[count - 1], args.slice(count)) };
}

/** The way to apply a reference that fits this many arguments. */
function implicitsFor({ state }: Job, reference: Reference, count: number): readonly Implicit[] {
  const signatures = implicitSignatures(state, reference);
  if (signatures.length < 2) return signatures.at(0) ?? [];
  return signatures.find((signature) => signature.every(({ position }) => position <= count)) ?? signatures[0];
}

function isInferable({ inferredFrom: from }: Implicit, count: number, { hasKnownType }: Setting): boolean {
  if (!from) return true;
  return from.rigid && (hasKnownType || (from.place !== "conclusion" && from.place <= count));
}

/** What is known of the arguments of a head. The first `taken` are part of the head's own text. */
export interface Signature {
  readonly implicits: readonly Implicit[];
  readonly scopes: readonly (string | undefined)[];
  readonly taken: number;
}

export const NO_SIGNATURE: Signature = { implicits: [], scopes: [], taken: 0 };

export function signatureOf(job: Job, reference: Reference, count: number): Signature {
  const isHypothesis = reference.kind === "variable" && !job.scope.workspace.scope().context.variable(reference.name);
  if (isHypothesis) return NO_SIGNATURE;
  const scopes = count === 0 ? [] : argumentScopes(job.state, reference);
  return { implicits: implicitsFor(job, reference, count), scopes, taken: 0 };
}

/** Whether the arguments can only be given after `@`. */
export function needsAt(
  job: Job,
  { implicits, taken }: Signature,
  args: readonly Expression[],
  setting: Setting,
): boolean {
  if (implicits.length === 0) return false;
  const count = taken + args.length;
  if (implicits.some(({ position, maximal }) => position === count + 1 && maximal)) return true;
  const given = implicits.filter(({ position }) => position > taken && position <= count);
  if (setting.isPattern) return given.some(({ position }) => args[position - taken - 1].kind !== "hole");
  return job.showsImplicits && (given.length > 0 || taken === 0);
}

/** The trees of the arguments. An implicit one is left out, or given by its name if it could not be inferred. */
export function* argumentTrees(
  job: Job,
  { implicits, scopes, taken }: Signature,
  args: readonly Expression[],
  setting: Setting,
): Building<Tree[]> {
  const trees: Tree[] = [];
  const count = taken + args.length;
  for (let index = 0; index < args.length; index++) {
    const position = taken + index + 1;
    const implicit = implicits.find((each) => each.position === position);
    const part = inner(args[index], setting, true, scopes[position - 1]);
    if (!implicit) trees.push(yield part);
    else if (!setting.isPattern) {
      const endsCall = position === count && !implicit.maximal;
      const isDoubtful =
        args[index].kind !== "hole" && isSet(job.state, "Implicit Defensive") && !isInferable(implicit, count, setting);
      const label = implicit.name === undefined ? numberTree(position) : variableTree(implicit.name);
      if (endsCall || isDoubtful) trees.push(nodeTree("NAMED_ARGUMENT", [label, yield part]));
    }
  }
  return trees;
}

export const applicationOf = (head: Tree, args: readonly Tree[]): Tree =>
  args.length === 0 ? head : nodeTree("APPLIST", [head, ...args]);

export function* callTree(job: Job, { head, args }: Call, setting: Setting): Building {
  const reference = referenceOf(head);
  if (!reference)
    return applicationOf(yield inner(head, setting, false), yield* argumentTrees(job, NO_SIGNATURE, args, setting));
  const signature = signatureOf(job, reference, args.length);
  const name = referenceTree(job, reference, setting);
  if (!needsAt(job, signature, args, setting))
    return applicationOf(name, yield* argumentTrees(job, signature, args, setting));
  return nodeTree("APPLISTEXPL", [
    name,
    ...(yield* argumentTrees(job, { ...signature, implicits: [] }, args, setting)),
  ]);
}
