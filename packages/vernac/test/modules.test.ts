import { existsSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { script } from "../../../test-support/script.js";

function compiled(files) {
  const folder = folderWith(files);
  const open = (source = "") => script(source, { workingFolder: folder.path });
  const compile = (name) => expect(open().session.compile(name).failure).toBeUndefined();
  for (const name of Object.keys(files)) if (name.endsWith(".v")) compile(name);
  return { ...folder, open, compile };
}

const CHAIN = {
  "A.v": "Definition a := O.",
  "B.v": "Require A. Definition b := a.",
  "C.v": "Require Export B. Definition c := b.",
};

describe("Require", () => {
  test("imports what is exported, and only reads the rest", () => {
    const { run, refusal } = compiled(CHAIN).open("Require C.");
    expect(run("Check (plus b A.a).")).toBe("(plus b A.a) : nat");
    expect(refusal("Check a.")).toMatch(/Did you mean A\.a/);
  });

  test("Import brings back a hidden name", () => {
    const { run } = compiled(CHAIN).open("Require A. Definition a := true. Import A.");
    expect(run("Check a.")).toBe("a : nat");
  });

  test("the latest of a name wins, be it declared or imported, and whenever it was looked up before", () => {
    const { run, refusal } = compiled({
      "A.v": "Definition x := O. Inductive t : Set := c : t. Syntactic Definition s := O.",
      "B.v": "Definition x := true. Definition c := tt. Section S. Remark s : True. Exact I. Qed. End S.",
    }).open();
    expect(refusal("Check x.")).toMatch(/not found/);
    expect(run("Require A. Check x.")).toBe("x : nat");
    expect(run("Definition x := tt. Check x.")).toBe("x : unit");
    expect(run("Read Module B. Check (x, B.x).")).toBe("(x,B.x) : unit*bool");
    expect(run("Require B. Check (x, (A.x, Top.x)).")).toBe("(x,(A.x,Top.x)) : bool*nat*unit");
    expect([run("Check (c, (A.c, s))."), run("Check S.s.")]).toEqual(["(c,(A.c,O)) : unit*t*nat", "S.s : True"]);
    expect(run("Reset Initial. Require B. Require A. Check (x, c).")).toBe("(x,c) : nat*t");
  });

  test("outlives a section, and is undone by Reset", () => {
    const { run, refusal } = compiled(CHAIN).open("Definition mark := O. Section S. Require A. End S.");
    expect(run("Check a.")).toBe("a : nat");
    expect(refusal("Reset mark. Check a.")).toMatch(/"Require A\."/);
  });

  test("the same source gives the same bytes", () => {
    const [first, second] = [compiled(CHAIN), compiled(CHAIN)];
    expect(readFileSync(first.file("C.vo"))).toEqual(readFileSync(second.file("C.vo")));
  });

  test("reads a file that a package holds under gzip", () => {
    const { open, write, file } = compiled(CHAIN);
    const packed = gzipSync(readFileSync(file("A.vo")));
    write("A.vo", packed);
    expect(open("Require B.").run("Check A.a.")).toBe("A.a : nat");
    write("A.vo", packed.subarray(0, -9));
    expect(open().refusal("Require B.")).toMatch(/A\.vo: it is cut short or altered/);
  });

  test("says what is wrong with a file", () => {
    const { open, write, file, compile } = compiled(CHAIN);
    const bytes = readFileSync(file("A.vo"));
    const complaintAbout = (contents) => {
      write("A.vo", contents);
      return open().refusal("Require B.");
    };
    expect(complaintAbout(bytes.subarray(0, bytes.length - 5))).toMatch(/A\.vo is cut short/);
    expect(complaintAbout(bytes.map((byte, at) => (at === bytes.length - 3 ? byte ^ 1 : byte)))).toMatch(
      /A\.vo was altered/,
    );
    expect(complaintAbout(Buffer.from([0, 0, 2, 190, 132, 149, 166, 190, 0, 0, 0, 0]))).toMatch(
      /written by Coq itself/,
    );
    write("A.v", "Definition a := true.");
    compile("A.v");
    expect(open().refusal("Require B.")).toMatch(/B\.vo is stale.* of A, and its declaration B\.b no longer holds/);
  });

  test("a module that is not compiled is told apart from one that is not there", () => {
    const { refusal } = script("", { workingFolder: folderWith({ "Raw.v": "" }).path });
    expect(refusal("Require Raw.")).toMatch(/not compiled/);
    expect(refusal("Require Prelde.")).toMatch(/Did you mean Prelude/);
  });
});

describe("compiling", () => {
  test.each([
    ["Definition a := O.\nSection S.\nVariable v : nat.\n", /section S is never closed/],
    ["Definition a := O.\nLemma l : True.\nIdtac.\n", /proof of l is never finished/],
    ["Definition a := O.\n(* open\n\n", /comment/],
  ])("what is left open is reported where it was opened: %j", (text, message) => {
    const { path, file } = folderWith({ "F.v": text });
    const { failure } = script("", { workingFolder: path }).session.compile("F.v");
    expect(failure).toMatchObject({
      message: expect.stringMatching(message),
      position: { file: "F.v", line: 2, column: 0 },
    });
    expect(existsSync(file("F.vo"))).toBe(false);
  });

  const TEXT = "(* café *)\nDefinition a := O.\n\f\t(* é *) Check nope.";
  test.each([
    ["UTF-8", Buffer.from(TEXT)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
    ["Latin-1", Buffer.from(TEXT, "latin1")],
    ["UTF-16LE", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
    ["CRLF", TEXT.replaceAll("\n", "\r\n")],
    ["CR", TEXT.replaceAll("\n", "\r")],
  ])("positions count characters in %s", (_, bytes) => {
    const { session } = script("", { workingFolder: folderWith({ "F.v": bytes }).path });
    expect(session.compile("F.v").failure.position).toMatchObject({ line: 3, column: 16, endColumn: 20 });
  });
});

describe("Load", () => {
  test("is one step, and reports the inner position", () => {
    const { path } = folderWith({ "bad.v": "Definition a := O.\nCheck b." });
    const { session, refusal } = script("", { workingFolder: path });
    expect(session.run("Load bad.").failure.position).toMatchObject({ file: "bad.v", line: 2 });
    expect(refusal("Check a.")).toMatch(/not found/);
  });

  test("a file cannot load itself", () => {
    const { path } = folderWith({ "loop.v": "Load loop." });
    expect(script("", { workingFolder: path }).refusal("Load loop.")).toMatch(/loads itself/);
  });
});

describe("saved states", () => {
  test("hold declarations, rules, hints, options and open sections", () => {
    const { open } = compiled(CHAIN);
    open(`Require A. Definition T := Type.
      Inductive t [X:Type] : Type := leaf : X->(t X) | node : (f X)->(t X) with f [X:Type] : Type := none : (f X) | more : (t X)->(f X).
      Parameter P : nat->Prop. Axiom p : (P a). Hints Resolve p. Infix 5 "++" plus. Set Implicit Arguments.
      Section S. Variable v : nat. Local w := v++v. Definition d := w. Write State saved.`);
    const { run } = open("Restore State saved. End S.");
    expect(run("Eval Compute in (d (S O)).")).toBe("= (S (S O)) : nat");
    expect(run("Check (node T (none T)).")).toMatch(/: \(t T\)$/);
    expect(run("Goal (P a). Auto.")).toBe("Subtree proved!");
    expect(run("Test Implicit Arguments.")).toMatch(/ is on$/);
  });
});

describe("Declare ML Module", () => {
  const HELLO = `export default { name: "hello", apply({ hooks }) {
    hooks.commands.tap("hello", (commands) => commands.add({ name: "Hello", run: (workspace) => workspace.say("hello") }));
  } };`;
  const RULE = 'Grammar vernac vernac : ast := hello [ "Hello" "." ] -> [(Hello)].';

  test("loads a file beside the script, again at Require, and is undone by Reset", () => {
    const { open } = compiled({ "hello.mjs": HELLO, "H.v": `Declare ML Module "hello". ${RULE}` });
    const { run, refusal } = open("Definition mark := O. Require H.");
    expect(run("Hello.")).toBe("hello");
    expect(refusal(`Reset mark. ${RULE} Hello.`)).toMatch(/no command Hello/);
  });

  test.each([
    ['throw new Error("boom");', /"broken".*boom/],
    ["export default 3;", /not a plugin/],
    ['export default { name: "broken", apply() { throw new Error("late"); } };', /"broken".*late/],
  ])("names a plugin that does not load: %s", (code, message) => {
    const { run, refusal } = script("", { workingFolder: folderWith({ "broken.mjs": code }).path });
    expect(refusal('Declare ML Module "broken".')).toMatch(message);
    expect(run("Check O.")).toBe("O : nat");
  });
});
