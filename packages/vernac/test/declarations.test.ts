import { describe, expect, test } from "vitest";
import { script } from "../../../test-support/script.js";

describe("definitions and assumptions", () => {
  test("a body fills the holes of its type", () => {
    expect(script("Definition p : (eq ? O O) := (refl_equal nat O).").run("Check p.")).toBe("p : O=O");
  });

  test("Eval reduces the body before it is stored", () => {
    expect(script("Definition two := Eval Compute in (plus (S O) (S O)).").run("Print two.")).toBe(
      "two = (S (S O)) : nat",
    );
  });

  test("a variable outside any section becomes a parameter", () => {
    expect(script().run("Variable v : nat.")).toMatch(/^v is assumed Warning: v is declared as a parameter/);
  });

  test("a sentence that fails half way declares nothing", () => {
    const { refusal } = script("Parameter b : nat.");
    expect(refusal("Parameters a, b : nat.")).toBe("b already exists");
    expect(refusal("Check a.")).toMatch(/a was not found/);
  });

  test("an unknown name is answered with near ones", () => {
    expect(script().refusal("Check plus_n_0.")).toMatch(/Did you mean plus_n_O/);
  });
});

describe("inductive types, fixpoints and records", () => {
  test("the types of a block share their parameters", () => {
    expect(script().refusal("Inductive a [X:Set] : Set := with b [Y:Set] : Set := .")).toMatch(/parameters of b/);
  });

  test("a function that its block does not call is a plain definition", () => {
    const { run } = script();
    const said = run(
      "Fixpoint f [n:nat] : nat := (g n) with g [n:nat] : nat := Cases n of O => O | (S p) => (g p) end.",
    );
    expect(said).toBe("g is recursively defined Warning: f is non-recursively defined");
    expect(run("Print f.")).toBe("f = [n:nat](g n) : nat->nat");
  });

  test("a projection's type speaks of the projections before it", () => {
    const { run } = script("Record r [A:Set] : Set := { x : A; y := (x,x); same : y=y }.");
    expect(run("Check same.")).toBe("same : (A:Set; r:(r A))(y A r)=(y A r)");
    expect(run("Eval Compute in (y nat (Build_r nat O (refl_equal ? (O,O)))).")).toBe("= (O,O) : nat*nat");
  });

  test("a projection that the sorts forbid is left out, with those that need it", () => {
    const { run } = script();
    expect(run("Record w : Prop := { n : nat; e : n=n; t : True }.")).toMatch(
      /n cannot be defined.*e cannot be defined/,
    );
    expect(run("Check t.")).toBe("t : w->True");
  });

  test("a record cannot be recursive", () => {
    expect(script().refusal("Record s : Set := { next : s }.")).toMatch(/cannot be recursive/);
  });
});

describe("sections", () => {
  test("End abstracts over the variables that are used", () => {
    const { run } = script("Section S. Variables a, b : nat. Definition d := (S b).");
    expect(run("End S.")).toBe("d is discharged.");
    expect(run("Print d.")).toBe("d = [b:nat](S b) : nat->nat");
  });

  test("a remark keeps its section in its name, and a fact the one around that", () => {
    const { run, refusal } = script("Section A. Section B. Remark r : True. Proof I. Fact f : True. Proof I. End B.");
    expect(run("Check (conj ? ? B.r f).")).toMatch(/: True\/\\True$/);
    run("End A.");
    expect(run("Locate A.f.")).toBe("Top.A.f");
    expect(refusal("Check r.")).toMatch(/Did you mean A\.B\.r/);
  });

  test("a clash at End leaves the section open", () => {
    const { run, refusal } = script("Definition d := O. Section S. Definition d := true.");
    expect(refusal("End S.")).toBe("d already exists");
    expect(run("Locate d.")).toBe("Top.S.d");
  });

  test("options outlive a section", () => {
    expect(script("Section S. Set Implicit Arguments. End S.").run("Test Implicit Arguments.")).toMatch(/ is on$/);
  });
});

describe("Reset and Back", () => {
  test("Reset of a discharged constant keeps those before it", () => {
    const { run, refusal } = script(
      "Section S. Variable v : nat. Definition a := v. Definition b := a. End S. Reset b.",
    );
    expect(run("Check a.")).toBe("a : nat->nat");
    expect(run("Definition b := O.")).toBe("b is defined");
    expect(refusal("Reset v.")).toMatch(/no such entry/);
  });

  test("Reset does not reach into a module", () => {
    expect(script().refusal("Reset plus.")).toMatch(/no such entry/);
  });

  test("Back counts only the sentences that added something", () => {
    const { run, refusal } = script("Definition a := O. Definition b := O. Check b. Back.");
    expect(run("Definition b := a.")).toBe("b is defined");
    expect(refusal("Back 3.")).toMatch(/there are 2 commands to undo/);
  });
});

test("an unknown option is answered with near ones", () => {
  expect(script().refusal("Set Implicit Argument.")).toMatch(/Did you mean Implicit Arguments/);
});
