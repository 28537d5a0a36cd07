// How text comes in and goes out.
import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { mainScenario, scenario } from "../scenario.js";
import { ALL, BACK, eventually, NEXT } from "../visitor.js";

const LATIN = Buffer.from("(* é *)\r\nCheck S.", "latin1");

scenario(
  "a file is opened and saved, and earlier work is kept",
  async ({ page, write, press, strike, script, reload, read, sees, click, context }) => {
    const disk = mkdtempSync(join(tmpdir(), "bantam-files-"));
    context.after(() => rmSync(disk, { recursive: true }));
    writeFileSync(join(disk, "old-notes.v"), LATIN);
    const choosing = page.waitForFileChooser();
    await write("Check O.");
    await press("Mod+o");
    await (await choosing).accept([join(disk, "old-notes.v")]);
    await sees("#notice", /is kept under Scripts/);
    await press(ALL);
    await reload();
    assert.match(await read("#messages"), /nat->nat/);

    const protocol = await page.browser().target().createCDPSession();
    const browserContextId = page.browserContext().id;
    await protocol.send("Browser.setDownloadBehavior", { behavior: "allow", downloadPath: disk, browserContextId });
    await strike("Mod+s");
    await eventually(() => readdirSync(disk).sort(), ["old-notes.v", "old_notes.v"]);
    assert.equal(readFileSync(join(disk, "old_notes.v"), "utf8"), "(* é *)\nCheck S.");
    await click("#scripts");
    await click(".choice", "Check O.");
    assert.equal(await script(), "Check O.");
  },
);

scenario("a script is saved only under a name that coqc accepts", async ({ page, save, press }) => {
  await page.locator("#name").fill("1st try-2");
  await press("Tab");
  assert.equal(await page.$eval("#name", ({ value }) => value), "_1st_try_2.v");
  assert.equal((await save()).name, "_1st_try_2.v");
});

mainScenario("a dropped file is read as Open reads it", async ({ page, script }) => {
  const drop = (editor, bytes) => {
    const dataTransfer = { types: ["Files"], files: [new File([new Uint8Array(bytes)], "Dropped.v")] };
    editor.dispatchEvent(Object.assign(new Event("drop", { bubbles: true, cancelable: true }), { dataTransfer }));
  };
  await page.$eval(".cm-content", drop, [...LATIN]);
  await eventually(script, "(* é *)\nCheck S.");
});

mainScenario("several lines in one input leave a long script whole", async ({ page, write, press, save }) => {
  const lines = Array.from({ length: 1500 }, (_, at) => `Definition d${at} := O.`);
  const inserted = "Check a.\nCheck b.\n\nCheck c.\n";
  const inputs = [
    () => page.evaluate((text) => document.execCommand("insertText", false, text), inserted),
    // WebDriver BiDi has no command for it.
    ...((await page.browser().version()).includes("Chrome") ? [() => page.keyboard.sendCharacter(inserted)] : []),
  ];
  for (const input of inputs) {
    await write(lines.join("\n"));
    await press("Mod+End");
    await press("ArrowUp", 2);
    await press("Home");
    await input();
    assert.equal((await save()).text, lines.with(-3, inserted + lines.at(-3)).join("\n"));
  }
});

mainScenario(
  "a written file is offered as long as its sentence stands",
  async ({ check, press, readAll, click, download, settle }) => {
    const offered = () => readAll("#files button");
    await check('Extraction "sum" plus.');
    assert.match((await download(() => click("#files button", "sum.ml"))).text, /let rec plus/);
    await press(BACK);
    assert.deepEqual(await offered(), []);
    await press(NEXT);
    assert.ok((await offered()).includes("Download sum.ml"));
    await check('Extraction "sum" nothing.');
    assert.deepEqual(await offered(), []);
    await check('Extraction "sum" mult.');
    assert.match((await download(() => click("#files button", "sum.ml"))).text, /let rec mult/);
    await click("#scripts");
    await click(".choice", "New script");
    await settle();
    assert.deepEqual(await offered(), []);
  },
);

scenario(
  "a link carries the script as text, and loads no code",
  async ({ page, write, press, click, host, openTab }) => {
    const text = `(* <img src="${host.address}picture"> é *)\nDeclare ML Module "${host.address}plugin.js".\nLoad "${host.address}more".`;
    await write(text);
    await click("#share");
    await page.waitForSelector("#link-dialog[open]");
    const link = await page.$eval("#link", ({ value }) => value);
    await press("Escape");
    await write("Check O.");
    const other = await openTab({ address: link });
    await eventually(other.script, text);
    await eventually(() => other.page.evaluate(() => location.href), host.address);
    await other.sees("#status", "Ready");
    await other.press(ALL);
    assert.match(await other.read("#problems"), /loads only its own/);
    assert.match(await other.read("#messages"), /Can't find file/);
    assert.ok(!host.requests.some((path) => /picture|plugin|more/.test(path)));
    await other.page.goto(link.slice(0, -9));
    await other.sees("#notice", /The link is damaged/);
    assert.equal(await other.script(), text);
  },
);
