// A network that fails.
import assert from "node:assert/strict";
import { MISHAPS } from "../host.js";
import { mainScenario, scenario } from "../scenario.js";
import { ALL, eventually, NEXT, STOP, TO_CURSOR } from "../visitor.js";

const isRequested = (host, pattern) => eventually(() => host.requests.some((path) => pattern.test(path)));

mainScenario("Next, To cursor and All each try a failed download again", async ({ check, press, read, host }) => {
  for (const [keys, module] of [
    [NEXT, "Le"],
    [TO_CURSOR, "Bool"],
    [ALL, "Wf_nat"],
  ]) {
    host.mishap = [new RegExp(`/${module}-`), MISHAPS.missing];
    await check(`Require ${module}.\nCheck O.`);
    assert.match(await read("#problems"), new RegExp(`Cannot fetch the module ${module}: the server answered 404`));
    host.recover();
    await press(keys);
    assert.equal(await read("#status"), "Checked to the end");
  }
});

mainScenario("a plugin that failed to come is tried again", async ({ check, press, read, host }) => {
  for (const [files, mishap, script] of [
    [/tactic-omega-/, MISHAPS.missing, "Require Omega."],
    [/extraction-/, MISHAPS.signIn, "Extraction plus."],
  ]) {
    host.mishap = [files, mishap];
    await check(script);
    assert.match(await read("#messages"), /Cannot fetch the plugin/);
    host.recover();
    await press(ALL);
    assert.equal(await read("#status"), "Checked to the end");
  }
});

mainScenario("a sign-in page is not taken for a module, nor kept", async ({ check, press, read, host }) => {
  host.mishap = [/\/Le-/, MISHAPS.signIn];
  await check("Require Le.");
  assert.match(await read("#messages"), /Cannot fetch the module Le: a web page came in its place/);
  host.recover();
  await press(ALL);
  assert.equal(await read("#status"), "Checked to the end");
});

scenario(
  "a download that stalls times out, and can be stopped",
  async ({ write, strike, press, sees, read, host }) => {
    for (const [files, mishap, script] of [
      [/\/Le-/, MISHAPS.stall, "Require Le."],
      [/\/Bool-/, MISHAPS.stallHalfway, "Require Bool."],
      [/\/extraction-/, MISHAPS.stall, "Extraction plus."],
    ]) {
      host.mishap = [files, mishap];
      await write(script);
      await strike(ALL);
      await isRequested(host, files);
      host.skip(31);
      await sees("#messages", /Cannot fetch .*: nothing came for 30 seconds/);
      host.recover();
      await press(ALL);
      assert.equal(await read("#status"), "Checked to the end");
    }
    host.mishap = [/\/Lt-/, MISHAPS.stall];
    await write("Require Lt.");
    await strike(ALL);
    await sees("#status", "Fetching the module Lt…");
    await press(STOP);
    assert.match(await read("#messages"), /^Stopped/);
  },
  { hasClock: true },
);

scenario(
  "a start that stalls or meets a sign-in page is reported, and a step starts again",
  async ({ openTab, host }) => {
    for (const [files, mishap, reason] of [
      [/worker-/, MISHAPS.stall, /code did not come in 60 seconds/],
      [/catalogue-/, MISHAPS.signIn, /catalogue of the library: a web page came/],
    ]) {
      host.mishap = [files, mishap];
      const { page, press, sees, read } = await openTab({ waits: false });
      await isRequested(host, files);
      await sees("#status", /Starting|not running/);
      if (mishap === MISHAPS.stall) host.skip(61);
      await sees("#messages", reason);
      host.recover();
      await press(NEXT);
      assert.match(await read("#status"), /^Checked \d sentence/);
      await page.evaluate(() => localStorage.clear());
    }
  },
  { hasClock: true, opensItself: true },
);
