// Sentences that do not end.
import assert from "node:assert/strict";
import { mainScenario, scenario } from "../scenario.js";
import { ALL, BACK, eventually, NEXT, STOP, TO_CURSOR } from "../visitor.js";

const WITH_CLOCK = { hasClock: true };
const LOOP = "Intros f H; Repeat Rewrite H.";
const SCRIPT = `Require Le.
Lemma other : O=O.
Reflexivity. Qed.
Lemma spin : (f:nat->nat->nat)((x,y:nat)(f x y)=(f y x))->(f O (S O))=O.
${LOOP}
Qed.
Check nat.`;

/** Presses keys, and waits until the worker is in the loop. */
async function enterLoop({ strike, sees, page }, keys = ALL) {
  await strike(keys);
  await sees(".sentence-failed", "");
  await eventually(
    () => page.$eval("#progress", (progress) => !progress.hidden && progress.innerText).then(String),
    /^line 5 /,
  );
}

mainScenario(
  "Stop marks the loop at once, and a second press does no harm",
  async (visitor) => {
    const { write, strike, settle, sees, read, script, host } = visitor;
    await write(SCRIPT);
    await enterLoop(visitor);
    const checked = await read(".sentence-checked");
    // The new worker is held up at the first sentence.
    const held = [];
    host.mishap = [/\/Le-/, (_, serve) => held.push(serve)];
    await strike(STOP);
    await sees("#status", "Fetching the module Le…");
    assert.equal(await read(".sentence-failed"), LOOP);
    assert.equal(await read(".sentence-pending"), "");
    assert.match(await read("#messages"), /^Stopped/);
    await strike(STOP);
    await eventually(() => held.length, 1);
    host.mishap = undefined;
    held[0]();
    await settle();
    assert.deepEqual([await read(".sentence-checked"), await read(".sentence-failed")], [checked, LOOP]);
    assert.equal(await script(), SCRIPT);
  },
  WITH_CLOCK,
);

scenario(
  "Next, To cursor and All each run a stopped sentence again",
  async (visitor) => {
    await visitor.write(SCRIPT);
    for (const keys of [ALL, NEXT, TO_CURSOR, ALL]) {
      await enterLoop(visitor, keys);
      await visitor.press(STOP);
      assert.equal(await visitor.read(".sentence-failed"), LOOP);
    }
  },
  WITH_CLOCK,
);

scenario(
  "an edit cancels a loop, and a reload does not start it again",
  async (visitor) => {
    const { write, check, read, script, reload } = visitor;
    await write(SCRIPT);
    await enterLoop(visitor);
    await reload();
    assert.equal(await script(), SCRIPT);
    assert.equal(await read("#status"), "Checked 5 sentences");
    await enterLoop(visitor);
    await check("Lemma spin : True.\nExact I.\nQed.");
    assert.equal(await read("#status"), "Checked to the end");
  },
  WITH_CLOCK,
);

mainScenario(
  "the time limit holds after a click, and a reload does not run the loop again",
  async (visitor) => {
    const { write, click, settle, read, reload, host } = visitor;
    await write(SCRIPT);
    await enterLoop(visitor);
    await click(".cm-line", "other");
    host.skip(21);
    await settle();
    assert.equal(await read("#status"), "Checked to the end, 1 error");
    assert.match(await read("#problems"), /Line 5 Stopped after 20 seconds/);
    await click("#live");
    await settle();
    await reload();
    assert.equal(await read("#status"), "Checked 5 sentences");
  },
  WITH_CLOCK,
);

scenario(
  "a sentence that met the time limit runs again without it, and shows its time",
  async (visitor) => {
    const { write, settle, sees, read, host } = visitor;
    await write(SCRIPT);
    await enterLoop(visitor);
    host.skip(21);
    await settle();
    await enterLoop(visitor);
    host.skip(100);
    await sees("#place", /^line 5 of 7, 1\d[2-9] s/);
    assert.equal(await read(".sentence-failed"), "");
  },
  WITH_CLOCK,
);

scenario(
  "while a sentence runs, the goals are its own or none",
  async (visitor) => {
    const { write, press, read, sees } = visitor;
    await write(SCRIPT);
    await press(NEXT, 2);
    assert.equal(await read(".conclusion"), "O=O");
    await enterLoop(visitor);
    await sees("#goals", "Waiting for line 5…");
    assert.equal(await read("#proof"), "");
    await press(STOP);
    await press(BACK);
    await enterLoop(visitor, NEXT);
    assert.equal(await read("#proof"), "spin · 1 goal");
  },
  WITH_CLOCK,
);
