import { describe, expect, test } from "vitest";
import { filesAmong } from "../src/parts/results.ts";
import { publishSite, Rig } from "./rig.ts";

const site = publishSite();
const PROOF = "Lemma l : True /\\ True. (* a. b *) Split. Trivial. Exact I. Qed.";

describe("stepping", () => {
  test("goes a sentence at a time, however fast the keys come", async () => {
    const rig = new Rig(site, PROOF);
    rig.driver.stepForward();
    rig.driver.moveCursor(rig.driver.stepForward());
    expect(await rig.settled()).toBe("checked checked");
    expect(rig.driver.goals?.proof?.goals).toHaveLength(2);
    rig.driver.moveCursor(rig.driver.stepBack());
    expect(await rig.settled()).toBe("checked");
    expect(rig.driver.goals?.proof?.goals).toHaveLength(1);
  });

  test("back and forward again runs nothing twice", async () => {
    const rig = new Rig(site, PROOF);
    await rig.checkAll();
    rig.driver.checkTo(0);
    expect(await rig.settled()).toBe("");
    await rig.checkAll();
    expect(rig.driver.sentences).toHaveLength(5);
    expect(rig.started).toHaveLength(5);
  });

  test("an edit takes back what follows it", async () => {
    const rig = new Rig(site, PROOF);
    await rig.checkAll();
    rig.replace("Trivial", "Exact O");
    expect(await rig.settled()).toBe("checked checked");
    expect(await rig.checkAll()).toBe("checked checked failed skipped unproved");
    expect(rig.started.slice(5)).toEqual(["Exact O.", "Exact I.", "Qed."]);
  });

  test("a blank after a full stop keeps the sentence, and a letter does not", async () => {
    const rig = new Rig(site, "Check Datatypes.");
    await rig.checkAll();
    rig.driver.edit("Check Datatypes.\n", 16);
    expect(await rig.settled()).toBe("failed");
    rig.driver.edit("Check Datatypes.O.\n", 16);
    expect(await rig.settled()).toBe("");
    expect(await rig.checkAll()).toBe("checked");
  });

  test("checking while typing follows each edit to the end", async () => {
    const rig = new Rig(site, PROOF);
    rig.driver.setLive(true);
    rig.replace(" Qed.", "");
    expect(await rig.settled()).toBe("checked checked checked checked");
    expect(rig.problems).toMatch(/not finished/);
  });
});

describe("the library", () => {
  test("is fetched as it is required, and once", async () => {
    const rig = new Rig(site, "Require Plus. Check plus_sym.");
    await rig.settled();
    expect(rig.fetched.splice(0)).not.toContain("Plus");
    expect(await rig.checkAll()).toBe("checked checked");
    expect(rig.fetched.sort()).toEqual(["Le", "Lt", "Plus"]);
  });

  test("is not fetched whole to advise on an unknown name", async () => {
    const rig = new Rig(site, "Check le_n_S. Check nowhere.");
    await rig.settled();
    rig.fetched.length = 0;
    await rig.checkAll();
    expect(rig.problems).toContain('"Require Le."');
    expect(rig.fetched).toEqual(["names", "Le"]);
  });

  test("fails a sentence while it cannot be reached, and is tried again", async () => {
    const rig = new Rig(site, "Check nowhere. Require Le.");
    await rig.settled();
    rig.isOffline = true;
    expect(await rig.checkAll()).toBe("failed failed");
    expect(rig.problems).toMatch(/nowhere was not found[^]*Cannot fetch the module Le: no network/);
    rig.isOffline = false;
    expect(rig.driver.sentences.map(({ accident }) => accident)).toEqual([undefined, "download"]);
    expect(await rig.checkAll()).toBe("failed checked");
  });

  test("is tried again by a step from further down", async () => {
    const rig = new Rig(site, "Require Le. Check le_n_S. Check O.");
    await rig.settled();
    rig.isOffline = true;
    rig.driver.checkTo(14);
    expect(await rig.settled()).toBe("failed failed");
    rig.isOffline = false;
    rig.driver.stepForward();
    expect(await rig.settled()).toBe("checked checked checked");
  });

  test("is fetched again after a start that failed", async () => {
    const rig = new Rig(site, "Check O.");
    rig.isOffline = true;
    await rig.settled();
    expect(rig.driver.activity).toEqual({ kind: "broken", message: expect.stringContaining("no network") });
    rig.isOffline = false;
    rig.driver.stepForward();
    expect(await rig.settled()).toBe("checked");
  });

  test("is all the code that a script can load, and cannot be overwritten", async () => {
    const rig = new Rig(
      site,
      `Write State "code.js". Declare ML Module "/work/code.js". Declare ML Module "constructor".
       Write State "../stdlib/theories/Arith/Le.vo".`,
    );
    expect(await rig.checkAll()).toBe("checked failed failed failed");
    expect(rig.problems).toMatch(/only its own[^]*only its own[^]*files go in \/work/);
    expect(filesAmong(rig.driver.sentences).size).toBe(1);
  });
});

test("a written file lasts as long as the sentence that wrote it", async () => {
  const rig = new Rig(site, 'Check O. Write State "a". Restore State "a".');
  const names = () => [...filesAmong(rig.driver.sentences).keys()];
  expect(await rig.checkAll()).toBe("checked checked checked");
  expect(names()).toEqual(["a.coq"]);
  rig.driver.checkTo(8);
  expect(names()).toEqual([]);
  await rig.checkAll();
  expect(names()).toEqual(["a.coq"]);
  rig.replace('Write State "a"', "Check S");
  expect(await rig.checkAll()).toBe("checked checked failed");
  expect(names()).toEqual([]);
});
