import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";

const PATIENCE = 90_000;
const MOD = process.platform === "darwin" ? "Meta" : "Control";

export const [NEXT, BACK, TO_CURSOR, ALL, STOP] = [
  "Alt+ArrowDown",
  "Alt+ArrowUp",
  "Mod+Enter",
  "Mod+Shift+Enter",
  "Mod+.",
];

/** Waits until `look` gives what is expected: a text that matches a pattern, or an equal value. */
export async function eventually(look, expected = true) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    const seen = await look();
    try {
      return expected instanceof RegExp ? assert.match(seen, expected) : assert.deepEqual(seen, expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
    await sleep(30);
  }
}

/** Someone at a new tab of a browser's profile. `prepare` is given the tab before it goes to the address. */
export async function visit(profile, address, { viewport = { width: 1280, height: 800 }, prepare, waits = true } = {}) {
  const page = await profile.newPage();
  page.setDefaultTimeout(PATIENCE);
  await page.setViewport(viewport);
  const readAll = (selector) => page.$$eval(selector, (found) => found.map((each) => each.innerText));
  const visitor = {
    page,
    faults: [],
    /** The questions that the page asked, and what the next is answered. */
    questions: [],
    agrees: true,
    readAll,
    read: async (selector) => (await readAll(selector)).join(""),
    sees: (selector, expected) => eventually(() => visitor.read(selector), expected),
    /** The page draws at the next frame. */
    async settle() {
      await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
      await page.waitForSelector("body:not([data-state=busy])");
    },
    /** Presses keys, and does not wait for the checker. */
    async strike(keys) {
      const held = keys.replace("Mod", MOD).split("+");
      const last = held.pop();
      for (const key of held) await page.keyboard.down(key);
      await page.keyboard.press(last);
      for (const key of held) await page.keyboard.up(key);
    },
    async press(keys, times = 1) {
      for (let count = 0; count < times; count++) await visitor.strike(keys);
      await visitor.settle();
    },
    /** Replaces the script, by pasting. */
    async write(text) {
      await page.focus(".cm-content");
      await visitor.strike("Mod+a");
      await page.$eval(
        ".cm-content",
        (editor, pasted) => {
          const clipboardData = { getData: (type) => (type === "text/plain" ? pasted : "") };
          editor.dispatchEvent(
            Object.assign(new Event("paste", { bubbles: true, cancelable: true }), { clipboardData }),
          );
        },
        text,
      );
    },
    async check(text) {
      await visitor.write(text);
      await visitor.press(ALL);
    },
    /** The lines in sight. */
    script: () => page.$$eval(".cm-line", (lines) => lines.map((line) => line.textContent).join("\n")),
    click: (selector, text) => page.locator(text ? `${selector}::-p-text(${text})` : selector).click(),
    async reload() {
      await page.reload();
      await visitor.settle();
    },
    /** The name and the text of the file that an action hands to the browser. */
    async download(action) {
      await page.evaluate(() => {
        URL.createObjectURL = (blob) => ((globalThis.offered = blob), "#");
        HTMLAnchorElement.prototype.click = function () {
          globalThis.downloaded = offered.text().then((text) => ({ name: this.download, text }));
        };
      });
      await action();
      return page.evaluate(() => downloaded);
    },
    save: () => visitor.download(() => visitor.click("#save")),
  };
  page.on("pageerror", (error) => visitor.faults.push(error.stack ?? error.message));
  page.on("dialog", (dialog) => {
    visitor.questions.push(dialog.type() === "beforeunload" ? "Leave?" : dialog.message());
    void (visitor.agrees ? dialog.accept() : dialog.dismiss()).catch(() => {});
  });
  await prepare?.(page);
  await page.goto(address, { waitUntil: "domcontentloaded" });
  if (waits) await visitor.settle();
  return visitor;
}
