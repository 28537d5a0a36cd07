// Patterns that are written as terms are. They are resolved as terms, with their notations and implicit arguments, and
// the expression is then read as a pattern.
import { type Constructor, type Name, spine, type Term } from "@bantam/kernel";
import { defineSlot, Refusal, type Span } from "@bantam/kernel/host";
import { childAt, type Node, type Tree } from "@bantam/syntax";
import { unknownName } from "../names/lookup.ts";
import { resolveName, shortestName } from "../names/table.ts";
import type { CasePattern, Expression } from "./expression.ts";
import { binding, type Place, resolveAt } from "./lookup.ts";
import { expandAlternatives, patternNames, type WrittenPattern } from "./subexpressions.ts";

/** Whether constructors are written in patterns without their parameters. */
export const asymmetricPatterns = defineSlot("asymmetric patterns", false);

// No variable can have these names, so they can head the expressions of `(p | q)` and `p as x`.
const [CHOICE, ALIAS] = ["|", "as"];

/** The expression of `(PATTOR p…)` or `(PATTAS x p)`. */
export function resolvePatternForm(place: Place, node: Node, parts = node.children): Expression {
  const { span } = node;
  if (!place.isPattern) throw new Refusal("Only a pattern may have this form.", span);
  const args = parts.map(
    (part): Expression =>
      node.name === "PATTAS" && part === childAt(node, 0) && part.kind === "variable"
        ? { kind: "local", name: part.name, span: part.span }
        : resolveAt(place, part),
  );
  const head: Expression = { kind: "local", name: node.name === "PATTAS" ? ALIAS : CHOICE, span };
  return { kind: "application", head, arguments: args, span };
}

const wildcard = (span: Span | undefined): WrittenPattern => ({ kind: "variable", name: undefined, span });

class PatternReader {
  private readonly place: Place;
  /** The names that stand for another, because one pattern has both. */
  readonly merged = new Map<string, string>();

  constructor(place: Place) {
    this.place = place;
  }

  read(expression: Expression, alias?: Name): WrittenPattern {
    const { span } = expression;
    if (expression.kind === "hole") return { kind: "variable", name: alias, span };
    if (expression.kind === "local") return { kind: "variable", name: this.named(expression.name, alias), span };
    if (expression.kind === "cast") return this.read(expression.value, alias);
    const [head, args] = expression.kind === "application" ? [expression.head, expression.arguments] : [expression, []];
    if (head.kind === "term") return this.applied(head.term, args, alias, span);
    if (head.kind === "application")
      return this.read({ ...head, arguments: [...head.arguments, ...args], span }, alias);
    if (head.kind !== "local") throw new Refusal("A pattern should be made of constructors and variables.", span);
    if (head.name === CHOICE) return { kind: "or", alternatives: args.map((part) => this.read(part, alias)), span };
    if (head.name === ALIAS && args[0].kind === "local") return this.read(args[1], this.named(args[0].name, alias));
    const { workspace } = this.place.scope;
    if (!resolveName(workspace.state, head.name)) throw unknownName(workspace, head.name, head.span);
    throw new Refusal(`Unknown constructor: ${head.name}.`, head.span);
  }

  /** Of several names for one pattern, the outermost is bound, and the others stand for it. */
  private named(written: string, outer: Name): Name {
    if (written === "_") return outer;
    const name = outer ?? this.place.options.binderNames?.(written) ?? written;
    if (name !== written) this.merged.set(written, name);
    return name;
  }

  private applied(term: Term, more: readonly Expression[], alias: Name, span: Span | undefined): WrittenPattern {
    const { head, args } = spine(term);
    if (head.kind !== "constructor") throw new Refusal("A pattern should be made of constructors and variables.", span);
    const all = [...args.map((arg): Expression => ({ kind: "term", term: arg, span })), ...more];
    const parts = this.withoutParameters(head, all, span).map((part) => (part ? this.read(part) : wildcard(span)));
    return { kind: "constructor", constructor: head, arguments: parts, alias, span };
  }

  private withoutParameters(
    head: Constructor,
    args: readonly Expression[],
    span: Span | undefined,
  ): readonly (Expression | undefined)[] {
    const { state } = this.place.scope.workspace;
    const { parameterCount, constructors } = state.environment.inductive(head.inductive);
    const { argumentCount, arguments: binders } = constructors[head.index];
    const isImplicit = (arg: Expression): boolean => arg.kind === "hole" && arg.role.kind === "implicit";
    const surplus = args.length - argumentCount;
    if (state.get(asymmetricPatterns)) {
      // Every argument but the parameters is then written, be it implicit or not.
      const written = args.filter((arg) => !isImplicit(arg));
      if (written.length === argumentCount) return written;
      if (surplus >= 0 && surplus <= parameterCount) return args.slice(surplus);
    }
    if (surplus !== parameterCount && args.length !== parameterCount + binders.length) {
      const expected = parameterCount + argumentCount - args.filter(isImplicit).length;
      const count = expected === 0 ? "no arguments" : `${expected} argument${expected === 1 ? "" : "s"}`;
      const type = shortestName(state, state.environment.inductive(head.inductive).term);
      throw new Refusal(`The constructor ${shortestName(state, head)} (in type ${type}) expects ${count}.`, span);
    }
    const named = args.slice(0, parameterCount).find(({ kind }) => kind === "local");
    if (named) throw new Refusal("The parameters do not bind in patterns; they must be replaced by '_'.", named.span);
    return args.slice(parameterCount);
  }
}

function checkNames(rows: readonly (readonly CasePattern[])[]): string[] {
  const lists = rows.map((row) => row.flatMap(patternNames));
  lists.forEach((names, index) => {
    const { span } = rows[index].at(0) ?? {};
    const twice = names.find((name, at) => names.indexOf(name) !== at);
    if (twice !== undefined) throw new Refusal(`The variable ${twice} is bound several times in this pattern.`, span);
    if (names.length !== lists[0].length || names.some((name) => !lists[0].includes(name)))
      throw new Refusal("The components of this disjunctive pattern must bind the same variables.", span);
  });
  return lists[0];
}

/** Rows of patterns without alternatives, which all bind `names`, and the place under those. */
export interface Rows {
  readonly place: Place;
  readonly names: readonly string[];
  readonly rows: readonly (readonly CasePattern[])[];
}

/** Reads alternative rows of expressions that were resolved as patterns. The user's text cannot see `hidden` names. */
export function readRows(
  outer: Place,
  written: readonly (readonly Expression[])[],
  hidden: readonly string[] = [],
): Rows {
  const reader = new PatternReader(outer);
  const rows = written.flatMap((row) => expandAlternatives(row.map((part) => reader.read(part))));
  const names = checkNames(rows);
  let place = names.reduce((inner, name) => (hidden.includes(name) ? inner : binding(inner, name)), outer);
  for (const [name, binder] of reader.merged) place = binding(place, name, binder);
  return { place, names, rows };
}

export const patternPlace = (place: Place): Place => ({ ...place, headScope: undefined, isPattern: true });

/** Resolves alternative rows of patterns, as in `a, b | c, d`. */
export function resolveRows(outer: Place, trees: readonly (readonly Tree[])[]): Rows {
  const place = patternPlace(outer);
  return readRows(
    outer,
    trees.map((row) => row.map((tree) => resolveAt(place, tree))),
  );
}
