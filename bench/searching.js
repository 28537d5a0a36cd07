// Times, through `pet`, the steps of a small proof by induction, each followed by a request for its goals.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { startPet } from "../packages/language-server/test/pet-client.js";

export const SEARCHING_TARGET = 3000;
const ROUNDS = 3000;
const STATEMENT = "Lemma successor_right : forall n m : nat, S (n + m) = n + S m. Admitted.\n";
const STEPS = ["intros n m.", "induction n.", "reflexivity.", "simpl.", "rewrite IHn.", "reflexivity."];

/** Steps a second. The client waits for each answer, and no step is answered from memory. */
export async function measureSearching() {
  const folder = mkdtempSync(join(tmpdir(), "bantam-searching-"));
  const file = join(folder, "Search.v");
  writeFileSync(file, STATEMENT);
  const pet = startPet();
  try {
    const first = await pet.ask("start", { uri: pathToFileURL(file).href, thm: "successor_right" });
    const start = performance.now();
    for (let round = 0; round < ROUNDS; round++) {
      let state = first;
      for (const step of STEPS) {
        state = await pet.run(state, step, { memo: false });
        await pet.goals(state);
      }
      if (!state.proof_finished) throw new Error("pet did not finish the proof.");
    }
    return (1000 * ROUNDS * STEPS.length) / (performance.now() - start);
  } finally {
    pet.quit();
    rmSync(folder, { recursive: true });
  }
}
