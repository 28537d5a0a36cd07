import { bareSpine, type Pattern } from "@bantam/elaborator";
import { hasMetas, type Term } from "@bantam/kernel";

/**
 * What a conclusion must look like for a hint to be tried: inductive types and constructors where they lead to a
 * meta, and anything (`undefined`) elsewhere. The test is syntactic, so it also bounds the power of a search.
 */
export type HintShape = { readonly head: string; readonly args: readonly HintShape[] } | undefined;

const MAXIMUM_DEPTH = 8;

/** The key of a global or a variable. Only a global's has a dot. */
export function symbolOf(term: Term): string | undefined {
  if (term.kind === "constructor") return `${term.inductive}#${term.index}`;
  return term.kind === "constant" || term.kind === "inductive" || term.kind === "variable" ? term.name : undefined;
}

function rigidSymbol(head: Term): string | undefined {
  return head.kind === "inductive" || head.kind === "constructor" ? symbolOf(head) : undefined;
}

export function shapeOfTerm(term: Term, depth = MAXIMUM_DEPTH): HintShape {
  if (depth === 0 || !hasMetas(term)) return undefined;
  const { head, args } = bareSpine(term);
  const symbol = rigidSymbol(head);
  return symbol === undefined ? undefined : { head: symbol, args: args.map((part) => shapeOfTerm(part, depth - 1)) };
}

/** The pattern of a `Hint Extern` is matched before its tactic runs, so its shape serves only to order it. */
export function shapeOfPattern(pattern: Pattern, depth = MAXIMUM_DEPTH): HintShape {
  if (depth === 0 || pattern.kind !== "application" || pattern.head.kind !== "atom") return undefined;
  const symbol = rigidSymbol(pattern.head.term);
  if (symbol === undefined) return undefined;
  return { head: symbol, args: pattern.arguments.map((part) => shapeOfPattern(part, depth - 1)) };
}

export function hasShape(term: Term, shape: HintShape): boolean {
  if (!shape) return true;
  const { head, args } = bareSpine(term);
  if (args.length !== shape.args.length || rigidSymbol(head) !== shape.head) return false;
  return args.every((part, index) => hasShape(part, shape.args[index]));
}

/** Of two shapes, the one that is first to accept anything comes first. */
export function compareShapes(a: HintShape, b: HintShape): number {
  if (!a || !b) return Number(a !== undefined) - Number(b !== undefined);
  if (a.head !== b.head) return a.head < b.head ? -1 : 1;
  if (a.args.length !== b.args.length) return a.args.length - b.args.length;
  return a.args.reduce((order, part, index) => order || compareShapes(part, b.args[index]), 0);
}
