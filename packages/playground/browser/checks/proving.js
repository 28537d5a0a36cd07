import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { findPackages, siblingsOf } from "@bantam/project";
import { folder, mainScenario, scenario } from "../scenario.js";
import { ALL, BACK, eventually, NEXT } from "../visitor.js";

/** In bytes: up to the first `Qed` of the tutorial in V7, and up to its end. */
const [FIRST_BUDGET, WHOLE_BUDGET] = [460_000, 650_000];
/** In bytes: up to the first `Qed` in today's syntax. */
const TODAYS_BUDGET = 700_000;

mainScenario(
  "the tutorial ends in a proof by lia, within the budget",
  async ({ page, press, read, readAll, host, context }) => {
    assert.equal(await page.evaluate(() => crossOriginIsolated), false);
    await press(NEXT, 4);
    assert.deepEqual(await readAll(".conclusion"), ["B", "A"]);
    await press(NEXT);
    assert.deepEqual(await readAll(".conclusion"), ["B"]);
    await press(NEXT, 4);
    assert.equal((await readAll(".sentence-checked")).at(-1), "Qed.");
    context.diagnostic(`${host.bytesSent()} bytes up to the first Qed`);
    assert.ok(host.bytesSent() < TODAYS_BUDGET);
    assert.ok(!host.requests.some((path) => /omega|Lia/i.test(path)));

    await press(ALL);
    assert.equal(await read("#status"), "Checked to the end");
    assert.deepEqual((await readAll(".sentence-checked")).slice(-2), ["lia.", "Qed."]);
    context.diagnostic(`${host.bytesSent()} bytes up to the end of the tutorial`);
  },
);

scenario("a script is checked anew when its syntax changes", async ({ check, read, readAll }) => {
  await check("Check plus.\nGoal O=O. Reflexivity.");
  assert.equal(await read(".sentence-failed"), "");
  await check("Check plus.\nGoal 1 + 1 = 2. simpl.");
  assert.deepEqual([await read(".sentence-failed"), await readAll(".conclusion")], ["", ["2 = 2"]]);
});

mainScenario(
  "the tutorial of Coq 7.2 ends in a proof by Omega, within the budget",
  async ({ openTab, host, context }) => {
    const text = readFileSync(join(folder, "static/TutorialV7.v"), "utf8");
    const link = `${host.address}#name=Old.v&script=${deflateSync(text).toString("base64url")}`;
    const { press, read, readAll, sees } = await openTab({ address: link });
    await sees(".cm-content", /Coq 7\.2/);
    await press(NEXT, 4);
    assert.deepEqual(await readAll(".conclusion"), ["B", "A"]);
    await press(BACK);
    assert.deepEqual(await readAll(".conclusion"), ["B/\\A"]);
    await press(NEXT, 4);
    assert.equal((await readAll(".sentence-checked")).at(-1), "Qed.");
    context.diagnostic(`${host.bytesSent()} bytes up to the first Qed`);
    assert.ok(host.bytesSent() < FIRST_BUDGET);
    assert.ok(!host.requests.some((path) => /omega|ZArith/i.test(path)));

    await press(ALL);
    assert.equal(await read("#status"), "Checked to the end");
    assert.deepEqual((await readAll(".sentence-checked")).slice(-2), ["Omega.", "Qed."]);
    assert.deepEqual(await readAll(".cm-lintRange"), []);
    context.diagnostic(`${host.bytesSent()} bytes up to the end of the tutorial`);
    assert.ok(host.bytesSent() < WHOLE_BUDGET);
  },
  { opensItself: true },
);

scenario("an error is shown at its place, and checking goes on", async ({ check, press, read, readAll }) => {
  await check("(* é 𝔹 *) Lemma a : O=O.\nExact (refl_equal nat zero).\nTrivial.\nQed.\nCheck a.");
  assert.deepEqual(await readAll(".cm-lintRange-error"), ["zero"]);
  assert.equal(await read(".sentence-failed"), "Exact (refl_equal nat zero).");
  assert.deepEqual(await readAll(".sentence-skipped"), ["Trivial."]);
  assert.match(await read("#messages"), /O=O[^]*unproved/);
  await press("F8");
  assert.match(await read("#messages"), /zero was not found/);
});

scenario("hovering over a name shows its type", async ({ page, press, sees }) => {
  await press(NEXT, 10);
  await page.hover(".declared::-p-text(double)");
  await sees(".symbol", "Top.double : nat -> nat");
});

scenario(
  "DeepNumeral is checked",
  async ({ check, read, readAll }) => {
    await check(readFileSync(join(folder, "../../bench/v7/DeepNumeral.v"), "utf8"));
    assert.equal(await read("#status"), "Checked to the end");
    assert.deepEqual(await readAll(".cm-lintRange"), []);
  },
  { hasClock: true },
);

scenario(
  "every plugin of the workspace loads, also those that stand on each other",
  async ({ check, read }) => {
    await check("Require Reals.\nRequire Fourier.\nGoal (x:R)``x<1`` -> ``x*(1+1)<2``.\nIntros; Fourier.\nSave.");
    assert.equal(await read("#status"), "Checked to the end");
    const names = findPackages(siblingsOf(folder)).flatMap(({ plugins }) => plugins);
    await check(names.map((name) => `Declare ML Module "${name}".`).join("\n"));
    assert.equal(await read("#status"), "Checked to the end");
  },
  { hasClock: true },
);

scenario("the keyboard reaches everything", async ({ page, press, sees, readAll, write, click }) => {
  await press("Mod+f");
  await page.keyboard.type("and_swap");
  await press("Enter");
  assert.deepEqual(await readAll(".cm-searchMatch"), ["and_swap"]);
  await press("Escape");
  await press("Mod+k");
  await page.keyboard.type("_ = _ + S _");
  await press("Enter");
  await sees("#results", /plus_n_Sm/);
  await press("Tab", 2);
  await press("Space");
  await eventually(() => page.$eval("#live", (box) => box.checked));
  await press("Mod+k", 2);
  await write("Check refl_equ");
  await press("Control+Space");
  await click(".cm-completionLabel", "refl_equal");
  await page.keyboard.type(".");
  await sees("#messages", /x=x/);
  await press("Shift+Tab");
  assert.equal(await page.evaluate(() => document.activeElement.id), "stop");
});

scenario(
  "a narrow, dark screen holds the script, the buttons and the goals",
  async ({ page, settle }) => {
    for (let count = 0; count < 3; count++) await page.tap("#next");
    await settle();
    for (const selector of ["#help", "#editor", "#stop", ".conclusion", "#live"]) {
      const { x, y, width, height } = await (await page.$(selector)).boundingBox();
      assert.ok(x >= 0 && y >= 0 && x + width <= 360 && y + height <= 700, selector);
    }
    const paper = await page.evaluate(() => getComputedStyle(document.getElementById("editor")).backgroundColor);
    assert.ok(paper.match(/\d+/g).every((channel) => channel < 64));
  },
  {
    viewport: { width: 360, height: 700, hasTouch: true, isMobile: true },
    prepare: (page) => page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]),
  },
);
