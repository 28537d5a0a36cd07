// Work that must outlive tabs, reloads, full stores and new versions of the site.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folder, mainScenario, scenario } from "../scenario.js";
import { eventually } from "../visitor.js";

/** The first words of each script in the list, in alphabetical order. */
async function listed({ click, readAll, press }) {
  await click("#scripts");
  const previews = await readAll("#choices .choice span:last-child");
  await press("Escape");
  return previews.sort();
}

async function choose({ click, settle }, text) {
  await click("#scripts");
  await click(".choice", text);
  await settle();
}

const isStored = ({ page }, text) =>
  eventually(() => page.evaluate((wanted) => Object.values(localStorage).some((item) => item.includes(wanted)), text));

async function type(tab, text) {
  await tab.page.bringToFront();
  await tab.write(text);
  await isStored(tab, text);
}

const close = ({ page }) => page.close({ runBeforeUnload: true }).then(() => eventually(() => page.isClosed()));

mainScenario("two tabs keep their own texts, whichever closes first", async (one) => {
  await type(one, "Check shared.");
  for (const [turn, order] of [
    [0, 1],
    [1, 0],
  ].entries()) {
    const first = await one.openTab();
    await type(first, `Check first${turn}.`);
    const second = await one.openTab();
    await type(second, `Check second${turn}.`);
    for (const at of order) await close([first, second][at]);
    await one.page.bringToFront();
    await eventually(async () => (await listed(one)).filter((text) => text.includes(turn)).length, 2);
  }
  assert.deepEqual(await listed(one), ["Check first0.", "Check first1.", "Check second1.", "Check shared."]);
});

mainScenario("an untouched tab overwrites nothing when it closes", async (busy) => {
  await type(busy, "Check old.");
  const idle = await busy.openTab();
  assert.equal(await idle.script(), "Check old.");
  await type(busy, "Check new.");
  await close(busy);
  await close(idle);
  const later = await busy.openTab();
  assert.equal(await later.script(), "Check new.");
  assert.deepEqual(await listed(later), ["Check new."]);
});

scenario("switching copies no script, and only Delete drops one", async (visitor) => {
  const { page, write, click, press, read, questions } = visitor;
  for (const name of ["third", "left", "right"]) {
    await choose(visitor, "New script");
    await write(`Check ${name}.`);
  }
  for (let turn = 0; turn < 9; turn++) {
    const name = turn % 2 === 0 ? "left" : "right";
    await choose(visitor, `Check ${name}`);
    await write(`Check ${name}${turn}.`);
  }
  assert.deepEqual(await listed(visitor), ["Check left8.", "Check right7.", "Check third."]);

  await click("#scripts");
  assert.match(await read("#choices li:first-child"), new RegExp(`Open here.*${new Date().getFullYear()}.*1 line`));
  await press("Tab", 7);
  visitor.agrees = false;
  await press("Enter");
  visitor.agrees = true;
  assert.match(await read("#choices"), /third/);
  await press("Enter");
  assert.equal(questions.length, 2);
  assert.match(await page.evaluate(() => document.activeElement.innerText), /right7/);
  await press("Escape");
  assert.deepEqual(await listed(visitor), ["Check left8.", "Check right7."]);
});

mainScenario(
  "the storage and the links of version 0.1 open whole",
  async ({ openTab, host }) => {
    const stored = JSON.parse(readFileSync(join(folder, "test", "first-format.json"), "utf8"));
    const [latest, own] = [stored.localStorage, stored.sessionStorage].map((items) => JSON.parse(items["bantam.work"]));
    const prepare = async (page) => {
      await page.goto(new URL("/blank", host.address).href);
      await page.evaluate((items) => {
        Object.assign(localStorage, items.localStorage);
        Object.assign(sessionStorage, items.sessionStorage);
      }, stored);
    };
    const old = await openTab({ prepare });
    assert.equal(await old.script(), own.text);
    assert.equal(await old.read("#status"), "Checked 1 sentence");
    const all = [latest, own, ...JSON.parse(stored.localStorage["bantam.shelf"])];
    for (const { text } of all) {
      await choose(old, text.match(/Check \w+|Lemma/)[0]);
      assert.equal(await old.script(), text);
    }
    const linked = await openTab({ address: host.address + stored.link });
    await eventually(linked.script, latest.text);
    assert.equal((await listed(linked)).length, all.length);
  },
  { opensItself: true },
);

mainScenario("a full store is reported, and nothing is dropped to make room", async (visitor) => {
  const { page, write, sees, script, questions } = visitor;
  await type(visitor, "Check kept.");
  await choose(visitor, "New script");
  await page.evaluate(() => {
    for (let size = 2 ** 22; size > 0; size >>= 1) {
      try {
        localStorage.setItem(`ballast${size}`, "x".repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  });
  const text = `Check unkept. (* ${"x ".repeat(200)} *)`;
  await write(text);
  await sees("#unkept", /storage is full/);
  visitor.agrees = false;
  await choose(visitor, "Check kept.");
  assert.match(questions[0], /cannot keep Scratch\.v/);
  assert.equal(await script(), text);
  await page.evaluate(() => {
    for (const key of Object.keys(localStorage)) if (key.startsWith("ballast")) localStorage.removeItem(key);
  });
  assert.equal((await listed(visitor)).length, 2);
  await sees("#unkept", "");
});

scenario(
  "a blocked store is reported, and the page asks before it is left",
  async ({ check, read, sees, reload, questions }) => {
    await sees("#unkept", /does not let the page keep your work/);
    await check("Check O.");
    assert.equal(await read("#status"), "Checked to the end");
    await reload();
    assert.deepEqual(questions, ["Leave?"]);
  },
  {
    prepare: (page) =>
      page.evaluateOnNewDocument(() => {
        const get = () => {
          throw new DOMException("Access is denied.", "SecurityError");
        };
        Object.defineProperties(globalThis, { localStorage: { get }, sessionStorage: { get } });
      }),
  },
);
