import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, describe, expect, test } from "vitest";
import { startEditor } from "./client.js";
import { requestsOn, startPet } from "./pet-client.js";

const TODAY = `Definition double (n : nat) := n + n.
Lemma broken : False. Proof. exact I. Qed.
Module Laws.
Lemma right_zero : forall n, n + 0 = n.
Proof. induction n; simpl; auto. Qed.
End Laws.
Lemma both : True /\\ True. Admitted.
`;
const OLD = "Lemma right_zero : (n:nat)(plus n O)=n.\nInduction n; Simpl; Auto.\nQed.\n";

const folder = mkdtempSync(join(tmpdir(), "bantam-pet-"));
function fileOf(name, text) {
  writeFileSync(join(folder, name), text);
  return pathToFileURL(join(folder, name)).href;
}
const [uri, oldUri] = [fileOf("Today.v", TODAY), fileOf("Old.v", OLD)];
const pet = startPet();
const start = (thm, more) => pet.ask("start", { uri, thm, ...more });
const conclusions = async (state) => (await pet.goals(state)).goals.map(({ ty }) => ty);
const isFinishedBy = async (thm, text) => (await pet.run(await start(thm), text)).proof_finished;

afterAll(() => {
  pet.quit();
  rmSync(folder, { recursive: true });
});

describe("starting", () => {
  test("from a lemma, past one that fails", async () => {
    expect(await conclusions(await start("Laws.right_zero"))).toEqual(["forall n : nat, n + 0 = n"]);
  });

  test("with commands before the statement", async () => {
    const state = await start("both", { pre_commands: "Ltac finish := repeat split." });
    expect((await pet.run(state, "finish.")).proof_finished).toBe(true);
  });

  test("from a position, or the top", async () => {
    const at = (line, character) => pet.ask("get_state_at_pos", { uri, position: { line, character } });
    expect(await conclusions(await at(4, 6))).toEqual(["forall n : nat, n + 0 = n"]);
    expect([(await at(4, 6)).proof_finished, (await at(5, 0)).proof_finished]).toEqual([false, true]);
    const root = await pet.ask("get_root_state", { uri });
    expect(await pet.goals(root)).toBeNull();
    await expect(pet.run(root, "Check double.")).rejects.toThrow("double");
  });

  test("in V7, with a client's time limit", async () => {
    const state = await pet.ask("start", { uri: oldUri, thm: "right_zero" });
    expect(await conclusions(state)).toEqual(["(n:nat)(plus n O)=n"]);
    expect((await pet.run(state, "Timeout 5 Induction n; Simpl; Auto.")).proof_finished).toBe(true);
  });
});

test("goals have their hypotheses, and those that a bullet puts aside", async () => {
  const state = await pet.run(await start("right_zero"), "intro n. pose (m := 1). induction n. -");
  const { goals, stack } = await pet.goals(state);
  expect(goals).toMatchObject([{ hyps: [{ names: ["m"], def: "1", ty: "nat" }], ty: "0 + 0 = 0" }]);
  expect(stack).toMatchObject([[[], [{ ty: "S n + 0 = S n" }]]]);
});

test.each([
  ["split; exact I.", true],
  ["split; exact I. Qed.", true],
  ["split; exact I. Qed. Check both.", true],
  ["split. exact I.", false],
  ["split. - exact I.", false],
  ["admit.", false],
  ["shelve.", false],
  ["Admitted.", false],
  ["Abort.", false],
  ["Abort. Goal True. exact I.", false],
  ["Abort. Goal True. exact I. Qed.", false],
  ["assert (loop : nat -> True /\\ True). fix again 1. exact again. exact (loop 0).", false],
])("after %s the proof is finished: %s", async (text, isFinished) => {
  expect(await isFinishedBy("both", text)).toBe(isFinished);
});

test("states with equal goals have one hash", async () => {
  const state = await start("right_zero");
  const [first, second, other] = await Promise.all(
    ["intro n.", "intros.", "intro k."].map((text) => pet.run(state, text)),
  );
  const equal = (kind, { st }) => pet.ask("state/eq", { kind: [kind], st1: first.st, st2: st });
  expect([await equal("Goals", second), await equal("Goals", other)]).toEqual([true, false]);
  expect([await equal("Physical", second), await equal("Physical", await pet.run(state, "intro n."))]).toEqual([
    false,
    true,
  ]);
  expect(await pet.ask("state/hash", { st: second.st })).toBe(first.hash);
  expect(first.hash).not.toBe(state.hash);
});

test("premises are what is declared before, with their statements", async () => {
  const premises = await pet.ask("premises", { st: (await start("right_zero")).st });
  const named = (name) => premises.find(({ full_name }) => full_name.endsWith(name));
  expect(named(".double").info).toMatchObject(["Ok", { kind: "Definition", raw_text: ["Ok", TODAY.split("\n")[0]] }]);
  expect(named("Coq.Init.Peano.plus_n_O").file).toMatch(/Peano\.v$/);
  expect(named(".right_zero")).toBeUndefined();
});

test("a query's answer is feedback", async () => {
  expect((await pet.run(await start("both"), "Compute double 2.")).feedback).toEqual([
    [3, expect.stringContaining("= 4")],
  ]);
});

test("the contents, and the trees of sentences", async () => {
  expect((await pet.ask("toc", { uri })).map(([name]) => name)).toEqual([
    "double",
    "broken",
    "Laws",
    "right_zero",
    "both",
  ]);
  const { st } = await start("both");
  expect(JSON.stringify(await pet.ask("ast", { st, text: "apply conj." }))).toContain("conj");
  const treeAt = (line) => pet.ask("ast_at_pos", { uri, position: { line, character: 0 } });
  expect(JSON.stringify(await treeAt(2))).toContain("Laws");
  await expect(treeAt(7)).rejects.toMatchObject({ code: -32007 });
});

test.each([
  ["start", { uri, thm: "absent" }, -32006],
  ["start", { uri, thm: "double" }, -32006],
  ["start", { uri: `${uri}x`, thm: "both" }, -32005],
  ["start", { uri }, -32602],
  ["run", { st: 1e9, tac: "auto." }, -32602],
  ["goals", undefined, -32602],
  ["guess", {}, -32601],
])("%s with %j is refused", async (name, parameters, code) => {
  await expect(pet.ask(name, parameters)).rejects.toMatchObject({ code });
});

test("a step that fails leaves its state usable", async () => {
  const state = await start("both");
  await expect(pet.run(state, "split; (.")).rejects.toMatchObject({ code: -32002 });
  await expect(pet.run(state, "split. exact 0.")).rejects.toMatchObject({ code: -32003 });
  await expect(pet.run(state, "Quit.")).rejects.toMatchObject({ code: -32003 });
  await expect(pet.run(state, "Timeout 0.2 try (do 100000 do 100000 idtac).")).rejects.toThrow("Timeout!");
  expect(await conclusions(state)).toEqual(["True /\\ True"]);
});

test("only the states last used are kept", async () => {
  const small = startPet("--states", "2");
  const first = await small.ask("start", { uri: oldUri, thm: "right_zero" });
  const second = await small.run(first, "Intro n.");
  await small.run(first, "Intro m.");
  await expect(small.goals(second)).rejects.toThrow("no longer kept");
  expect((await small.goals(first)).goals).toHaveLength(1);
  small.quit();
});

test("the language server answers too, about the text in the editor", async () => {
  const editor = await startEditor(folder);
  editor.open("Today.v", "Lemma unsaved : forall n : nat, n = n. Admitted.");
  const server = requestsOn(editor.connection);
  const state = await server.ask("start", { uri, thm: "unsaved" });
  expect((await server.run(state, "reflexivity.")).proof_finished).toBe(true);
  await expect(server.run(state, "exact I.")).rejects.toMatchObject({ code: -32003 });
  await editor.quit();
});
