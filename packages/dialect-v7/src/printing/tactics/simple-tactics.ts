import { below, type Document, type NodePrinter, type Printed, type Printing, type Tree } from "@bantam/sdk";
import { byTemplate, phrase, printEach, SIMPLE_LEVEL } from "./templates.ts";

const INVERSION_KEYWORDS: Readonly<Record<string, string>> = {
  HalfInversion: "Simple Inversion",
  InversionClear: "Inversion_clear",
};

function simple(...words: readonly Document[]): Printed {
  return { level: SIMPLE_LEVEL, document: phrase(...words) };
}

function hasWord(trees: readonly Tree[], word: string): boolean {
  return trees.some((tree) => tree.kind === "string" && tree.value === word);
}

/** Depth limits come first, then the hint databases or the string "*". */
function printSearch(keyword: string): NodePrinter {
  return ({ children }, printing) => {
    const limits = printEach(
      children.filter(({ kind }) => kind === "number"),
      printing,
    );
    const named = children.filter(({ kind }) => kind !== "number" && kind !== "string");
    const databases = hasWord(children, "*") ? ["*"] : printEach(named, printing);
    const name = hasWord(children, "debug") ? `${keyword}d` : keyword;
    return simple(name, ...limits, ...(databases.length > 0 ? ["with", ...databases] : []));
  };
}

const printSuperAuto: NodePrinter = ({ children }, printing) => {
  const depth = printEach(
    children.filter(({ kind }) => kind === "number"),
    printing,
  );
  const added = printEach(children.slice(3), printing);
  return simple(
    "SuperAuto",
    ...depth,
    ...(added.length > 0 ? ["Adding", ["[", phrase(...added), "]"]] : []),
    ...(hasWord(children, "Destructing") ? ["Destructing"] : []),
    ...(hasWord(children, "UsingTDB") ? ["Using TDB"] : []),
  );
};

/** The first child says which inversion it is; the template, with `%` for that keyword, places the others. */
function printInversion(template: string): NodePrinter {
  return (node, printing) => {
    const variant = node.children.at(0);
    if (variant?.kind !== "string") return undefined;
    const keyword = INVERSION_KEYWORDS[variant.value] ?? "Inversion";
    return byTemplate(template.replace("%", keyword))({ ...node, children: node.children.slice(1) }, printing);
  };
}

/** The only child wraps the list of arguments. */
function unwrapping(keyword: string, { children }: { children: readonly Tree[] }, printing: Printing): Printed {
  const items = children.flatMap((child) => (child.kind === "node" ? child.children : [child]));
  return simple(keyword, ...printEach(items, printing));
}

/** The text around the operand of a hint, by the kind of its action. */
const HINT_WORDS: ReadonlyMap<string, readonly [string, string]> = new Map([
  ["exact", ["Exact ", ""]],
  ["apply", ["Apply ", ""]],
  ["eapply", ["EApply ", ""]],
  ["immediate", ["Apply ", " ; Trivial"]],
  ["unfold", ["Unfold ", ""]],
  ["extern", ["Extern ", ""]],
]);

const printHint: NodePrinter = ({ children: [kind, operand] }, printing) => {
  const name = kind?.kind === "variable" ? kind.name : "";
  const words = HINT_WORDS.get(name);
  if (!words || !operand) return undefined;
  return { document: [words[0], printing.print(operand, below(9), name === "extern" ? "tactic" : "constr"), words[1]] };
};

/** A tactic that is not listed is shown as the name of its node followed by its arguments, which suits most. */
export const simpleTacticPrinters: Readonly<Record<string, NodePrinter>> = {
  IntrosUntil: byTemplate("Intros until $0"),
  IntroMove: byTemplate("Intro after $0", "Intro $0 after $1"),
  Clear: (node, printing) => unwrapping("Clear", node, printing),
  ClearBody: (node, printing) => unwrapping("ClearBody", node, printing),
  MoveDep: byTemplate("Move $0 after $1"),
  TrueCut: byTemplate("Assert $0", "Assert $1 : $0"),
  Forward: byTemplate("Assert $1 := $0"),
  LetTac: byTemplate("LetTac $0 := $1 $2"),
  GeneralizeDep: byTemplate("Generalize Dependent $0"),

  Apply: byTemplate("Apply $0.."),
  EApplyWithBindings: byTemplate("EApply $0.."),
  CutAndApply: byTemplate("LApply $0"),
  Specialize: byTemplate("Specialize $0.."),
  Tcc: byTemplate("Refine $0"),
  Reduce: byTemplate("$0 $1"),
  Change: byTemplate("Change $0.."),

  Left: byTemplate("Left $0.."),
  Right: byTemplate("Right $0.."),
  Split: byTemplate("Split $0.."),
  Constructor: byTemplate("Constructor $0.."),
  Elim: byTemplate("Elim $0 $1 using $2 $3", "Elim $0.."),
  Case: byTemplate("Case $0.."),
  DoubleInd: byTemplate("Double Induction $0 $1"),
  DecomposeAnd: byTemplate("Decompose Record $0"),
  DecomposeOr: byTemplate("Decompose Sum $0"),
  DecomposeThese: byTemplate("Decompose [$1..] $0"),
  Fix: byTemplate("Fix $0", "Fix $0 $1", "Fix $0 $1 with $2.."),
  Cofix: byTemplate("Cofix", "Cofix $0", "Cofix $0 with $1.."),

  HINT: printHint,
  Trivial: printSearch("Trivial"),
  Auto: printSearch("Auto"),
  EAuto: printSearch("EAuto"),
  DAuto: byTemplate("Auto Decomp", "Auto $0 Decomp $1.."),
  SuperAuto: printSuperAuto,
  Prolog: byTemplate("Prolog [$1..] $0"),
  AutoRewrite: (node, printing) => {
    const usesTactic = node.children.at(0)?.kind === "node";
    return byTemplate(usesTactic ? "AutoRewrite [$1..] using $0" : "AutoRewrite [$0..]")(node, printing);
  },

  RewriteLR: byTemplate("Rewrite $0.."),
  RewriteRL: byTemplate("Rewrite <- $0.."),
  RewriteLRin: byTemplate("Rewrite $1.. in $0"),
  RewriteRLin: byTemplate("Rewrite <- $1.. in $0"),
  CondRewriteLR: byTemplate("Conditional $0 Rewrite $1.."),
  CondRewriteRL: byTemplate("Conditional $0 Rewrite <- $1.."),
  CondRewriteLRin: byTemplate("Conditional $0 Rewrite $2.. in $1"),
  CondRewriteRLin: byTemplate("Conditional $0 Rewrite <- $2.. in $1"),
  SubstHypInConcl_LR: byTemplate("Dependent Rewrite -> $0"),
  SubstHypInConcl_RL: byTemplate("Dependent Rewrite <- $0"),
  SubstConcl_LR: byTemplate("CutRewrite -> $0"),
  SubstConcl_RL: byTemplate("CutRewrite <- $0"),
  SubstHyp_LR: byTemplate("CutRewrite -> $0 in $1"),
  SubstHyp_RL: byTemplate("CutRewrite <- $0 in $1"),
  Replace: byTemplate("Replace $0 with $1"),
  Discr: byTemplate("Discriminate"),
  DiscrHyp: byTemplate("Discriminate $0"),
  Inj: byTemplate("Injection"),
  InjHyp: byTemplate("Injection $0"),
  DEqConcl: byTemplate("Simplify_eq"),
  DEqHyp: byTemplate("Simplify_eq $0"),
  DecideEquality: byTemplate("Decide Equality $0.."),

  Inv: printInversion("% $0"),
  InvIn: printInversion("% $0 in $1.."),
  DInv: printInversion("Dependent % $0"),
  DInvWith: printInversion("Dependent % $0 with $1"),
  UseInversionLemma: byTemplate("Inversion $0 using $1"),
  UseInversionLemmaIn: byTemplate("Inversion $0 using $1 in $2.."),
};
