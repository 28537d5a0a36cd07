// Other ways to put Bantam in a browser.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { BROWSERS } from "../browsers.js";
import { startHost } from "../host.js";
import { folder, newProfile } from "../scenario.js";
import { NEXT, visit } from "../visitor.js";

void test("the page that the manual describes checks a proof in each browser", async (context) => {
  const project = mkdtempSync(join(tmpdir(), "bantam-page-"));
  context.after(() => rmSync(project, { recursive: true }));
  mkdirSync(join(project, "node_modules"));
  symlinkSync(join(folder, ".."), join(project, "node_modules", "@bantam"));
  symlinkSync(realpathSync(join(folder, "node_modules", "esbuild")), join(project, "node_modules", "esbuild"));
  const manual = readFileSync(join(folder, "../../docs/browsers.md"), "utf8");
  for (const [, code, name] of manual.matchAll(/^```js\n(\/\/ (\S+)\n.*?)^```/gms))
    writeFileSync(join(project, name), code);
  execFileSync(process.execPath, ["build.mjs"], { cwd: project });
  const host = await startHost(join(project, "site"));
  context.after(host.close);
  for (const browser of Object.keys(BROWSERS)) {
    const visitor = await visit(await newProfile(context, browser), host.address, { waits: false });
    await visitor.sees("body", "(le O (S n))");
    assert.deepEqual(visitor.faults, []);
  }
});

void test("serve.js serves the site on the loopback address", async (context) => {
  const server = spawn(process.execPath, [join(folder, "serve.js")], { stdio: ["ignore", "pipe", "inherit"] });
  context.after(() => server.kill() && once(server, "exit"));
  let address;
  for await (const line of createInterface(server.stdout)) if ((address = /http:\S+/.exec(line)?.[0])) break;
  assert.equal(new URL(address).hostname, "127.0.0.1");
  const visitor = await visit(await newProfile(context), address);
  await visitor.press(NEXT);
  assert.equal(await visitor.read("#status"), "Checked 1 sentence");
});
