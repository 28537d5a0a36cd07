// Which arguments of a type are implicit: those that were marked, and those that `Set Implicit Arguments` can infer.
import { type Binder, forEachChild, headNormalForm, occursBound, PROP, spine, type Term } from "@bantam/kernel";
import { defineSlot, type Scope, type State } from "@bantam/kernel/host";
import { under } from "../terms/structure.ts";
import { headForm } from "./head-form.ts";
import { isImplicitMode } from "./implicits.ts";

/** How a binder was written: `(x)`, `[x]` or `{x}`. */
export type ArgumentMark = "explicit" | "implicit" | "maximal";

/** Where an argument occurs: in the type of the argument at a position, or in the conclusion. */
export interface Occurrence {
  readonly place: number | "conclusion";
  /** Whether no instance of the other arguments can reduce it away. */
  readonly rigid: boolean;
}

export interface Implicit {
  /** From 1. Local definitions do not count. */
  readonly position: number;
  readonly name: string | undefined;
  /** Whether it is inserted even when no later argument is given. */
  readonly maximal: boolean;
  /** The first of its surest occurrences. One that is implicit only because it was marked has none. */
  readonly inferredFrom?: Occurrence | undefined;
}

export const implicitFlags = {
  strict: defineSlot("strict implicit", true),
  stronglyStrict: defineSlot("strongly strict implicit", false),
  contextual: defineSlot("contextual implicit", false),
  reversiblePattern: defineSlot("reversible pattern implicit", false),
  maximal: defineSlot("maximal implicit insertion", false),
};

export type ImplicitRules = Readonly<Record<keyof typeof implicitFlags, boolean>>;

export function implicitRulesInForce(state: State): ImplicitRules {
  const { strict, stronglyStrict, contextual, reversiblePattern, maximal } = implicitFlags;
  return {
    strict: state.get(strict),
    stronglyStrict: state.get(stronglyStrict),
    contextual: state.get(contextual),
    reversiblePattern: state.get(reversiblePattern),
    maximal: state.get(maximal),
  };
}

/** The rules of inference, if `Set Implicit Arguments` is on. */
export const automaticRules = (state: State): ImplicitRules | undefined =>
  isImplicitMode(state) ? implicitRulesInForce(state) : undefined;

/** The arguments of a type, with those that only reduction shows. */
export function argumentBinders(scope: Scope, type: Term): { binders: Binder[]; conclusion: Term } {
  const binders: Binder[] = [];
  let [inner, conclusion] = [scope, type];
  for (let rest = headForm(inner, type); rest.kind === "product"; rest = headForm(inner, conclusion)) {
    const binder = { name: rest.name, type: rest.domain };
    binders.push(binder);
    [inner, conclusion] = [under(inner, binder), rest.body];
  }
  return { binders, conclusion };
}

/** Whether `(f x y…)` is applied to distinct variables that were bound after the arguments. */
function isPattern(args: readonly Term[], depth: number): boolean {
  const indices = args.map((arg) => (arg.kind === "bound" && arg.index < depth ? arg.index : undefined));
  return !indices.includes(undefined) && new Set(indices).size === indices.length;
}

/** Reports each occurrence of the `count` arguments that a type lies under, by position. */
function findOccurrences(
  outer: Scope,
  type: Term,
  count: number,
  { strict, stronglyStrict, reversiblePattern }: ImplicitRules,
  report: (position: number, rigid: boolean) => void,
): void {
  const reduces = strict || stronglyStrict;
  const visit = (scope: Scope, term: Term, depth: number, rigid: boolean): void => {
    if (term.kind === "existential" || !occursBound(term, depth, count)) return;
    const reduced = reduces ? headNormalForm(scope.context, term) : term;
    const { head, args } = spine(reduced);
    const isArgument = head.kind === "bound" && head.index >= depth && head.index < depth + count;
    if (isArgument && (args.length === 0 || (reversiblePattern && isPattern(args, depth))))
      return report(count - (head.index - depth), rigid);
    const mayUnfold = head.kind === "constant" && scope.context.environment.constant(head.name).body !== undefined;
    const mayVanish = isArgument || head.kind === "case" || head.kind === "fix" || (mayUnfold && args.length > 0);
    if (mayVanish && reduces) return;
    forEachChild(stronglyStrict ? reduced : term, (child, binders) => {
      // Reduction needs no more of a binder than that it is there.
      const inner = binders === 0 ? scope : under(scope, Array<Binder>(binders).fill({ name: undefined, type: PROP }));
      visit(inner, child, depth + binders, rigid && !mayVanish);
    });
  };
  visit(outer, type, 0, true);
}

function inferOccurrences(scope: Scope, type: Term, rules: ImplicitRules): [Binder[], (Occurrence | undefined)[]] {
  const { binders, conclusion } = argumentBinders(scope, type);
  const found: (Occurrence | undefined)[] = [];
  const types = [...binders.map((binder) => binder.type), ...(rules.contextual ? [conclusion] : [])];
  let inner = scope;
  types.forEach((term, count) => {
    const place = count === binders.length ? "conclusion" : count + 1;
    findOccurrences(inner, term, count, rules, (position, rigid) => {
      const known = found[position - 1];
      if (!known || (rigid && !known.rigid)) found[position - 1] = { place, rigid };
    });
    if (count < binders.length) inner = under(inner, binders[count]);
  });
  return [binders, found];
}

function leadingBinders(scope: Scope, type: Term, count: number): readonly Pick<Binder, "name">[] {
  const binders: Pick<Binder, "name">[] = [];
  for (let rest = type; binders.length < count; rest = rest.body) {
    if (rest.kind !== "product") return argumentBinders(scope, type).binders;
    binders.push(rest);
  }
  return binders;
}

/** The implicit arguments of something of this type: those that are marked, and those that the rules infer. */
export function implicitsOfType(
  scope: Scope,
  type: Term,
  marks: readonly ArgumentMark[] = [],
  rules: ImplicitRules | null = automaticRules(scope.workspace.state) ?? null,
): Implicit[] {
  const marked = marks.findLastIndex((mark) => mark !== "explicit") + 1;
  const [binders, inferred] = rules ? inferOccurrences(scope, type, rules) : [leadingBinders(scope, type, marked), []];
  const implicits: Implicit[] = [];
  let isTrailing = rules !== null;
  for (let index = binders.length - 1; index >= 0; index--) {
    const [mark, inferredFrom] = [marks.at(index) ?? "explicit", inferred.at(index)];
    if (mark === "explicit" && !inferredFrom) {
      isTrailing = false;
      continue;
    }
    // No later argument could ever cause the insertion of a trailing one.
    const maximal = mark === "explicit" ? isTrailing || rules?.maximal === true : mark === "maximal";
    implicits.unshift({ position: index + 1, name: binders[index].name, maximal, inferredFrom });
  }
  return implicits;
}
