import { childAt, expectNode, isNode, parseEntry } from "@bantam/sdk";
import { describe, expect, it } from "vitest";
import { parser } from "./parsing.ts";

const { term, failure, state } = parser();

describe("terms", () => {
  it.each([
    ["A->B->C", "(PROD A [<>](PROD B [<>]C))"],
    ["(f x A.y)", "(APPLIST f x (QUALID A y))"],
    ["(f A->B 2!? ?3)", "(APPLIST f (PROD A [<>]B) (EXPL 2 (ISEVAR)) (META 3))"],
    ["(!f x)", "(APPLISTEXPL f x)"],
    ["(x::Set)", "(CAST x (SET))"],
    ["(x:A)x->B", "(PROD A [x](PROD x [<>]B))"],
    ["(x,y,z:A;t;u:B)Prop", "(PRODLIST A [x][y][z](PRODLIST (ISEVAR) [t](PRODLIST B [u](PROP))))"],
    ["[x,y:A;z][t:=x:A]t", "(LAMBDALIST A [x][y](LAMBDALIST (ISEVAR) [z](LETIN (CAST x A) [t]t)))"],
    ["let x = a in x", "(LETIN a [x]x)"],
    ["<P>let (x,y) = p in x", "(LET P p (LAMBDALIST (ISEVAR) [x][y]x))"],
    ["if b then x else y", '(IF "SYNTH" b x y)'],
    ["<P>Case n of a b end", "(CASE P n a b)"],
    ["Match n with a end", '(MATCH "SYNTH" n a)'],
    ["<P>Cases e of end", "(CASES P (TOMATCH e))"],
    [
      "Cases a b of | O _ => x | ((S n) as m) k => y end",
      '(CASES "SYNTH" (TOMATCH a b) (EQN x O _) (EQN y (PATTAS m (PATTCONSTRUCT S n)) k))',
    ],
    ["Fix f {f [n:N]:A := a with g/1:B := b}", "(FIX f (FDECL f (BINDERS (BINDER N n)) A a) (NUMFDECL g 1 B b))"],
    ["CoFix s {s:S := t}", "(COFIX s (CFDECL s S t))"],
    ["Eval Cbv Beta -[f] in t", "(EVAL t (REDEXP (Cbv (Beta) (UnfBut (QUALIDARG f)))))"],
    ["(?1)@[x y]", "(SOAPP (META 1) x y)"],
  ])("reads %s", (text, tree) => {
    expect(term(text)).toBe(tree);
  });

  it("lets words that are not keywords be names", () => {
    expect(term("(f Inst Fix)")).toBe("(APPLIST f Inst Fix)");
  });

  it("gives each node the span of its text", () => {
    const text = "(f  (g x) y)";
    const { span } = childAt(expectNode(parseEntry(state, "constr:constr", text)), 1);
    expect(text.slice(span?.start, span?.end)).toBe("g x");
  });

  it("reads a numeral nested far deeper than the stack", () => {
    const depth = 12_000;
    let tree = parseEntry(state, "constr:constr", `${"(S ".repeat(depth)}O${")".repeat(depth)}`);
    let count = 0;
    for (; isNode(tree, "APPLIST"); count++) tree = tree.children[1];
    expect(count).toBe(depth);
  });

  it("refuses a binder that is not a name", () => {
    expect(failure("Check (f x:A)B.")).toMatchObject({ at: "f x", message: expect.stringContaining("identifier") });
  });
});
