import { describe, expect, it } from "vitest";
import { script } from "../../../test-support/script.js";

/** What `Check` prints before the type, without the blanks that depend on line breaking. */
function printed(term: string, setting = ""): string {
  return script(setting)
    .run(`Check ${term}.`)
    .replace(/ : [^:]*$/, "");
}

describe("binders", () => {
  it("groups binders of one type, and turns unused products into arrows", () => {
    expect(printed("(a:nat)(b:nat)(c:bool)(d:nat)a=b/\\c=c")).toBe("(a,b:nat; c:bool)nat->a=b/\\c=c");
    expect(printed("[a:nat][b:nat][f:nat->nat](f b)")).toBe("[_,b:nat; f:(nat->nat)](f b)");
  });

  it("does not group binders whose types only look alike", () => {
    const session = script("Definition twice := [A:Set][x:A][y:A](x,y).");
    expect(session.run("Print twice.")).toContain("[A:Set; x,y:A](x,y)");
  });

  it("renames a binder that would capture a name or hide an enclosing one", () => {
    expect(printed("[x:nat][x:bool]x")).toBe("[_:nat; x0:bool]x0");
    const session = script("Parameter y : nat. Definition konst := [x:nat][y:nat](plus x y).");
    expect(session.run("Eval Cbv Beta Delta [konst] in (konst y).")).toContain("[y0:nat](plus y y0)");
  });

  it("keeps a conclusion's binders clear of the hypotheses", () => {
    expect(script("Goal (n:nat)n=n->(n:nat)n=n. Intros n h.").goals()).toEqual(["n : nat, h : n=n |- (n0:nat)n0=n0"]);
  });

  it("prints local definitions, casts and fixpoints", () => {
    expect(printed("[x:=O](S x)")).toBe("[x:=O](S x)");
    expect(printed("(O::nat)")).toBe("O::nat");
    expect(printed("Fix f {f [a:bool; n:nat] : nat := Cases n of O => O | (S p) => (f a p) end}")).toContain(
      "Fix f {f [a:bool; n:nat] : nat := Cases n of O => O | (S p) => (f a p) end}",
    );
  });
});

describe("case analysis", () => {
  const box = "Inductive box : Set := wrap : nat->bool->box.";
  const first = "[b:box]Cases b of (wrap n c) => n end";

  it("follows Printing Wildcard and Printing Synth", () => {
    expect(printed(first, box)).toBe("[b:box]Cases b of (wrap n _) => n end");
    expect(printed(first, `${box} Unset Printing Wildcard.`)).toBe(first);
    expect(printed(first, `${box} Unset Printing Synth.`)).toContain("<[_:box]nat>Cases");
  });

  it("follows the tables Printing Let and Printing If", () => {
    expect(printed(first, `${box} Add Printing Let box.`)).toBe("[b:box](let (n, _) = b in n)");
    expect(printed("[b:bool]Cases b of true => O | false => O end")).toBe("[b:bool](if b then O else O)");
    expect(script(box).refusal("Add Printing If box.")).toContain("exactly two constructors");
    expect(script().refusal("Add Printing Let nat.")).toContain("exactly one constructor");
  });

  it("keeps Cases for a constructor that binds nothing", () => {
    expect(printed("[u:unit]Cases u of tt => O end", "Add Printing Let unit.")).toBe("[u:unit]Cases u of tt => O end");
  });
});

describe("what is left out", () => {
  const identity = "Set Implicit Arguments. Definition same := [A:Set][x:A]x.";

  it("hides an implicit argument only if an explicit one follows", () => {
    expect(printed("(same O)", identity)).toBe("(same O)");
    expect(printed("(!same nat)", identity)).toBe("(same 1!nat)");
  });

  it("hides coercions unless asked", () => {
    const coercion = "Parameter count : bool->nat. Coercion count : bool >-> nat.";
    expect(printed("(S true)", coercion)).toBe("(S true)");
    expect(printed("(S true)", `${coercion} Set Printing Coercions.`)).toBe("(S (count true))");
  });

  it("qualifies a hidden name no more than needed", () => {
    expect(printed("Coq.Init.Peano.plus", "Definition plus := O.")).toBe("Peano.plus");
  });

  it("cuts a term off at Printing Depth", () => {
    expect(printed("(S (S (S (S O))))", "Set Printing Depth 4.")).toBe("(S (S (.)))");
  });
});

describe("Syntax rules", () => {
  const setting = "Parameters f : nat->nat->nat; g : nat->nat.";

  it("puts parentheses by level, and tries the newest rule first", () => {
    const rules = `${setting} Syntax constr level 6: f_any [(f $a $b)] -> [$a:E "#" $b:L] | f_same [(f $a $a)] -> ["2*" $a:L].`;
    expect(printed("(f (f O (g O)) (f (g O) O))", rules)).toBe("O#(g O)#((g O)#O)");
    expect(printed("(f O O)", rules)).toBe("2*O");
  });

  it("puts level 9 in parentheses at the top, but not level 8", () => {
    expect(printed("(f O O)", `${setting} Infix 9 "#" f.`)).toBe("(O#O)");
    expect(printed("(f O O)", `${setting} Infix 8 "#" f.`)).toBe("O#O");
  });

  it("refuses a rule that never ends, and keeps the session", () => {
    const session = script(`${setting} Syntax constr level 0: again [<<(APPLIST <<g>> $a)>>] -> [(APPLIST <<g>> $a)].`);
    expect(session.refusal("Check (g O).")).toContain("constr:again never ends");
    expect(session.run("Check O.")).toBe("O : nat");
  });
});

describe("deep terms", () => {
  const doubling = (type: string, next: string): string =>
    `Fixpoint grow [n:nat] : ${type}->${type} := [x:${type}]Cases n of O => ${next} | (S p) => (grow p (grow p x)) end.`;
  const fourteen = `${"(S ".repeat(14)}O${")".repeat(14)}`;

  it("prints a chain of constructors under a binder", () => {
    const answer = script(doubling("nat", "(S x)")).run(`Eval Compute in [x:nat](grow ${fourteen} x).`);
    expect(answer.match(/S/g)).toHaveLength(2 ** 14);
  });

  it("prints a chain that grows in its first argument, through a notation", () => {
    const setting = `Inductive row : Set := stop : row | more : row->bool->row. Infix 6 "&&" more.`;
    const answer = script(`${setting} ${doubling("row", "(more x true)")}`).run(
      `Eval Compute in (grow ${fourteen} stop).`,
    );
    expect(answer.match(/&&true/g)).toHaveLength(2 ** 14);
  });
});

describe("errors of the kernel", () => {
  it.each([
    ["Inductive bad : Set := make : (bad->bad)->bad.", /strictly positive.*make/],
    ["Inductive bad : O := .", /type/],
    ["Inductive bad : Set := make : nat.", /make must end in the type being defined/],
    ["Inductive bad [A:Set] : Set := make : (bad nat)->(bad A).", /its own parameters/],
    ["Fixpoint loop [n:nat] : nat := (loop n).", /loop is ill-formed.*not structurally smaller/],
    ["Fixpoint loop [A:Set] : nat := (loop A).", /not an inductive type/],
    ["CoInductive s : Set := c : s->s. CoFixpoint loop : s := loop.", /not guarded/],
    ["Check [p:True\\/True]<nat>Case p of [_:True]O [_:True]O end.", /sort Set, but must be of sort Prop/],
    ["Definition U := Type. Definition bad : U := U.", /Universe inconsistency/],
  ])("words %s", (source, wording) => {
    expect(script().refusal(source).replace(/\s+/g, " ")).toMatch(wording);
  });

  it("shows implicit arguments when two types would look alike", () => {
    const session = script("Parameter Q : nat->nat->Prop. Implicits Q [1]. Axiom q : (!Q O O).");
    expect(session.refusal("Check (q :: (!Q (S O) O)).").replace(/\s+/g, " ")).toContain("(Q 1!O O)");
  });
});
