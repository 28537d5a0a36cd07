import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

export function launchChromium() {
  const found = process.env.PATH.split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? found.find((path) => existsSync(path));
  if (!executablePath) throw new Error("There is no chromium on PATH. Install it, or set CHROMIUM.");
  const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
  return chromium.launch({ executablePath, args });
}

/** Someone at the page, with an empty cache and empty storage. */
export async function visit(browser, address, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, ...options });
  context.setDefaultTimeout(60_000);
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  const frame = () => page.evaluate(() => new Promise(requestAnimationFrame));
  const visitor = {
    page,
    faults,
    async settle() {
      await frame();
      await page.waitForSelector("body:not([data-state=busy])");
    },
    async press(keys, times = 1) {
      for (let count = 0; count < times; count++) await page.keyboard.press(keys);
      await visitor.settle();
    },
    async write(text) {
      await page.keyboard.press("ControlOrMeta+A");
      await page.keyboard.insertText(text);
    },
    async check(text) {
      await visitor.write(text);
      await visitor.press("ControlOrMeta+Shift+Enter");
    },
    read: (selector) => page.innerText(selector),
    readAll: (selector) => page.locator(selector).allInnerTexts(),
    script: async () => (await page.locator(".cm-line").allTextContents()).join("\n"),
  };
  await page.goto(address);
  await visitor.settle();
  return visitor;
}
