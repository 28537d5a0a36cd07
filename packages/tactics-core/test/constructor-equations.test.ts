import { describe, expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

const declarations = `
  Parameters a,b:nat. Parameters p,q:bool. Parameter F:nat->Set. Parameter G:(n:nat)(F n)->Set. Parameter C:Prop.
  Parameter x:(F a). Parameter y:(F b). Parameter u:(G a x). Parameter v:(G b y).
  Inductive box : Set := put : (n:nat; z:(F n))(G n z)->box.
  Inductive large : Set := nothing : large | holding : Set->large.
  Inductive kind : Type := plain : kind | of_set : Set->kind.
  Definition one := (S O).
`;
const start = (statement: string, tactics = "") => script(`${declarations} Goal ${statement}. ${tactics}`);

describe("Discriminate proves", () => {
  test.each([
    ["~(a,one)=(b,O)", "Discriminate."],
    ["true=false->False", "Discriminate."],
    ["a=a->(S a)=O->nat", "Intros; Discriminate."],
    ["a=a->(S (S a))=one->Set", "Discriminate 2."],
    ["~plain==(of_set nat)", "Discriminate."],
    ["plain===(of_set nat)->Set", "Discriminate 1."],
    ["(S a)=O->C", "Simplify_eq 1."],
  ])("%s", (statement, tactics) => {
    expect(start(statement, tactics).run("Save checked.")).toContain("checked is defined");
  });
});

describe("goals left", () => {
  test.each([
    ["((S a),p)=((S b),q)->C", "Injection 1; Clear H.", "|- p=q->a=b->C"],
    ["((S a),p)=((S b),q)->C", "Simplify_eq 1; Clear H.", "|- a=b->p=q->C"],
    ["(a,p)=(b,p)->C", "Injection 1; Clear H.", "|- a=b->C"],
    ["~(S a)=one", "Injection.", "H : (S a)=one |- a=O->False"],
    ["(of_set nat)==(of_set bool)->C", "Injection 1; Clear H.", "|- nat==bool->C"],
    [
      "(existS nat F a x)=(existS nat F b y)->C",
      "Injection 1; Clear H.",
      "|- (existS nat [x:nat](F x) a x)=(existS nat [x:nat](F x) b y)->a=b->C",
    ],
  ])("%s: %s", (statement, tactics, goal) => {
    expect(start(statement, tactics).goals()).toEqual([goal]);
  });
});

test("an argument that depends on two others comes in nested pairs", () => {
  const session = start("(P:(n:nat; z:(F n))(G n z)->Prop)(put a x u)=(put b y v)->(P b y v)->(P a x u)");
  session.run("Intros P same holds; Injection same; Intros pairs _ _; Dependent Rewrite -> pairs; Exact holds.");
  expect(session.run("Save checked.")).toContain("checked is defined");
});

describe("refusals", () => {
  test.each([
    ["a=(S a)->C", "Discriminate 1.", /different constructors/],
    ["(le a b)->C", "Discriminate 1.", /not an equation/],
    ["C", "Discriminate.", /Neither the goal nor a hypothesis/],
    ["nothing=(holding nat)->C", "Discriminate 1.", /cannot be told apart/],
    ["(or_introl True True I)==(or_intror True True I)->C", "Discriminate 1.", /they build proofs/],
    ["(holding nat)=(holding bool)->C", "Injection 1.", /too large/],
    ["(S a)=O->C", "Injection 1.", /use Discriminate/],
    ["one=(S O)->C", "Injection 1.", /sides are the same/],
    ["C", "Injection.", /not the negation/],
    ["(m,n:nat){m=n}+{C}", "Decide Equality.", /of the form/],
    ["(m,n:(F a)){m=n}+{~m=n}", "Decide Equality.", /not an inductive type/],
    ["C", "Compare a p.", /bool/],
  ])("%s: %s", (statement, tactics, message) => {
    expect(start(statement).refusal(tactics)).toMatch(message);
  });
});

test("a decision procedure leaves other sets to the user, and computes", () => {
  const session = script(`
    Inductive list [A:Set] : Set := nil : (list A) | cons : A->(list A)->(list A).
    Definition same : (l,m:(list bool)){l=m}+{~l=m}. Decide Equality.`);
  expect(session.goals().map((goal) => goal.split("|- ")[1])).toEqual(["{a=b}+{~a=b}"]);
  session.run(`Decide Equality a b. Defined.
    Definition test := [p,q:bool]Cases (same (cons ? p (nil ?)) (cons ? q (nil ?))) of (left _) => O | _ => (S O) end.`);
  expect(session.run("Eval Compute in ((test true true),(test true false)).")).toBe("= (O,(S O)) : nat*nat");
});

test("Compare leaves the two cases", () => {
  expect(start("C", "Compare a b.").goals()).toEqual(["|- a=b->C", "|- ~a=b->C"]);
});
