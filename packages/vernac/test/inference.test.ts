import { describe, expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

describe("implicit arguments", () => {
  const TWICE = "Implicit Arguments On. Definition twice := [A:Set;f:A->A;B:Set;b:B;a:A](f (f a)).";

  test("are inserted before the written ones, and may be given", () => {
    const session = script(TWICE);
    expect(session.run("Eval Compute in (twice S tt O).")).toBe("= (S (S O)) : nat");
    expect(session.run("Check (twice S 3!unit).")).toContain(": unit->nat->nat");
    expect(session.run("Check (!twice bool).")).toContain(": (bool->bool)->(B:Set)B->bool->bool");
  });

  test.each([
    ["Check (twice 2!S).", "Argument 2 of twice is not implicit"],
    ["Check (twice 3!unit).", "argument 2 is missing"],
    ["Check (twice S 1!nat).", "later arguments were given before it"],
    ["Check (twice [x]x).", "Cannot infer implicit argument 1 of twice"],
    ["Implicits twice [6].", "twice takes 5 arguments"],
    ["Implicits twice [1 1].", "given twice"],
  ])("refuse %s", (sentence, message) => {
    expect(script(TWICE).refusal(sentence)).toContain(message);
  });

  test.each(["Implicit Arguments On", "Set Implicit Arguments"])("stay on after the section of %s", (command) => {
    const session = script(`Section S. ${command}. End S. Definition same := [A:Set;a:A]a.`);
    expect(session.run("Check (same O).")).toBe("(same O) : nat");
  });

  test("of a constant are computed again at End", () => {
    const session = script(`Section S. Variable A:Set.
      Definition first := [B:Set;a:A;b:B]a. Implicits first [1]. End S.`);
    expect(session.run("Eval Compute in (first O tt).")).toBe("= O : nat");
  });

  test("of an inductive type follow the mode at End", () => {
    const section = (inside: string, atEnd: string): string => `Section S. Variable A:Set.
      Implicit Arguments ${inside}. Inductive box : Set := put : A->box. Implicit Arguments ${atEnd}. End S.`;
    expect(script(section("Off", "On")).run("Check (put O).")).toBe("(put O) : (box nat)");
    expect(script(section("On", "Off")).run("Check (put nat O).")).toBe("(put nat O) : (box nat)");
  });
});

describe("syntactic definitions", () => {
  test("are typed at each use, and capture nothing", () => {
    const session = script("Syntactic Definition couple := pair | 2. Syntactic Definition one := (S O).");
    expect(session.run("Check (couple (couple O tt) true).")).toContain(": (nat*unit)*bool");
    expect(session.run("Eval Compute in ([O:bool]one true).")).toBe("= (S O) : nat");
  });

  test("end with their section", () => {
    expect(script("Section S. Syntactic Definition one := (S O). End S.").refusal("Check one.")).toContain("not found");
  });
});

describe("coercions", () => {
  const CHAIN = `Parameters A,B,C,D:Set; ab:A->B; bc:B->C; cd:C->D; ad:A->D; a:A; use:D->nat. Set Printing Coercions.
    Coercion ab : A >-> B. Coercion cd : C >-> D. Coercion bc : B >-> C.`;

  test("compose in whatever order they were declared", () => {
    expect(script(CHAIN).run("Check (use a).")).toBe("(use (cd (bc (ab a)))) : nat");
  });

  test("keep the oldest path", () => {
    const session = script(CHAIN);
    expect(session.run("Coercion ad : A >-> D.")).toContain("Ambiguous paths: [ad] : A >-> D");
    expect(session.run("Print Coercion Paths A D.")).toBe("[ab; bc; cd] : A >-> D");
  });

  test("use the path that was complete first, though another starts earlier or is shorter", () => {
    const session = script(`Parameters A,B,C,D:Set; ab:A->B; bd:B->D; ac:A->C; cd:C->D; da:D->A.
      Coercion ab : A >-> B. Coercion cd : C >-> D. Coercion ac : A >-> C.`);
    expect(session.run("Coercion bd : B >-> D.")).toContain("Ambiguous paths: [ab; bd] : A >-> D");
    session.run("Coercion da : D >-> A.");
    expect(session.run("Print Coercion Paths A D.")).toBe("[ac; cd] : A >-> D");
    expect(session.run("Print Coercion Paths B C.")).toBe("[bd; da; ac] : B >-> C");
    expect(session.refusal("Print Coercion Paths A A.")).toContain("No coercion");
    expect(session.run("Print Graph.").match(/>->/g)).toHaveLength(12);
  });

  test("compose along a long chain, after its section too", () => {
    const links = Array.from({ length: 300 }, (_, at) => at);
    const session = script(`Section S. Parameter T0:Set.
      ${links.map((at) => `Parameters T${at + 1}:Set; c${at}:T${at}->T${at + 1}. Coercion c${at} : T${at} >-> T${at + 1}.`).join(" ")}
      End S.`);
    expect(session.run("Print Coercion Paths T0 T300.")).toBe(
      `[${links.map((at) => `c${at}`).join("; ")}] : T0 >-> T300`,
    );
    expect(session.run("Check [x:T0](x::T300).")).toContain("T0->T300");
    expect(session.run("Unset Printing Coercions. Check [x:T0](x::T300).")).toBe("[x:T0]x::T300 : T0->T300");
  });

  test("apply to the argument and the result of a function", () => {
    const session = script(`${CHAIN} Parameters f:B->C; take:(A->D)->nat.`);
    expect(session.run("Check (take f).")).toBe("(take [x:A](cd (f (ab x)))) : nat");
  });

  test("make types and functions", () => {
    const session = script(`Record space : Type := {point :> Set}.
      Record map [X,Y:space] : Set := {at :> X->Y}. Set Printing Coercions.`);
    expect(session.run("Check [X:space;m:(map X X);x:X](m x).")).toContain("x:(point X)](at X X m x)");
  });

  test("are inherited through an identity coercion, which leaves no trace", () => {
    const session = script(`Parameter V:nat->Set. Parameter size:(n:nat)(V n)->nat. Coercion size : V >-> nat.
      SubClass empty := (V O). Parameter e:empty. Set Printing Coercions.`);
    expect(session.run("Check (S e).")).toBe("(S (size O e)) : nat");
    expect(session.run("Print Coercion Paths empty nat.")).toBe("[Id_empty_V; size] : empty >-> nat");
  });

  test("take the parameters of their section, unless they are local", () => {
    const session = script(`Parameter count:bool->nat. Section S. Variable T:Set.
      Inductive box : Set := put : T->box. Coercion size := [_:box]O. Coercion Local count : bool >-> nat.
      End S. Set Printing Coercions.`);
    expect(session.run("Check (S (put unit tt)).")).toBe("(S (size unit (put unit tt))) : nat");
    expect(session.refusal("Check (S true).")).toContain("expected to have type");
  });

  test("end with a local class", () => {
    const session = script(`Parameters A:Set; size:A->nat; a:A.
      Section S. Class Local A. Coercion size : A >-> nat. End S.`);
    expect(session.refusal("Check (S a).")).toContain("expected to have type");
  });

  test.each([
    ["Coercion a : A >-> B.", "not a function"],
    ["Coercion ab : A >-> B.", "already a coercion"],
    ["Coercion ad : B >-> D.", "no argument in the source class B"],
    ["Coercion ad : A >-> C.", "has the target class D, not C"],
    ["Parameters F:nat->Set; z:(F O)->A. Coercion z : F >-> A.", "uniform inheritance"],
    ["Identity Coercion i : A >-> B.", "transparent constant"],
    ["Class A.", "already a class"],
    ["Class a.", "does not end with a sort"],
    ["Print Coercion Paths D A.", "No coercion leads from D to A"],
  ])("refuse %s", (sentence, message) => {
    expect(script(CHAIN).refusal(sentence)).toContain(message);
  });
});

describe("canonical structures", () => {
  const POINTED = `Structure pointed : Type := {base:Set; origin:base}.
    Definition origin_like := [P:pointed;_:(base P)](origin P).
    Canonical Structure nat_pointed := (Build_pointed nat O).`;

  test("compose, also after their section", () => {
    const session = script(`${POINTED} Section Product. Variables P,Q:pointed.
      Canonical Structure product := (Build_pointed (base P)*(base Q) ((origin P),(origin Q))). End Product.`);
    expect(session.run("Eval Compute in (origin_like ? ((S O),((S O),(S O)))).")).toContain("= (O,(O,O))");
  });

  test("keep the first for a head", () => {
    const session = script(`${POINTED} Canonical Structure other := (Build_pointed nat (S O)).`);
    expect(session.run("Eval Compute in (origin_like ? O).")).toContain("= O ");
  });

  test("must be records", () => {
    expect(script("Definition p := (O,O).").refusal("Canonical Structure p.")).toContain("not a structure object");
  });
});
