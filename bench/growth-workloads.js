// Scripts of any size. Each workload gives the text of a file, and `modules` those that it requires.
const range = (count) => Array.from({ length: count }, (_, index) => index);
const lines = (count, line) => range(count).map(line).join("\n");

const coercionChain = (stem, n) => `Parameter ${stem}0 : Set.
  ${lines(n, (i) => {
    const [from, to] = [`${stem}${i}`, `${stem}${i + 1}`];
    return `Parameter ${to} : Set. Parameter to${to} : ${from} -> ${to}. Coercion to${to} : ${from} >-> ${to}.`;
  })}`;
const nested = (count, opening, innermost) => `${opening.repeat(count)}${innermost}${")".repeat(count)}`;
const recursion = (name, step) => `Fixpoint ${name} [n:nat] : nat := Cases n of O => O | (S p) => ${step} end.`;

export const workloads = [
  {
    name: "Definitions",
    size: 2000,
    source: (n) => `Definition d0 := O.\n${lines(n, (i) => `Definition d${i + 1} := (S d${i}).`)}`,
  },
  {
    name: "Lemmas",
    size: 500,
    source: (n) => lines(n, (i) => `Lemma l${i} : (A,B:Prop) A/\\B -> B/\\A. Intros A B H; Elim H; Auto. Qed.`),
  },
  {
    name: "SectionLemmas",
    size: 500,
    source: (n) => `Section S. Variable A : Prop. Hypothesis l0 : A.
      ${lines(n, (i) => `Lemma l${i + 1} : A. Exact l${i}. Qed.`)}
      End S.`,
  },
  {
    name: "Steps",
    size: 2000,
    source: (n) => `Lemma steps : (A:Prop) (A->A) -> A -> A. Intros A f a.\n${"Apply f.\n".repeat(n)} Exact a. Qed.`,
  },
  {
    name: "Rewrites",
    size: 500,
    source: (n) => `Lemma steps : (P:nat->Prop; x,y:nat) x=y -> (P x) -> (P x). Intros P x y E p.
      ${"Rewrite E. Rewrite <- E.\n".repeat(n / 2)} Exact p. Qed.`,
  },
  {
    name: "Subgoals",
    size: 500,
    source: (n) => `Lemma goals : (A:Prop) (A->A->A) -> A -> A. Intros A f a.
      ${"Apply f.\n".repeat(n)} ${"Exact a.\n".repeat(n + 1)} Qed.`,
  },
  {
    name: "Assertions",
    size: 1000,
    source: (n) => `Lemma facts : True.\n${"Assert O=O. Reflexivity.\n".repeat(n)} Exact I. Qed.`,
  },
  {
    name: "Hypotheses",
    size: 1000,
    source: (n) => `Lemma premises : (A,B:Prop) B -> ${"A -> ".repeat(n)} B. Intros. Auto. Qed.`,
  },
  {
    name: "DependentHypotheses",
    size: 200,
    source: (n) => `Lemma chain : (x0:nat) ${lines(n, (i) => `(x${i + 1}:nat) x${i}=x${i + 1} ->`)} x0=x${n}.
      Intros x0 ${lines(n, (i) => `x${i + 1} H${i}`)}. ${lines(n, (i) => `Rewrite H${i}.`)} Reflexivity. Qed.`,
  },
  {
    name: "ClearedHypotheses",
    size: 300,
    source: (n) => `Lemma premises : (A:Prop) ${"A -> ".repeat(n)} True.
      Intros A ${lines(n, (i) => `H${i}`)}. ${lines(n, (i) => `Clear H${i}.`)} Exact I. Qed.`,
  },
  {
    name: "Lets",
    size: 500,
    source: (n) => `Definition lets := [x0:=O]\n${lines(n, (i) => `[x${i + 1}:=(S x${i})]`)} x${n}.`,
  },
  {
    name: "Parentheses",
    size: 500,
    source: (n) => `Definition plain := ${"(".repeat(n)}O${")".repeat(n)}.
      Definition applied := ${"(S ".repeat(n)}O${")".repeat(n)}.`,
  },
  {
    name: "Constructors",
    size: 200,
    source: (n) => `Inductive T : Set := ${lines(n, (i) => `| c${i} : T`)}.
      Definition next := [x:T] Cases x of ${lines(n, (i) => `| c${i} => c${(i + 1) % n}`)} end.
      Lemma same : (x:T) x=x. Induction x; Reflexivity. Qed.`,
  },
  {
    name: "PatternCells",
    size: 400,
    source(cells) {
      const columns = range(Math.round(Math.sqrt(cells)));
      const names = columns.map((i) => `b${i}`);
      const row = (tested) => columns.map((i) => (i === tested ? "true" : "_")).join(" ");
      const match = (order) => `[${names.join(",")}:bool] Cases ${names.join(" ")} of
        ${order.map((i) => `| ${row(i)} => b${i}`).join("\n")} | ${row(-1)} => false end`;
      return `Definition leftmost := ${match(columns)}. Definition rightmost := ${match(columns.toReversed())}.`;
    },
  },
  {
    name: "LetTacs",
    size: 100,
    source: (n) => `Lemma same : O=O. ${lines(n, (i) => `LetTac x${i} := O.`)} Reflexivity. Qed.
      Lemma chained : (x0:nat)x0=x0. Intro x0. ${lines(n, (i) => `LetTac x${i + 1} := (S x${i}).`)} Reflexivity. Qed.`,
  },
  {
    name: "Coercions",
    size: 200,
    modules: (n) => [["Chain", `Section S. ${coercionChain("A", n)} End S.`]],
    source: (n) => `Require Chain. ${coercionChain("B", n)}
      Definition far := [x:A0](x::A${n}). Definition near := [x:B0](x::B${n}).`,
  },
  {
    name: "RecursiveConstructors",
    size: 100,
    source: (n) => `Inductive T : Set := z : T ${lines(n, (i) => `| c${i} : nat -> T -> T`)}.
      Lemma apart : ~z=(c${n - 1} O z). Discriminate. Qed.`,
  },
  {
    name: "Hints",
    size: 300,
    source: (n) => `Parameter P : nat -> Prop. Parameter Q : Prop. Axiom q : Q. Hints Resolve q.
      ${lines(n, (i) => `Parameter c${i} : nat. Axiom h${i} : Q -> (P c${i}). Hints Resolve h${i}.`)}
      ${lines(20, (i) => `Lemma l${i} : (P c${Math.floor((i * n) / 20)}). Auto. Qed.`)}`,
  },
  {
    name: "DescendingUniverses",
    size: 1000,
    source: (n) => `Definition T0 := Type.\n${lines(n, (i) => `Definition T${i + 1} : T${i} := Type.`)}`,
  },
  {
    name: "SectionRedexes",
    size: 100,
    source: (n) => `Section S. Variable v : nat. Definition k := v.
      Definition e := ${"([x:nat](plus x x) ".repeat(n)}k${")".repeat(n)}. End S.`,
  },
  {
    name: "UnfoldedRedexes",
    size: 100,
    source: (n) => `Parameter g : nat -> nat -> nat. Definition e := ${nested(n, "([x:nat](g x x) ", "O")}.
      Lemma same : e=e. Unfold e. Simpl. Generalize O. Abort.`,
  },
  {
    name: "GuardedIdentities",
    size: 200,
    source: (n) => `Definition same := [h:nat->nat]h. Definition expanded := [h:nat->nat; x:nat](h x).
      ${recursion("f", `(${nested(n, "(same ", "f")} p)`)}
      ${recursion("g", `(${nested(n, "(expanded ", "g")} p)`)}`,
  },
  {
    name: "GuardedLets",
    size: 200,
    source: (n) => recursion("f", `[g0:=f] ${lines(n, (i) => `[g${i + 1}:=[x:nat](g${i} x)]`)} (g${n} p)`),
  },
  {
    name: "GuardedArguments",
    size: 200,
    source: (n) => `Parameter m : nat. Definition pick := [x:nat]Cases m of O => x | (S _) => x end.
      ${recursion("f", `(f ${nested(n, "(pick ", "p")})`)}`,
  },
  {
    name: "NestedSections",
    size: 100,
    source: (n) => `${lines(n, (i) => `Section S${i}. Variable v${i} : nat.`)}
      ${lines(20, (i) => `Definition d${i} := (plus v0 v${Math.floor((i * n) / 20)}).`)}
      ${lines(n, (i) => `End S${n - 1 - i}.`)}`,
  },
  {
    name: "NestedDefinitions",
    size: 30,
    // Each `End` renames all that is inside it, and the last definition takes every variable.
    highestGrowth: 100,
    source: (n) => `Definition d0 := O.
      ${lines(n, (i) => `Section S${i}. Variable v${i} : nat. Definition d${i + 1} := (plus v${i} d${i}).`)}
      ${lines(n, (i) => `End S${n - 1 - i}.`)}`,
  },
  {
    name: "Modules",
    size: 100,
    modules: (n) => range(n).map((i) => [`M${i}`, `Lemma m${i} : O=O. Auto. Qed. Hints Resolve m${i}.`]),
    source: (n) => lines(n, (i) => `Require M${i}.`),
  },
];

/** What coqtop reads in a session of `count` proofs that are started and aborted. */
export const abortedProofs = (count) =>
  lines(count, (i) => `Lemma l${i} : (n,m:nat) n=m -> (EX k | (plus n k)=m). Intros; EApply ex_intro; Elim n. Abort.`);
