import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, symlinkSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { folderWith } from "../../../test-support/folder.js";
import { startEditor } from "./client.js";

async function editorWith(files = {}, options = {}) {
  const folder = folderWith(files);
  const editor = await startEditor(folder.path, options);
  onTestFinished(async () => expect(await editor.quit()).toBe(0));
  return { ...editor, folder };
}

const TEXT = `Require Le.
Section Doubling.
Fixpoint double [n:nat] : nat := Cases n of O => O | (S k) => (S (S (double k))) end.
Lemma grows : (n:nat)(le n (double n)).
Proof.
  Induction n; Simpl; Auto. Intros count below.
  Apply le_trans with (S (double count)); Auto with arith.
Qed.
End Doubling.
Eval Compute in (double (S O)).
`;

const LOOP = "Repeat (Cut True; [Intro; Clear H | Idtac]).";

describe("diagnostics", () => {
  test("say which sentence fills a small heap, and go on after it", async () => {
    const { open } = await editorWith({}, { env: { NODE_OPTIONS: "--max-old-space-size=64" } });
    const file = open("A.v", "Require Arith.\nDefinition n := (1999999).\nCheck nope.\n");
    expect(await file.checked()).toMatchObject([
      { range: { start: { line: 1 } }, message: expect.stringContaining("ran out of memory") },
      { range: file.range("nope") },
    ]);
  });

  test("follow the typing, and mark the uses of an unproved lemma", async () => {
    const { open } = await editorWith();
    const file = open("A.v", "(* 𝔸 é *) Lemma a : True.\r\n(* 𝔸 *) Exact nope. Qed.\r\nCheck a.\r\n");
    expect(await file.checked()).toMatchObject([
      { range: file.range("nope"), severity: 1, message: expect.stringContaining("nope was not found") },
      { range: file.range("Qed."), severity: 2, code: "unproved" },
      { range: file.range("a"), severity: 2, message: "a is unproved." },
    ]);
    expect((await file.ask("textDocument/hover", "Check a")).contents.value).toContain("**Unproved:** `a`");
    file.replace("nope", "I");
    expect(await file.checked()).toEqual([]);
    file.replace("Qed.\r\nCheck a.", "");
    expect(await file.checked()).toMatchObject([{ message: expect.stringContaining("not finished") }]);
  });

  test("are cleared when the file is closed, and no file is written", async () => {
    const { open, connection, events, folder } = await editorWith();
    const file = open("A.v", 'Write State "saved". Check (.');
    expect(await file.checked()).toMatchObject([{ message: expect.stringMatching(/^Syntax error/) }]);
    expect(existsSync(folder.file("saved.coq"))).toBe(false);
    await connection.sendNotification("textDocument/didClose", { textDocument: { uri: file.uri } });
    expect(await once(events, "textDocument/publishDiagnostics")).toMatchObject([{ diagnostics: [] }]);
    expect(await file.ask("bantam/goals", "Check")).toBeNull();
  });

  test("say why the checker cannot start", async () => {
    const empty = folderWith({ "package.json": JSON.stringify({ name: "@bantam/stdlib", bantam: {} }) });
    const { open } = await editorWith({}, { env: { COQLIB: empty.path } });
    const file = open("A.v", "Check O.");
    expect(await file.checked()).toMatchObject([{ message: expect.stringMatching(/checker failed.*Prelude/) }]);
  });
});

test("a checked file answers about goals, types, definitions, names and its outline", async () => {
  const { open } = await editorWith();
  const file = open("A.v", TEXT);
  expect(await file.checked()).toEqual([]);

  const { proof } = await file.ask("bantam/goals", "below.");
  expect(proof.name).toBe("grows");
  expect(proof.goals[0].hypotheses.at(-1)).toEqual({ name: "below", type: "(le count (double count))" });
  expect(await file.ask("bantam/goals", "(S O)).")).toMatchObject({
    proof: null,
    text: expect.stringMatching(/^No proof.*: nat$/s),
    messages: [{ severity: "answer", text: expect.stringMatching(/\(S \(S O\)\)|\(2\)/) }],
  });

  const hover = async (part) => (await file.ask("textDocument/hover", part)).contents.value;
  expect(await hover("in (double")).toContain("double : nat->nat");
  expect(await hover("(double count")).toContain("count : nat");
  expect(await hover("Apply")).toMatch(/below : .*\n=+\n/);

  const local = await file.ask("textDocument/definition", "in (double");
  expect(local).toMatchObject({ uri: file.uri, range: { start: { line: 2, character: 9 } } });
  const { uri, range } = await file.ask("textDocument/definition", "le_trans");
  const line = readFileSync(fileURLToPath(uri), "utf8").split("\n")[range.start.line];
  expect(line.slice(range.start.character, range.end.character)).toBe("le_trans");

  const { items } = await file.ask("textDocument/completion", "Apply le_tr");
  expect(items.map(({ label }) => label)).toEqual(expect.arrayContaining(["le_trans", "le_trans_S"]));
  expect(items[0].textEdit.range).toEqual(file.range("le_tr"));

  expect(await file.ask("textDocument/documentSymbol", "")).toMatchObject([
    { name: "Doubling", children: [{ name: "double" }, { name: "grows", range: { end: file.range("Qed.").end } }] },
  ]);
});

describe("an editor's capabilities", () => {
  const SOURCE = "Section s. Record r : Set := { f : nat }. End s. Lemma l : True. Check plus.";

  test.each([{}, { textDocument: { hover: { contentFormat: ["plaintext", "markdown"] } } }])(
    "can ask for plain text, a flat outline and the first kinds only: %j",
    async (capabilities) => {
      const { open } = await editorWith({}, { capabilities });
      const file = open("A.v", SOURCE);
      await file.checked();
      const hover = async (part) => (await file.ask("textDocument/hover", part)).contents;
      expect(await hover("plus")).toEqual({ kind: "plaintext", value: "plus : nat->nat->nat\n\nCoq.Init.Peano.plus" });
      expect(await hover("Check")).toEqual({
        kind: "plaintext",
        value: expect.stringMatching(/^plus\s+: nat->nat->nat\n\n=+\nTrue$/),
      });
      const symbols = await file.ask("textDocument/documentSymbol", "");
      expect(symbols.map(({ name, containerName, kind }) => [name, containerName, kind])).toEqual([
        ["s", undefined, 3],
        ["r", "s", 5],
        ["f", "r", 8],
        ["l", undefined, 6],
      ]);
      expect(symbols[1].location).toEqual({ uri: file.uri, range: file.range("Record r : Set := { f : nat }.") });
      expect((await file.ask("textDocument/completion", "plus")).items[0]).toMatchObject({ label: "plus", kind: 12 });
    },
  );

  test("can allow the later kinds", async () => {
    const textDocument = {
      documentSymbol: { symbolKind: { valueSet: [23] } },
      completion: { completionItemKind: { valueSet: [21] } },
    };
    const file = (await editorWith({}, { capabilities: { textDocument } })).open("A.v", SOURCE);
    await file.checked();
    expect((await file.ask("textDocument/documentSymbol", ""))[1]).toMatchObject({ name: "r", kind: 23 });
    expect((await file.ask("textDocument/completion", "plus")).items[0]).toMatchObject({ label: "plus", kind: 21 });
  });
});

describe("a URI", () => {
  test("is checked whatever it holds", async () => {
    const { openUri, folder } = await editorWith();
    const base = pathToFileURL(folder.path).href;
    const uris = [
      ...["100%.v", "a%2Fb.v", "a%00.v", "my file.v", "gone%E9/A.v", "A.txt"].map((name) => `${base}/${name}`),
      ...[
        "file://elsewhere/share/A.v",
        "file:///",
        "file:///caf%E9.v",
        "untitled:Untitled-1",
        "git:/A.v?%7B%FF",
        "no uri",
      ],
    ];
    for (const uri of uris) {
      const file = openUri(uri, "Check nope.");
      expect([uri, await file.checked()]).toMatchObject([uri, [{ range: file.range("nope") }]]);
    }
  });

  test("names its module however it is spelled", async () => {
    const { openUri, folder } = await editorWith();
    const base = pathToFileURL(folder.path).href;
    const uris = [
      ...["caf%E9.v", "caf%C3%A9.v", "café.v", "caf%c3%a9%2Ev", "café.v?x#y"].map((name) => `${base}/${name}`),
      `${base.replace("file://", "FILE://localhost")}/café.v`,
    ];
    for (const uri of uris)
      expect([uri, await openUri(uri, "Definition a := O. Check café.a.").checked()]).toEqual([uri, []]);
  });

  test("in Latin-1 has its name in the progress", async () => {
    const { openUri, events, folder } = await editorWith();
    const begun = once(events, "$/progress");
    openUri(`${pathToFileURL(folder.path).href}/caf%E9.v`, `Goal True. ${LOOP}`);
    expect((await begun)[0].value.title).toBe("Checking café.v");
  });
});

describe("a loop", () => {
  const looping = (file) => file.progress(({ running }) => running?.start.line === 1);

  test("leaves the server answering, and is cancelled by the next edit", async () => {
    const { open } = await editorWith();
    const file = open("A.v", `Goal True.\n${LOOP}\nQed.`);
    await looping(file);
    expect((await file.ask("bantam/goals", "Goal True.")).proof.goals).toMatchObject([{ conclusion: "True" }]);
    expect((await file.ask("bantam/goals", "Qed.")).isPending).toBe(true);
    expect(await open("B.v", "Check O.").checked()).toEqual([]);
    file.replace(LOOP, "Auto.");
    expect(await file.checked()).toEqual([]);
  });

  test("shows progress, by which it can be stopped", async () => {
    const { open, connection, events } = await editorWith();
    const begun = once(events, "$/progress");
    const file = open("A.v", `Goal True.\n${LOOP}\nQed. Check nope.`);
    await looping(file);
    const [{ token, value }] = await begun;
    expect(value).toMatchObject({ kind: "begin", title: "Checking A.v", cancellable: true });
    await connection.sendNotification("window/workDoneProgress/cancel", { token });
    expect(await file.checked()).toMatchObject([
      { range: file.range(LOOP), message: expect.stringContaining("stopped") },
      { code: "unproved" },
      { range: file.range("nope") },
    ]);
  });

  test("in a plugin that never polls costs only its worker", async () => {
    const { open, connection, folder } = await editorWith({
      "spin.js": 'require("node:fs").writeFileSync(__filename + ".ran", ""); console.log("noise"); for (;;);',
      "leave.js": "process.exit(0);",
    });
    const file = open("A.v", 'Check O.\nDeclare ML Module "spin".\nDeclare ML Module "leave".\nCheck nope.');
    await expect.poll(() => existsSync(folder.file("spin.js.ran")), { timeout: 60_000 }).toBe(true);
    await connection.sendRequest("workspace/executeCommand", { command: "bantam.stop", arguments: [file.uri] });
    expect(await file.checked()).toMatchObject([
      { range: { start: { line: 1 } }, message: expect.stringContaining("stopped") },
      { range: { start: { line: 2 } }, message: expect.stringContaining("exit") },
      { range: file.range("nope") },
    ]);
  });

  test("that fills the memory fails its sentence", async () => {
    const { open } = await editorWith({}, { env: { NODE_OPTIONS: "--max-old-space-size=200" } });
    const power = "Fixpoint power [n:nat] : nat := Cases n of O => (S O) | (S k) => (plus (power k) (power k)) end.";
    const file = open("A.v", `${power}\nEval Compute in (power ${"(S ".repeat(40)}O${")".repeat(40)}).\nCheck nope.`);
    expect(await file.checked()).toMatchObject([
      { range: { start: { line: 1 } }, message: expect.stringContaining("memory") },
      { range: file.range("nope") },
    ]);
  });
});

describe("the load path", () => {
  test("is that of bantam build, and a rebuilt module is read again", async () => {
    const files = { "base/Zero.v": "Definition zero := O." };
    const { open, connection, folder } = await editorWith(files, { args: ["--stdio", "--root", "My"] });
    const file = open("User.v", "Require Zero. Definition z := My.base.Zero.zero. Check My.User.z.");
    expect((await file.checked())[0].message).toContain("not compiled");
    expect(folder.run("bantam", ["build", "--root", "My"]).status).toBe(0);
    await connection.sendNotification("workspace/didChangeWatchedFiles", { changes: [] });
    expect(await file.checked()).toEqual([]);
    expect(fileURLToPath((await file.ask("textDocument/definition", "Zero.zero")).uri)).toBe(
      folder.file("base/Zero.v"),
    );
  });

  test("is that of the package around the file", async () => {
    const { open, folder } = await editorWith({
      "inner/package.json": JSON.stringify({ name: "inner", bantam: { theories: { proofs: "Inner" } } }),
      "inner/proofs/One.v": "Definition one := (S O).",
    });
    expect(folder.run("bantam", ["build", "inner"]).status).toBe(0);
    expect(await open("inner/proofs/Two.v", "Require One. Check Inner.One.one.").checked()).toEqual([]);
  });

  test("lets the library's own files be opened", async () => {
    const library = fileURLToPath(new URL("../../stdlib", import.meta.url));
    const editor = await startEditor(library);
    onTestFinished(() => editor.quit());
    for (const name of ["theories/Init/Peano.v", "theories/Arith/Le.v"])
      expect(await editor.open(name, readFileSync(`${library}/${name}`, "utf8")).checked()).toEqual([]);
  });
});

test("bantam lsp names the package when it is missing", () => {
  const folder = folderWith();
  const cli = fileURLToPath(new URL("../../cli", import.meta.url));
  for (const name of ["package.json", "bin", "dist"])
    cpSync(`${cli}/${name}`, folder.file(`cli/${name}`), { recursive: true });
  symlinkSync(`${cli}/node_modules`, folder.file("cli/node_modules"));
  const options = { cwd: folder.path, encoding: "utf8" };
  expect(spawnSync(process.execPath, ["cli/bin/bantam.cjs", "lsp"], options)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("npm install @bantam/language-server"),
  });
});
