// Takes the picture of the docs from the built site: node packages/playground/browser/screenshot.js docs/playground.png
import { join } from "node:path";
import { startHost } from "./host.js";
import { launchChromium, visit } from "./visitor.js";

const host = await startHost(join(import.meta.dirname, "..", "site"));
const browser = await launchChromium();
const visitor = await visit(browser, host.address, { viewport: { width: 1100, height: 660 } });
await visitor.press("ControlOrMeta+Shift+Enter");
await visitor.press("Alt+ArrowUp", 3);
await visitor.press("ControlOrMeta+K");
await visitor.page.keyboard.type("(double ?)=?");
await visitor.press("Enter");
await visitor.page.waitForSelector("#results .message");
await visitor.press("ControlOrMeta+K");
await visitor.page.screenshot({ path: process.argv[2] });
await browser.close();
host.close();
