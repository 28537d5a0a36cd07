import { describe, expect, test } from "vitest";
import { remainder, start } from "./session.ts";

describe("on the library's structures", () => {
  const session = start("Require ZArithRing. Parameter P : Z->Prop. Parameter f : Z->Z.");

  test.each([
    "(x,y:Z)`(x+y)*(x-y) = x*x-y*y`",
    "(x:Z)`(f x)*2` == `(f x)+(f x)`",
    "(x:Z)`(x+100000000000000000001)*3 = 3*x+300000000000000000003`",
    "(n,m:nat)(mult (plus n (2)) m)=(plus m (plus (mult m n) m))",
    "(p,q:bool)(xorb (andb p q) (andb q p))=false",
  ])("proves %s", (statement) => {
    expect(remainder(session, statement, "Ring")).toEqual([]);
  });

  test("proves an equality of the user's", () => {
    session.run("Inductive equal [A:Set; x:A] : A->Prop := itself : (equal A x x).");
    expect(remainder(session, "(x:Z)(equal Z `x+x` `2*x`)", "Ring")).toEqual([]);
  });

  test("NatRing sees through successors", () => {
    expect(remainder(session, "(n:nat)(mult (S n) (2))=(S (S (plus n n)))", "NatRing")).toEqual([]);
  });

  test("orders atoms from the right, by the binary digits of their numbers", () => {
    expect(remainder(session, "(a,b,c,d,e:Z)(P `a+b+c+d+e`)", "Ring `a+b+c+d+e`")).toEqual(["(P `e+(d+(b+(a+c)))`)"]);
  });

  test("splits an equation between different normal forms", () => {
    expect(remainder(session, "(x,y:Z)`(x+1)*2 = y+2`", "Ring")).toEqual(["`2 = 2`", "`2*x = y`"]);
    expect(remainder(session, "(x,y:Z)`(x+1)*2` == `y+2`", "Ring")).toEqual(["(`2+2*x`)==(`2+y`)"]);
  });

  test("normalizes a term inside an atom of another", () => {
    expect(remainder(session, "(x:Z)(P `0+(f (x+x))`)", "Ring `x+x` `0+(f (x+x))`")).toEqual(["(P (f `2*x`))"]);
  });

  test("works in a goal of sort Set", () => {
    session.run("Definition pick : (x:Z){y:Z | y=`x+x`}. Intro x; Ring `x+x`.");
    expect(session.goals()).toEqual(["x : Z |- {y:Z | `y = 2*x`}"]);
    session.run("Exists `2*x`; Reflexivity. Defined.");
  });

  test("sees through another name of the type, unless a failure would be caught", () => {
    session.run("Definition integer := Z.");
    expect(remainder(session, "(x:Z)(eq integer `x+0` x)", "Ring")).toEqual([]);
    expect(remainder(session, "(x:Z)(eq integer `x+0` x)", "Try Ring")).toHaveLength(1);
  });

  test("keeps the checker's names to itself", () => {
    expect(session.refusal("Check normalize.")).toContain("not found");
  });

  test("prints its tactics", () => {
    session.run("Goal (x:Z)`x+0 = x`. Intro x. Ring x. Ring.");
    expect(session.run("Show Script.")).toBe("Intro x. Ring x. Ring.");
    session.run("Abort.");
  });
});

const OPERATIONS = "Parameter K : Type. Parameters add,mul : K->K->K. Parameters e,o : K. Parameter neg : K->K.";
const NEVER = "[a,b:K]false";
const RING = `Require Ring. ${OPERATIONS} Axiom T : (Ring_Theory add mul e o neg ${NEVER}). Parameter P : K->Prop.`;

describe("on an abstract ring", () => {
  const source = `${RING} Add Abstract Ring K add mul e o neg ${NEVER} T.`;
  const session = start(source);

  test("repeats a monomial in place of a coefficient", () => {
    const term = "(mul (add e e) (add x (neg y)))";
    expect(remainder(session, `(x,y:K)(P ${term})`, `Ring ${term}`)).toEqual([
      "(P (add (neg y) (add (neg y) (add x x))))",
    ]);
  });

  test("leaves the unsorted sums of Coq 7.2, which a second Ring sorts", () => {
    const statement = "(x,y:K)(mul x (add e y))==(add x (mul x y))";
    expect(remainder(session, statement, "Ring")).toEqual(["(add x (mul y x))==(add (mul y x) x)"]);
    expect(remainder(session, statement, "Ring; Ring")).toEqual([]);
    expect(remainder(start(`${source} Set Complete Ring.`), statement, "Ring")).toEqual([]);
  });

  test("reads a normal form of thousands of summands", () => {
    const power = Array.from({ length: 12 }).reduce<string>((rest) => `(mul (add e e) ${rest})`, "x");
    expect(session.run(`Goal (x:K)${power}==o. Intro; Ring; Ring; Apply admitted. Save long.`)).toContain(
      "long is defined",
    );
  });
});

describe("on a user's structure", () => {
  test("an abstract semi-ring is complete", () => {
    const session = start(`Require Ring. ${OPERATIONS} Axiom T : (Semi_Ring_Theory add mul e o ${NEVER}).
      Add Abstract Semi Ring K add mul e o ${NEVER} T.`);
    expect(remainder(session, "(x,y:K)(mul x (add e y))==(add x (mul x y))", "Ring")).toEqual([]);
    expect(remainder(session, "(x:K)(mul x (add e e))==x", "Ring")).toEqual(["(add x x)==x"]);
  });

  test("constants that do not compute stay as they were calculated", () => {
    const session = start(`${RING} Add Ring K add mul e o neg ${NEVER} T [e o].`);
    expect(remainder(session, "(x:K)(P (add x (neg x)))", "Ring (add x (neg x))")).toEqual([
      "(P (mul (add e (neg e)) x))",
    ]);
    expect(remainder(session, "(x,y:K)(add x (add y x))==(add (add x x) y)", "Ring")).toEqual([]);
  });

  test("constants compute even if the test tells nothing", () => {
    const session = start(`Require Ring. Axiom T : (Semi_Ring_Theory plus mult (S O) O [a,b:nat]false).
      Add Semi Ring nat plus mult (S O) O [a,b:nat]false T [O S].`);
    expect(remainder(session, "(n:nat)(plus n (plus n n))=(mult (S (S (S O))) n)", "Ring")).toEqual([]);
  });

  test("operations may take parameters", () => {
    const session = start(`Require Ring.
      Record ring : Type := { K : Type; add : K->K->K; mul : K->K->K; e : K; o : K; neg : K->K;
        laws : (Ring_Theory add mul e o neg [a,b:K]false) }.
      Parameter r : ring.
      Add Abstract Ring (K r) (add r) (mul r) (e r) (o r) (neg r) [a,b:(K r)]false (laws r).`);
    expect(remainder(session, "(x:(K r))(add r (mul r x (e r)) (neg r x))==(o r)", "Ring")).toEqual([]);
  });
});

describe("on a setoid", () => {
  const source = `Require Setoid_ring. Require ZArithRing.
    Parameter same : Z->Z->Prop. Axiom S : (Setoid_Theory Z same).
    Definition K := Z. Add Setoid K same S.
    Axiom add_same : (a,b,c,d:K)(same a b)->(same c d)->(same (Zplus a c) (Zplus b d)).
    Axiom mul_same : (a,b,c,d:K)(same a b)->(same c d)->(same (Zmult a c) (Zmult b d)).
    Axiom neg_same : (a,b:K)(same a b)->(same (Zopp a) (Zopp b)).`;
  const semi = `${source} Axiom T : (Semi_Setoid_Ring_Theory K same Zplus Zmult \`1\` \`0\` Zeq).`;
  const constants = "[POS NEG ZERO xO xI xH]";

  test("proves an equivalence, or normalizes its sides", () => {
    const session = start(`${source} Axiom T : (Setoid_Ring_Theory K same Zplus Zmult \`1\` \`0\` Zopp Zeq).
      Add Setoid Ring K same S Zplus Zmult \`1\` \`0\` Zopp Zeq add_same mul_same neg_same T ${constants}.`);
    expect(remainder(session, "(x,y:K)(same `(x-y)*(x+y)` `x*x-y*y`)", "Ring")).toEqual([]);
    expect(remainder(session, "(x,y:K)(same `x+x-y` `3*(y+0)`)", "Ring")).toEqual(["(same `(-1)*y+2*x` `3*y`)"]);
  });

  test("a semi-ring does likewise", () => {
    const session = start(
      `${semi} Add Semi Setoid Ring K same S Zplus Zmult \`1\` \`0\` Zeq add_same mul_same T ${constants}.`,
    );
    expect(remainder(session, "(x:K)(same `(x+1)*2` `x+2+x`)", "Ring")).toEqual([]);
  });

  test("normalizes a term under morphisms", () => {
    const session = start(`Require Setoid_ring. ${OPERATIONS} Parameter same : K->K->Prop. Parameter P : K->Prop.
      Axiom S : (Setoid_Theory K same). Add Setoid K same S.
      Add Morphism add : add_same. Apply admitted. Qed. Add Morphism mul : mul_same. Apply admitted. Qed.
      Add Morphism P : P_same. Apply admitted. Qed.
      Axiom T : (Semi_Setoid_Ring_Theory K same add mul e o ${NEVER}).
      Add Semi Setoid Ring K same S add mul e o ${NEVER} add_same mul_same T [e o].`);
    expect(remainder(session, "(x,y:K)(P (mul x (add y x)))", "Ring (mul x (add y x))")).toEqual([
      "(P (add (mul x x) (mul x y)))",
    ]);
    expect(session.refusal("Goal (add e o)==e. Ring.")).toContain("hold up to same");
  });

  test("a wrong morphism is refused", () => {
    const command = `Add Semi Setoid Ring K same S Zplus Zmult \`1\` \`0\` Zeq mul_same mul_same T ${constants}.`;
    expect(start(semi).refusal(command)).toContain("mul_same");
  });
});

test.each([
  ["Goal (x:K)x==x. Intro; Ring.", "Add Abstract Ring K plus mult one zero opp eq T."],
  ["Goal O=O. Ring.", "Require ArithRing."],
  ["Goal (b:bool)b=b. Ring.", "Use Intros first"],
  ["Goal True. Ring.", "needs an equation"],
  ["Goal True. Ring true O.", "true is in bool and O is in nat"],
  [`Add Abstract Ring K add mul o e neg ${NEVER} T.`, "these operations need (Ring_Theory add mul o e neg"],
  [`Add Abstract Ring K add mul e o add ${NEVER} T.`, "K->K"],
  ["Add Ring bool xorb andb true false [b:bool]b eqb BoolTheory [true].", "already declared on bool"],
  ["Add Semi Setoid Ring K K K K K K K K K K K [K].", "Require Setoid_ring."],
])("refuses %s", (source, message) => {
  expect(start(RING).refusal(source)).toContain(message);
});
