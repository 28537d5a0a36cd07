import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { BROWSERS } from "./browsers.js";
import { startHost } from "./host.js";
import { visit } from "./visitor.js";

export const folder = join(import.meta.dirname, "..");

const started = new Map();
after(() => Promise.all([...started.values()].map(async (browser) => (await browser).close())));

/** A profile with an empty cache and empty storage, which lasts as long as a test. */
export async function newProfile(context, browser = "chromium") {
  if (!started.has(browser)) started.set(browser, BROWSERS[browser]());
  const profile = await (await started.get(browser)).createBrowserContext();
  context.after(() => profile.close());
  return profile;
}

function scenarioIn(browser, name, body, options = {}) {
  void test(`${browser}: ${name}`, async (context) => {
    const profile = await newProfile(context, browser);
    const host = await startHost(join(folder, "site"), options);
    context.after(host.close);
    const tabs = [];
    const openTab = async (more = {}) => {
      tabs.push(await visit(profile, more.address ?? host.address, { ...options, ...more }));
      return tabs.at(-1);
    };
    const setting = { host, openTab, context };
    await body(options.opensItself ? setting : Object.assign(await openTab(), setting));
    assert.deepEqual(
      tabs.flatMap(({ faults }) => faults),
      [],
    );
  });
}

/** A test in Chromium. `body` gets a visitor of the site, with its `host` and a way to `openTab`. */
export const scenario = (...args) => scenarioIn("chromium", ...args);

/** The same in each browser. */
export function mainScenario(...args) {
  for (const browser of Object.keys(BROWSERS)) scenarioIn(browser, ...args);
}
