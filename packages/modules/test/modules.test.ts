import { describe, expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { script8 } from "../../../test-support/script.js";

const POINTED = `Module Type POINTED. Parameter t : Type. Parameter p : t. End POINTED.
  Module N. Definition t := nat. Definition p := 3. Definition extra := 0. End N.`;

describe("plain modules", () => {
  test("a name is qualified until its module is imported, and a local one stays so", () => {
    const { run, refusal } = script8("Module A. Module B. Definition x := 1. Local Definition y := 2. End B. End A.");
    expect(refusal("Check B.x.")).toContain("Did you mean A.B.x?");
    expect(run("Import A. Import B. Check x.")).toBe("x : nat");
    expect(refusal("Check y.")).toContain("Did you mean B.y?");
  });

  test("the latest import wins, and an export takes its place among the declarations", () => {
    const { run } = script8(`Module A. Definition x := 1. End A.
      Module Before. Export A. Definition x := 2. End Before. Module After. Definition x := 3. Export A. End After.`);
    expect(run("Import Before. Compute x.")).toBe("= 2 : nat");
    expect(run("Import After. Compute x.")).toBe("= 1 : nat");
    expect(run("Import A Before. Compute x.")).toBe("= 2 : nat");
  });

  test("an import can be limited to names, or to kinds of objects", () => {
    const { run, refusal } = script8(
      `Module A. Module B. Inductive t := c. End B. Definition x := 1. Notation "#" := 7. End A.`,
    );
    expect(run("Import A(B.t(..)). Check B.c.")).toBe("B.c : B.t");
    expect(run("Import (notations) A. Compute S #.")).toBe("= 8 : nat");
    expect(refusal("Check x.")).toContain("not found");
  });

  test.each([
    ["", "off", "off"],
    ["Export", "off", "on"],
    ["Global", "on", "on"],
  ])("an option set with %j is %s after End, and %s after Import", (locality, ended, imported) => {
    const { run } = script8(`Module M. ${locality} Set Implicit Arguments. End M.`);
    expect(run("Test Implicit Arguments.")).toBe(`Implicit Arguments is ${ended}`);
    expect(run("Import M. Test Implicit Arguments.")).toBe(`Implicit Arguments is ${imported}`);
  });

  test("Include gives further names to the same declarations and tactics", () => {
    const { run, refusal, goals } = script8(`Module A. Inductive t := c. Ltac done := exact c. End A.
      Module B. Include A. Definition d := c. End B.`);
    expect(run("Compute match B.d with A.c => 0 end.")).toBe("= 0 : nat");
    expect(refusal("Module C. Include A. Include B.")).toBe("t already exists");
    run("End C. Goal A.t. B.done.");
    expect(goals()).toEqual([]);
  });

  test("modules end in order, and stand outside sections", () => {
    const { refusal } = script8("Module A.");
    expect(refusal("End B.")).toBe("The last opened module is A, not B.");
    expect(refusal("Section S. Module B.")).toContain("A section cannot hold a module");
  });
});

describe("functors", () => {
  test("nothing of a functor is declared until it is applied, and each application is new", () => {
    const { run, refusal } = script8(`${POINTED}
      Module Box (X : POINTED). Inductive box := put (x : X.t). Definition full := put X.p. End Box.
      Module A := Box N. Module B := Box N.`);
    expect(run("Compute A.full.")).toBe("= A.put 3 : A.box");
    expect(refusal("Check (A.full : B.box).")).toContain("while it is expected to have type B.box");
    expect(refusal("Check Box.full.")).toContain("not found");
    expect(refusal("Import Box.")).toContain("is a functor");
  });

  test("an argument must have every field, at its type and with its definition", () => {
    const { refusal } = script8(`Module Type T. Parameter a : nat. Definition b := 1. End T. Module F (X : T). End F.
      Module Few. Definition a := 0. End Few.
      Module Odd. Definition a := true. Definition b := 1. End Odd.
      Module Other. Definition a := 0. Definition b := 2. End Other.`);
    expect(refusal("Module M := F Few.")).toBe("The field b is missing in Few.");
    expect(refusal("Module M := F Odd.")).toContain('expected type "nat", but found type "bool"');
    expect(refusal("Module M := F Other.")).toContain('should be defined as "1"');
  });

  test("notations, hints and instances follow the application", () => {
    const { run, goals } = script8(`${POINTED}
      Module F (Import X : POINTED).
        Inductive good : t -> Prop := is_good : good p. #[export] Hint Constructors good : core. Notation "!" := (good p).
        Class Default := default : t. #[export] Instance usual : Default := p.
      End F. Module Import M := F N.`);
    expect(run("Compute default.")).toContain("= 3");
    run("Goal !. auto.");
    expect(goals()).toEqual([]);
  });

  test("a functor may be applied in part, and takes the current module when it is included", () => {
    const { run } = script8(`${POINTED}
      Module Two (X Y : POINTED). Definition both := (X.p, Y.p). End Two.
      Module One := Two N. Module All := N <+ One.`);
    expect(run("Compute All.both.")).toContain("= (3, 3)");
  });
});

describe("sealing", () => {
  test("it hides definitions and other fields, but for what `with` tells", () => {
    const { run, refusal } = script8(`${POINTED}
      Module Closed : POINTED := N. Module Told : POINTED with Definition t := nat := N.`);
    expect(refusal("Check S Closed.p.")).toContain("while it is expected to have type nat");
    expect(refusal("Check Closed.extra.")).toContain("not found");
    expect(run("Compute S Told.p.")).toBe("= S Told.p : nat");
    expect(run("Print Assumptions Closed.p.")).toBe("Closed under the global context");
    expect(refusal("Module Lied : POINTED with Definition t := bool := N.")).toContain("do not match");
  });

  test("an axiom shows through it, and through a functor", () => {
    const { run } = script8(`Module Type T. Parameter p : False. End T. Module M : T. Lemma p : False. Admitted. End M.
      Module F (X : T). Lemma q : 0 = 1. destruct X.p. Qed. End F. Module N := F M.`);
    expect(run("Print Assumptions N.q.")).toBe("Axioms: M.p : False");
  });

  test("a functor or a module type in a signature is compared, and never assumed", () => {
    const { run, refusal } = script8(`${POINTED} Module Type E. End E.
      Module Type T. Declare Module F (X : POINTED) : POINTED. End T.
      Module Good. Module F (X : E) := N. End Good. Module Lacking. Module F (X : POINTED). End F. End Lacking.
      Module Plain. Module F := N. End Plain.
      Module Type MORE. Include POINTED. Parameter q : t. End MORE. Module Needy. Module F (X : MORE) := N. End Needy.
      Module Type U. Module Type S := POINTED. End U.`);
    expect(run("Module A <: T := Good.")).toBe("Module A is defined");
    expect(refusal("Module B <: T := Lacking.")).toContain("The field t is missing in F");
    expect(refusal("Module B <: T := Plain.")).toContain("The field F is missing");
    expect(refusal("Module B <: T := Needy.")).toContain("The field q is missing");
    expect(refusal("Module B : T := Good.")).toContain("does not support sealing with a signature that declares");
    expect(run("Module C : U. Module Type S := POINTED. End C.")).toBe("Module C is defined");
    expect(refusal("Module D <: U. Module Type S := MORE. End D.")).toContain("The field q is missing");
  });

  test("`with Module` shares a module", () => {
    const { run } = script8(`${POINTED} Module Type HAS. Declare Module E : POINTED. Parameter x : E.t. End HAS.
      Module H : HAS with Module E := N. Module E := N. Definition x := 0. End H.`);
    expect(run("Check H.x + H.E.p.")).toContain(": nat");
  });

  test("an inductive type of the signature stays visible", () => {
    const { run } = script8(`Module Type T. Inductive c := R | G. Parameter f : c -> nat. End T.
      Module M : T. Inductive c := R | G. Definition f (x : c) := 0. End M.`);
    expect(run("Compute match M.G with M.R => 0 | M.G => M.f M.R end.")).toBe("= M.f M.R : nat");
  });
});

test("modules, functors and sealed fields travel in a compiled file, which `bantam check` accepts", () => {
  const { run } = folderWith({
    "Logic.v": `${POINTED} Module F (X : POINTED) : POINTED. Definition t := option X.t. Definition p := Some X.p. End F.
      Module Sealed := F N.`,
    "Use.v": "Require Import Logic. Fail Check N.p. From My Require Import Logic. Module M := F Sealed. Check M.p.",
    "Open.v": "Module M. Definition a (n : nat) := n.",
  });
  const compile = (name) => run("coqc", ["-Q", ".", "My", name]);
  expect(compile("Logic.v").output).toBe("");
  expect(compile("Use.v").output.replace(/\s+/g, " ")).toBe("M.p : M.t ");
  expect(run("bantam", ["check", "Use.vo"]).status).toBe(0);
  expect(compile("Open.v").stderr).toContain("The module M is never closed");
});
