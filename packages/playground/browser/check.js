// Drives the site in Chromium. `.ci/checks/playground.sh` builds the site and runs this.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { after, test } from "node:test";
import { findPackages, siblingsOf } from "@bantam/project";
import { startHost } from "./host.js";
import { launchChromium, visit } from "./visitor.js";

const folder = join(import.meta.dirname, "..");
const browser = await launchChromium();
after(() => browser.close());

const BUDGET = 600_000;
const ALL = "ControlOrMeta+Shift+Enter";
const LOOPING =
  "Lemma spin : (f:nat->nat->nat)((x,y:nat)(f x y)=(f y x))->(f O (S O))=O.\nIntros f H; Repeat Rewrite H.\nQed.\nCheck nat.";

function scenario(name, body, options) {
  void test(name, async (context) => {
    const host = await startHost(join(folder, "site"));
    context.after(host.close);
    const visitor = await visit(browser, host.address, options);
    context.after(() => visitor.page.context().close());
    await body({ ...visitor, host, note: (text) => context.diagnostic(text) });
    assert.deepEqual(visitor.faults, []);
  });
}

/** Sets the looping script going, and waits until the worker is in the loop. */
async function startLoop({ page, write, press }) {
  await write(LOOPING);
  await press("Alt+ArrowDown");
  await page.keyboard.press(ALL);
  await page.waitForTimeout(1000);
  assert.equal(await page.innerText("#status"), "Checking…");
}

scenario(
  "the tutorial ends in a proof by Omega, within the budget",
  async ({ page, press, read, readAll, host, note }) => {
    assert.equal(await page.evaluate(() => crossOriginIsolated), false);
    await press("Alt+ArrowDown", 4);
    assert.deepEqual(await readAll(".conclusion"), ["B", "A"]);
    await press("Alt+ArrowUp");
    assert.deepEqual(await readAll(".conclusion"), ["B/\\A"]);
    await press("Alt+ArrowDown", 4);
    assert.equal((await readAll(".sentence-checked")).at(-1), "Qed.");
    const first = host.bytesSent();
    note(`${first} bytes up to the first Qed`);
    assert.ok(first < BUDGET);
    assert.ok(!host.requests.some((path) => /omega|ZArith/i.test(path)));

    await press(ALL);
    assert.equal(await read("#status"), "Checked to the end");
    assert.deepEqual((await readAll(".sentence-checked")).slice(-2), ["Omega.", "Qed."]);
    assert.deepEqual(await readAll(".cm-lintRange"), []);
    note(`${host.bytesSent()} bytes up to the end of the tutorial`);
    assert.ok(host.bytesSent() < BUDGET);
  },
);

scenario("an error is shown at its place, and checking goes on", async ({ check, press, read, readAll }) => {
  await check("(* é 𝔹 *) Lemma a : O=O.\nExact (refl_equal nat zero).\nTrivial.\nQed.\nCheck a.");
  assert.deepEqual(await readAll(".cm-lintRange-error"), ["zero"]);
  assert.equal((await readAll(".sentence-failed")).join(""), "Exact (refl_equal nat zero).");
  assert.deepEqual(await readAll(".sentence-skipped"), ["Trivial."]);
  assert.match(await read("#messages"), /O=O[^]*unproved/);
  await press("F8");
  assert.match(await read("#messages"), /zero was not found/);
});

scenario("hovering over a name shows its type", async ({ page, press, read }) => {
  await press("Alt+ArrowDown", 8);
  await page.hover(".declared:text-is('double')");
  assert.equal(await read(".symbol"), "Top.double : nat->nat");
});

scenario("a loop is stopped, and the text is kept", async (visitor) => {
  const { press, read, readAll, script } = visitor;
  await startLoop(visitor);
  await press("ControlOrMeta+.");
  assert.match(await read("#messages"), /^Stopped/);
  assert.match((await readAll(".sentence-failed")).join(""), /Repeat Rewrite H/);
  assert.equal(await script(), LOOPING);
  await press(ALL);
  assert.match(await read("#messages"), /nat\s+: Set/);
});

scenario("an edit cancels a loop, and a reload does not start it again", async (visitor) => {
  const { page, check, read, script, settle } = visitor;
  await startLoop(visitor);
  await page.reload();
  await settle();
  assert.equal(await script(), LOOPING);
  assert.equal(await read("#status"), "Checked 1 sentence");
  await check("");
  await startLoop(visitor);
  await Promise.all([page.waitForEvent("worker"), check("Lemma spin : True.\nExact I.\nQed.")]);
  assert.equal(await read("#status"), "Checked to the end");
});

scenario("DeepNumeral is checked", async ({ check, read, readAll, note }) => {
  const start = performance.now();
  await check(readFileSync(join(folder, "../../bench/v7/DeepNumeral.v"), "utf8"));
  note(`${Math.round(performance.now() - start)} ms`);
  assert.equal(await read("#status"), "Checked to the end");
  assert.deepEqual(await readAll(".cm-lintRange"), []);
});

scenario(
  "plugins that stand on each other load, and a written file can be downloaded",
  async ({ page, check, read }) => {
    await check(
      'Require Reals.\nRequire Fourier.\nGoal (x:R)``x<1`` -> ``x*(1+1)<2``.\nIntros; Fourier.\nSave.\nExtraction "sum" plus.',
    );
    assert.equal(await read("#status"), "Checked to the end");
    const [download] = await Promise.all([page.waitForEvent("download"), page.click("text=Download sum.ml >> nth=0")]);
    assert.match(readFileSync(await download.path(), "utf8"), /let rec plus/);
  },
);

scenario("every plugin of the workspace loads", async ({ check, read }) => {
  const names = findPackages(siblingsOf(folder)).flatMap(({ plugins }) => plugins);
  await check(names.map((name) => `Declare ML Module "${name}".`).join("\n"));
  assert.equal(await read("#status"), "Checked to the end");
});

scenario("a download that failed is tried again", async ({ check, press, read, host }) => {
  host.withheld = /tactic-omega/;
  await check("Require Omega.");
  assert.match(await read("#messages"), /Cannot fetch the plugin omega/);
  host.withheld = undefined;
  await press("Alt+ArrowUp");
  await press("Alt+ArrowDown");
  assert.equal(await read("#status"), "Checked to the end");
});

scenario("a link carries the script as text, and loads no code", async ({ page, write, host }) => {
  const text = `(* <img src="${host.address}picture"> é *)\nDeclare ML Module "${host.address}plugin.js".\nLoad "${host.address}more".`;
  await write(text);
  await page.click("#share");
  await page.waitForSelector("#link-dialog[open]");
  const link = await page.inputValue("#link");
  const other = await visit(browser, link);
  await other.page.waitForURL(host.address);
  await other.settle();
  assert.equal(await other.script(), text);
  assert.equal(await other.read("#status"), "Ready");
  await other.press(ALL);
  assert.match(await other.read("#problems"), /loads only its own/);
  assert.match(await other.read("#messages"), /Can't find file/);
  assert.ok(!host.requests.some((path) => /picture|plugin|more/.test(path)));
  await other.page.goto(link.slice(0, -9));
  await other.page.waitForSelector("text=The link is damaged");
  assert.equal(await other.script(), text);
  await other.page.context().close();
});

scenario(
  "files are opened and saved, and earlier work is kept",
  async ({ page, write, press, script, settle, read }) => {
    // Playwright needs a moment before it catches file dialogs, so it is asked first.
    const choosing = page.waitForEvent("filechooser");
    await write("Check O.");
    await settle();
    await page.keyboard.press("ControlOrMeta+O");
    const chooser = await choosing;
    await chooser.setFiles({
      name: "Old.v",
      mimeType: "text/plain",
      buffer: Buffer.from("(* é *)\r\nCheck S.", "latin1"),
    });
    await page.waitForSelector("text=is kept under Scripts");
    await press(ALL);
    await page.reload();
    await settle();
    assert.match(await read("#messages"), /nat->nat/);
    const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("ControlOrMeta+S")]);
    assert.equal(download.suggestedFilename(), "Old.v");
    assert.equal(readFileSync(await download.path(), "utf8"), "(* é *)\nCheck S.");
    await page.click("#scripts");
    await page.click(".choice:has-text('Check O.')");
    assert.equal(await script(), "Check O.");
  },
);

scenario("the keyboard reaches everything", async ({ page, press, read, readAll, write, settle }) => {
  await press("ControlOrMeta+F");
  await page.keyboard.type("and_swap");
  await press("Enter");
  assert.deepEqual(await readAll(".cm-searchMatch"), ["and_swap"]);
  await press("Escape");
  await press("ControlOrMeta+K");
  await page.keyboard.type("?=(plus ? (S ?))");
  await press("Enter");
  await page.waitForSelector("#results :text('plus_n_Sm')");
  await press("Tab", 2);
  await press("Space");
  assert.ok(await page.isChecked("#live"));
  await press("ControlOrMeta+K", 2);
  await write("Check refl_equ");
  await page.keyboard.press("Control+Space");
  await page.locator(".cm-completionLabel", { hasText: /^refl_equal$/ }).click();
  await page.keyboard.type(".");
  await settle();
  assert.match(await read("#messages"), /x=x/);
  await page.keyboard.press("Shift+Tab");
  assert.equal(await page.evaluate(() => document.activeElement.id), "stop");
});

scenario(
  "a narrow, dark screen holds the script, the buttons and the goals",
  async ({ page, settle }) => {
    for (let count = 0; count < 3; count++) await page.tap("#next");
    await settle();
    for (const selector of ["#help", "#editor", "#stop", ".conclusion", "#live"]) {
      const { x, y, width, height } = await page.locator(selector).boundingBox();
      assert.ok(x >= 0 && y >= 0 && x + width <= 360 && y + height <= 700, selector);
    }
    const paper = await page.evaluate(() => getComputedStyle(document.getElementById("editor")).backgroundColor);
    assert.ok(paper.match(/\d+/g).every((channel) => channel < 64));
  },
  { viewport: { width: 360, height: 700 }, colorScheme: "dark", hasTouch: true, isMobile: true },
);

void test("serve.js serves the site on the loopback address", async (context) => {
  const server = spawn(process.execPath, [join(folder, "serve.js")], { stdio: ["ignore", "pipe", "inherit"] });
  context.after(() => server.kill() && once(server, "exit"));
  let address;
  for await (const line of createInterface(server.stdout)) if ((address = /http:\S+/.exec(line)?.[0])) break;
  assert.equal(new URL(address).hostname, "127.0.0.1");
  const visitor = await visit(browser, address);
  await visitor.press("Alt+ArrowDown");
  assert.equal(await visitor.read("#status"), "Checked 1 sentence");
});
