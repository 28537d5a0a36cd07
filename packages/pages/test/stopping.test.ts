import { describe, expect, test } from "vitest";
import { publishSite, Rig } from "./rig.ts";

const site = publishSite();
const PROOF = "Lemma l : True /\\ True. Split. Trivial. Exact I. Qed.";
const statuses = (rig: Rig) => rig.driver.sentences.map(({ status }) => status).join(" ");

describe("a sentence that does not end", () => {
  test("fails as soon as it is stopped, and more presses change nothing", async () => {
    const rig = new Rig(site, PROOF);
    await rig.hangAt("Trivial.");
    rig.driver.stop();
    expect(statuses(rig)).toBe("checked checked failed");
    rig.driver.stop();
    rig.onStart = () => void rig.driver.stop();
    expect(await rig.settled()).toBe("checked checked failed");
    expect(rig.driver.safeTo).toBe(PROOF.indexOf("Trivial"));
    expect(rig.workerCount).toBe(2);
  });

  test.each([
    ["Next", (rig: Rig) => rig.driver.stepForward(), "checked checked checked"],
    ["To cursor", (rig: Rig) => rig.driver.runTo(PROOF.indexOf("vial")), "checked checked checked"],
    ["All", (rig: Rig) => rig.driver.runTo(PROOF.length), "checked checked checked checked checked"],
  ])("is tried again by %s, even before the new worker has caught up", async (_, retry, expected) => {
    for (const waits of [false, true]) {
      const rig = new Rig(site, PROOF);
      await rig.hangAt("Trivial.");
      rig.driver.stop();
      if (waits) await rig.settled();
      retry(rig);
      expect(await rig.settled()).toBe(expected);
    }
  });

  test("is passed over while typing", async () => {
    const rig = new Rig(site, PROOF);
    await rig.hangAt("Trivial.");
    rig.driver.stop();
    rig.driver.setLive(true);
    expect(await rig.settled()).toBe("checked checked failed skipped unproved");
  });

  test.each([
    ["an edit", (rig: Rig) => rig.replace("Trivial", "Auto")],
    ["a step back", (rig: Rig) => rig.driver.checkTo(PROOF.indexOf("Trivial"))],
  ])("is cancelled by %s", async (_, cancel) => {
    const rig = new Rig(site, PROOF);
    await rig.hangAt("Trivial.");
    cancel(rig);
    expect(await rig.settled()).toBe("checked checked");
  });

  test("shows its own goals or none", async () => {
    const rig = new Rig(site, `Goal O=O. Reflexivity. Save a. ${PROOF}`);
    rig.driver.moveCursor(rig.driver.stepForward());
    await rig.settled();
    expect(rig.driver.goals?.proof?.goals[0].conclusion).toBe("O=O");
    rig.driver.moveCursor(rig.driver.text.length);
    await rig.hangAt("Trivial.");
    expect(rig.driver.goals).toBeUndefined();
    rig.driver.stop();
    await rig.settled();
    expect(rig.driver.goals?.proof?.goals).toHaveLength(2);
  });
});

describe("the time limit", () => {
  const SLOW = "Do 3000 (Cut True; [Intros _ | Exact I]).";
  const runsOfSlow = (rig: Rig) => rig.started.filter((sentence) => sentence === SLOW).length;

  /** Time passes only while the slow sentence runs. */
  function slowRig(rest = ""): Rig {
    const rig = new Rig(site, `Goal True. ${SLOW}${rest}`);
    let [time, calls] = [0, 0];
    rig.onStart = () => (calls = 0);
    rig.now = () => (rig.started.at(-1) === SLOW && ++calls === 2 ? (time += 30_000) : time);
    return rig;
  }

  test("is met once, and lifted when the sentence is run again", async () => {
    const rig = slowRig();
    expect(await rig.checkAll()).toBe("checked failed");
    expect(rig.problems).toMatch(/Stopped after 20 seconds/);
    expect(rig.driver.safeTo).toBe("Goal True. ".length);
    expect(await rig.checkAll()).toBe("checked checked");
    expect(rig.driver.safeTo).toBe("Goal True. ".length);
  });

  test("is not lifted by a move of the cursor", async () => {
    const rig = slowRig();
    const { onStart } = rig;
    rig.onStart = (sentence) => {
      onStart(sentence);
      if (sentence === SLOW) {
        rig.driver.moveCursor(3);
        void rig.driver.ask({ kind: "symbol", offset: 6 });
      }
    };
    expect(await rig.checkAll()).toBe("checked failed");
    expect(runsOfSlow(rig)).toBe(1);
  });

  test("is not met again by checking further down, or by a new worker", async () => {
    const rig = slowRig(" Exact I. Save a. Check O.");
    expect(await rig.checkAll()).toBe("checked failed skipped unproved checked");
    rig.replace("Check O", "Check S");
    await rig.hangAt("Check S.");
    expect(runsOfSlow(rig)).toBe(1);
    rig.now = () => 0;
    rig.driver.stop();
    expect(await rig.settled()).toBe("checked failed skipped unproved failed");
  });
});
