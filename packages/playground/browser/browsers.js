import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { launch } from "puppeteer-core";

function find(setting, ...names) {
  const places = names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));
  const found = process.env[setting] ?? places.find((path) => existsSync(path));
  if (!found) throw new Error(`There is no ${names[0]} on PATH. Install it, or set ${setting}.`);
  return found;
}

const PATIENCE = { timeout: 120_000 };

/** Functions that start each browser. Firefox is driven through WebDriver BiDi. */
export const BROWSERS = {
  chromium: () =>
    launch({
      ...PATIENCE,
      executablePath: find("CHROMIUM", "chromium"),
      args: [
        ...["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
        ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
      ],
    }),
  firefox: () => launch({ ...PATIENCE, browser: "firefox", executablePath: find("FIREFOX", "firefox-esr", "firefox") }),
};
