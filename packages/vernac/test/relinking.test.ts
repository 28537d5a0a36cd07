import { cpSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { library, script } from "../../../test-support/script.js";
import { relink } from "../../kernel/dist/host.js";
import { Environment, readLibrary } from "../../kernel/dist/index.js";

/** Compiles the modules in order, and removes their sources. `release` compiles a new version of one. */
function installed(modules) {
  const folder = folderWith();
  const open = (source = "") => script(source, { workingFolder: folder.path });
  const release = (name, source) => {
    folder.write(`${name}.v`, source);
    expect(open().session.compile(`${name}.v`).failure).toBeUndefined();
    rmSync(folder.file(`${name}.v`));
  };
  for (const [name, source] of Object.entries(modules)) release(name, source);
  return { ...folder, open, release };
}

describe("a file that is still right", () => {
  const LIB = "Definition U := Type. Definition two := (S (S O)). Lemma same : (A:Type; a:A)a==a. Trivial. Qed.";
  const USER =
    "Require Export Lib. Definition V : U := Set. Lemma mine : two==two. Apply same. Qed. Hints Resolve mine : db.";

  test("is imported as it is when the library adds declarations and changes proofs", () => {
    const { open, release, file } = installed({ Lib: LIB, User: USER });
    const proof = "Exact [B:Type]([C:Type](refl_eqT C) B).";
    release("Lib", `Definition fresh := Type->Type. ${LIB.replace("Trivial.", proof)}`);
    expect(open().run("Require User.")).toBe("");
    expect(open("Require User.").run("Print HintDb db.")).toMatch(/mine/);
    const environment = open("Require Lib.").session.state.environment;
    const user = readLibrary(readFileSync(file("User.vo")));
    expect(relink(environment, user, () => Environment.empty("")).library).toBe(user);
  });

  test("is checked again when a lemma is restated, and keeps its universe constraints", () => {
    const lifted = `${USER} Definition W := Type. Definition below : W := U.`;
    const { open, release } = installed({
      Lib: LIB,
      User: lifted,
      Last: "Require Export User. Definition w : W := V.",
    });
    release("Lib", LIB.replace("(A:Type; a:A)a==a", "(B:Type; b:B)([c:B]c==c b)").replace("Trivial", "Simpl; Trivial"));
    const { run, refusal } = open();
    expect(run("Require Last.")).toBe("");
    expect(refusal("Definition above : U := W.")).toMatch(/niverse/);
  });

  test("draws a warning when a definition under it has changed, however far down", () => {
    const { open, release } = installed({
      Base: "Definition one := (S O).",
      Lib: "Require Base. Definition two := (S one).",
      User: "Require Lib. Lemma mine : two=two. Trivial. Qed.",
    });
    release("Base", "Definition one := O.");
    expect(open().run("Require User.")).toMatch(/Lib\.vo .* change to Base\.one.*User\.vo .* change to Lib\.two/);
  });

  test("does without a module that only the library needed", () => {
    const { open, release, file } = installed({
      Helper: "Definition help := O.",
      Lib: "Require Helper. Lemma l : True. Exact ([_:nat]I help). Qed.",
      User: "Require Lib. Definition u := l.",
      Direct: "Require Lib. Require Helper. Definition d := help.",
    });
    rmSync(file("Helper.vo"));
    expect(open().refusal("Require User.")).toMatch(/Cannot find module Helper/);
    release("Lib", "Lemma l : True. Exact I. Qed.");
    expect(open("Require User.").run("Check u.")).toBe("u : True");
    expect(open().refusal("Require Direct.")).toMatch(/Cannot find module Helper, which Direct requires/);
  });

  test("outlives the section that requires it, and can be built on", () => {
    const { open, release } = installed({ Lib: "Definition n := O.", User: "Require Lib. Definition m := (S n)." });
    release("Lib", "Definition n := ([x:nat]x O).");
    release("Last", "Section S. Variable v:nat. Require User. Definition t := (plus v m). End S.");
    expect(open("Require Last.").run("Eval Compute in (t O).")).toBe("= (S O) : nat");
  });

  test("draws its warning once, though its section ends", () => {
    const { open, release } = installed({ Lib: "Definition n := O.", User: "Require Lib. Definition m := (S n)." });
    release("Lib", "Definition n := (S O).");
    const { run } = open("Section S.");
    expect(run("Require User.")).toMatch(/change to Lib\.n/);
    expect(run("End S.")).toBe("");
  });

  test("such as Omega's, opens after a lemma is added to ZArith", () => {
    const { path, file, write } = folderWith();
    cpSync(library, file("stdlib"), { recursive: true, filter: (name) => !/stdlib.node_modules/.test(name) });
    symlinkSync(join(library, "node_modules"), file("stdlib/node_modules"), "junction");
    const omega = fileURLToPath(new URL("../../tactic-omega", import.meta.url));
    const options = { workingFolder: path, library: file("stdlib"), packages: [omega] };
    const source = "stdlib/theories/ZArith/fast_integer.v";
    write(source, `Lemma added : (A:Type)A->A. Auto. Qed.\n${readFileSync(file(source), "utf8")}`);
    expect(script("", options).session.compile(source).failure).toBeUndefined();
    const { run } = script("", options);
    expect(run("Require Omega.")).toBe("");
    expect(run("Goal (x:Z)`x < x+1`. Intro; Omega. Save grows. Check added.")).toBe("added : (A:Type)A->A");
  });
});

describe("a file that has become wrong is refused", () => {
  const LIB = "Inductive colour : Set := red : colour | green : colour. Definition n := O. Axiom p : n=n.";
  const SWAPPED = LIB.replace("red : colour | green", "green : colour | red");

  test.each([
    ["Lemma zero : n=O. Reflexivity. Qed.", LIB.replace("n := O", "n := (S O)"), /declaration User\.zero no longer/],
    ["Inductive t : Set := c : colour->t.", "Definition n := O.", /declaration User\.t no longer.*Lib\.colour/],
    ["Definition best := red.", SWAPPED, /User\.best no longer holds\. The constructors of Lib\.colour/],
    ["Definition f := [c:colour]Cases c of red => O | _ => n end.", SWAPPED, /User\.f no longer holds/],
    ["Hints Resolve p.", "Definition n := O.", /kind "hints" mentions Lib\.p, which no longer exists/],
    ["Syntactic Definition best := red.", SWAPPED, /mentions Lib\.colour, whose constructors/],
    ['Grammar constr constr0 := none ["#"] -> [n].', "Definition m := O.", /mentions Lib\.n, which no longer/],
  ])("%s", (source, changed, message) => {
    const { open, release } = installed({ Lib: LIB, User: `Require Lib. ${source}` });
    release("Lib", changed);
    const { run, refusal } = open("Definition before := O.");
    expect(refusal("Require User.")).toMatch(message);
    expect(run("Check before.")).toBe("before : nat");
  });

  test("when a library's new proof orders universes the other way", () => {
    const types = "Definition A := Type. Definition B := Type.";
    const { open, release } = installed({ Lib: types, User: "Require Lib. Definition up : B := A." });
    release("Lib", `${types} Lemma down : True. Cut A. Intro; Exact I. Exact B. Qed.`);
    expect(open().refusal("Require User.")).toMatch(/User\.vo is stale.*declaration User\.up no longer.*niverse/);
  });
});

describe("a saved state", () => {
  const saved = (source) => {
    const installation = installed({ Lib: "Definition n := O. Axiom p : n=n." });
    installation.open(`Require Lib. ${source} Write State kept.`);
    return installation;
  };

  test("outlives a library that grows, and says when a definition has changed", () => {
    const { open, release } = saved("Lemma l : n=n. Exact p. Qed.");
    release("Lib", "Definition more := O. Definition n := O. Axiom p : n=n.");
    expect(open().run("Restore State kept.")).toBe("");
    release("Lib", "Definition n := (S O). Axiom p : n=n.");
    expect(open().run("Restore State kept.")).toMatch(/kept\.coq .* change to Lib\.n/);
  });

  test("keeps shared what the end of a section shared", () => {
    const doubled = `${"([x:nat](plus x x) ".repeat(60)}n${")".repeat(60)}`;
    const { open, release } = saved(`Section S. Definition k := O. Definition big := ${doubled}. End S.`);
    release("Lib", "Definition more := O. Definition n := O. Axiom p : n=n.");
    expect(open("Restore State kept.").run("Check big.")).toBe("big : nat");
  });

  test("gives its types new universe levels, under the same constraints", () => {
    const { open } = saved("Definition A := Type. Definition B := Type. Definition up : B := A.");
    const { run, refusal } = open("Restore State kept.");
    expect(run("Check up.")).toBe("up : B");
    expect(refusal("Definition down : A := B.")).toMatch(/niverse/);
  });

  test.each([
    ["Lemma zero : n=O. Reflexivity. Qed.", /kept\.coq is stale.*declaration zero no longer/],
    ["Hints Resolve p.", /mentions Lib\.p, which no longer exists/],
  ])("is refused when it has become wrong: %s", (source, message) => {
    const { open, release } = saved(source);
    release("Lib", "Definition n := (S O).");
    expect(open().refusal("Restore State kept.")).toMatch(message);
  });
});
