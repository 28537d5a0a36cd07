import { makeVariable, type Term } from "@bantam/kernel";
import { locating, Refusal, type Scope } from "@bantam/kernel/host";
import { childAt, expectNode, expectNumber, expectQualifiedName, isNode, type Node, type Tree } from "@bantam/syntax";
import { type Pattern, patternOfTerm } from "../elaboration/pattern.ts";
import { expectReference } from "../names/lookup.ts";
import type { Focus } from "./focus.ts";
import { allFlags, type Flags } from "./normal-forms.ts";
import type { Reduction } from "./reduce.ts";
import { sparesFixpoints } from "./rules.ts";
import { requireUnfolding } from "./unfolding.ts";

/** How to read the leaves of a reduction expression. The tactic language puts its variables' values there. */
export interface ReductionReaders {
  readonly term: (tree: Tree) => Term;
  readonly reference?: (tree: Tree) => Term | undefined;
  readonly pattern?: (tree: Tree) => Pattern;
  readonly number?: (tree: Tree) => number;
}

interface Readers extends Required<ReductionReaders> {
  readonly reference: (tree: Tree) => Term;
  /** A name that must have a body. */
  readonly definition: (tree: Tree) => Term;
  /** A name in a list of constants. */
  readonly listed: (tree: Tree) => Term;
}

const PARTS_OF_IOTA = { Match: "case", Fix: "fix", Cofix: "cofix" };

function readReference({ workspace, context }: Scope, tree: Tree): Term {
  const name = expectQualifiedName(tree);
  return context.variable(name) ? makeVariable(name) : expectReference(workspace, name, tree.span);
}

function decodeFlags(flags: readonly Tree[], read: Readers): Flags {
  const nodes = flags.map((flag) => expectNode(flag));
  let delta: Flags["delta"] = { only: [] };
  for (const [position, { name, children, span }] of nodes.entries()) {
    if (name === "Delta") delta = { except: [] };
    if (name !== "Unf" && name !== "UnfBut") continue;
    if (nodes[position - 1]?.name !== "Delta")
      throw new Refusal("A list of constants must come just after Delta.", span);
    const listed = children.map(read.listed);
    delta = name === "Unf" ? { only: listed } : { except: listed };
  }
  const has = (name: string): boolean => nodes.some((node) => node.name === name);
  const iotaOn = Object.entries(PARTS_OF_IOTA).flatMap(([name, kind]) => (has(name) ? kind : []));
  const rules = { beta: has("Beta"), iota: has("Iota"), zeta: has("Zeta"), delta };
  return rules.iota || iotaOn.length === 0 ? rules : { ...rules, iota: true, iotaOn };
}

function decodeNode({ name, children, span }: Node, read: Readers): Reduction {
  const subjectOf = (tree: Tree): Tree => childAt(expectNode(tree), 0);
  const occurrencesOf = (tree: Tree): number[] => expectNode(tree).children.slice(1).map(read.number);
  const focusOf = (tree: Tree | undefined): Focus | undefined => {
    if (!isNode(tree, "HEAD") && !isNode(tree, "SUBTERMS")) return undefined;
    const pattern =
      tree.name === "HEAD" ? patternOfTerm(read.reference(subjectOf(tree))) : read.pattern(subjectOf(tree));
    return { pattern, takesArguments: true, occurrences: occurrencesOf(tree) };
  };
  switch (name) {
    case "Red":
      return { kind: "red" };
    case "Hnf":
      return { kind: "hnf" };
    case "Simpl":
      return children.length === 0 ? { kind: "simpl" } : { kind: "simpl", focus: focusOf(children.at(-1)) };
    case "Cbn":
      return { kind: "lazy", flags: decodeFlags(children, read), refolds: true };
    case "VmCompute":
      return { kind: "cbv", flags: { ...allFlags, ignoresOpaque: true }, focus: focusOf(children.at(-1)) };
    case "Cbv":
      return { kind: "cbv", flags: decodeFlags(children, read) };
    case "Lazy":
      return { kind: "lazy", flags: decodeFlags(children, read) };
    case "Unfold": {
      const targets = children.map((tree) => ({
        reference: read.definition(subjectOf(tree)),
        occurrences: occurrencesOf(tree),
      }));
      return { kind: "unfold", targets };
    }
    case "Fold":
      return { kind: "fold", terms: children.map(read.term) };
    case "Pattern": {
      const targets = children.map((tree) => ({ term: read.term(subjectOf(tree)), occurrences: occurrencesOf(tree) }));
      return { kind: "pattern", targets };
    }
    default:
      throw new Refusal(
        `${name} is not a reduction: use Red, Hnf, Simpl, Cbv, Lazy, Compute, Unfold, Fold or Pattern.`,
        span,
      );
  }
}

/** Reads `(REDEXP (Simpl))` and its kin, with or without the outer node. */
export function decodeReduction(scope: Scope, tree: Tree, readers: ReductionReaders): Reduction {
  const reference = (leaf: Tree): Term => readers.reference?.(leaf) ?? readReference(scope, leaf);
  const definition = (leaf: Tree): Term => {
    const found = reference(leaf);
    locating(leaf.span, () => requireUnfolding(scope, found));
    return found;
  };
  return decodeNode(expectNode(isNode(tree, "REDEXP") ? childAt(tree, 0) : tree), {
    term: readers.term,
    pattern: (leaf) => readers.pattern?.(leaf) ?? patternOfTerm(readers.term(leaf)),
    number: (leaf) => readers.number?.(leaf) ?? expectNumber(leaf),
    reference,
    definition,
    listed: sparesFixpoints(scope) ? definition : reference,
  });
}
