import { makeVariable, type Term } from "@bantam/kernel";
import { locating, Refusal, type Scope } from "@bantam/kernel/host";
import { childAt, expectNode, expectNumber, expectQualifiedName, isNode, type Node, type Tree } from "@bantam/syntax";
import { expectReference } from "../names/lookup.ts";
import type { Flags } from "./normal-forms.ts";
import type { Reduction } from "./reduce.ts";
import { requireUnfolding } from "./unfolding.ts";

/** How to read the leaves of a reduction expression. The tactic language puts its variables' values there. */
export interface ReductionReaders {
  readonly term: (tree: Tree) => Term;
  readonly reference?: (tree: Tree) => Term;
  readonly number?: (tree: Tree) => number;
}

type Readers = Required<ReductionReaders>;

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
    const listed = children.map(read.reference);
    delta = name === "Unf" ? { only: listed } : { except: listed };
  }
  const has = (name: string): boolean => nodes.some((node) => node.name === name);
  return { beta: has("Beta"), iota: has("Iota"), zeta: has("Zeta"), delta };
}

function decodeNode({ name, children, span }: Node, read: Readers): Reduction {
  const subjectOf = (tree: Tree): Tree => childAt(expectNode(tree), 0);
  const occurrencesOf = (tree: Tree): number[] => expectNode(tree).children.slice(1).map(read.number);
  switch (name) {
    case "Red":
      return { kind: "red" };
    case "Hnf":
      return { kind: "hnf" };
    case "Simpl":
      return { kind: "simpl" };
    case "Cbv":
      return { kind: "cbv", flags: decodeFlags(children, read) };
    case "Lazy":
      return { kind: "lazy", flags: decodeFlags(children, read) };
    case "Unfold": {
      const targets = children.map((tree) => ({
        reference: read.reference(subjectOf(tree)),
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
  return decodeNode(expectNode(isNode(tree, "REDEXP") ? childAt(tree, 0) : tree), {
    term: readers.term,
    number: (leaf) => readers.number?.(leaf) ?? expectNumber(leaf),
    reference(leaf) {
      const reference = readers.reference?.(leaf) ?? readReference(scope, leaf);
      locating(leaf.span, () => requireUnfolding(scope, reference));
      return reference;
    },
  });
}
