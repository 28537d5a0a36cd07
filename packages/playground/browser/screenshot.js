// Takes the picture of the docs from the built site: node packages/playground/browser/screenshot.js docs/playground.png
import { join } from "node:path";
import { BROWSERS } from "./browsers.js";
import { startHost } from "./host.js";
import { ALL, BACK, visit } from "./visitor.js";

const host = await startHost(join(import.meta.dirname, "..", "site"));
const browser = await BROWSERS.chromium();
const visitor = await visit(browser, host.address, { viewport: { width: 1100, height: 660 } });
await visitor.press(ALL);
await visitor.press(BACK, 3);
await visitor.press("Mod+k");
await visitor.page.keyboard.type("double plus");
await visitor.press("Enter");
await visitor.page.waitForSelector("#results .message");
await visitor.press("Mod+k");
await visitor.page.screenshot({ path: process.argv[2] });
await browser.close();
host.close();
