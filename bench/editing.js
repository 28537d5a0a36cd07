// Times, through `bantam lsp`, the check of a 2,000-line file and the answer to an edit of its last proof.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startEditor } from "../packages/language-server/test/client.js";

const LINES = 2000;
const EDITS = 10;
export const EDITING_TARGET = 1 / 20;

const block = (n) => `Fixpoint sum${n} [n:nat] : nat -> nat :=
  [m:nat]Cases n of O => m | (S p) => (S (sum${n} p m)) end.

Lemma sum${n}_plus : (n,m:nat)(sum${n} n m)=(plus m n).
Proof.
  Induction n; Simpl; Auto.
  Intros p IH m. Rewrite IH.
  Apply plus_n_Sm.
Qed.

`;

async function timed(action) {
  const start = performance.now();
  const diagnostics = await action().checked();
  return { milliseconds: performance.now() - start, errors: diagnostics.length };
}

/**
 * One run, in milliseconds from the client's notification to the last diagnostics. The checker has started and loaded
 * the prelude before the whole file is timed. The edits break the last proof and mend it in turn.
 */
export async function measureEditing() {
  const count = LINES / (block(0).split("\n").length - 1);
  const text = Array.from({ length: count }, (_, n) => block(n)).join("");
  const folder = mkdtempSync(join(tmpdir(), "bantam-editing-"));
  const editor = await startEditor(folder);
  try {
    const file = editor.open("Long.v", " ");
    await file.checked();
    const replacing = (part, replacement) => timed(() => (file.replace(part, replacement), file));
    const whole = await replacing(" ", text);
    const edits = [];
    while (edits.length < EDITS)
      edits.push(await replacing("plus_n_Sm", "plus_n_O"), await replacing("plus_n_O", "plus_n_Sm"));
    const isRight = whole.errors === 0 && edits.every(({ errors }, index) => errors > 0 === (index % 2 === 0));
    if (!isRight) throw new Error("The language server gave the wrong diagnostics.");
    return { whole: whole.milliseconds, edits: edits.map(({ milliseconds }) => milliseconds) };
  } finally {
    await editor.quit();
    rmSync(folder, { recursive: true, force: true });
  }
}
