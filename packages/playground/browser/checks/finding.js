// Lemmas, errors, and how far a run has come.
import assert from "node:assert/strict";
import { MISHAPS } from "../host.js";
import { mainScenario, scenario } from "../scenario.js";
import { ALL } from "../visitor.js";

mainScenario("the search box finds by mention and by part of a name", async ({ page, check, press, sees }) => {
  await check("Require Plus.\nRequire PolyList.");
  await press("Mod+k");
  for (const [typed, found] of [
    ["app", /^app_nil_end:[^]*^distr_rev:/m],
    ["plus", /^mult_n_Sm:/m],
    ["plus_sym", /^plus_sym: \(n,m:nat\)/],
    ["le_plus trans", /^le_plus_trans:[^\n]*$/],
  ]) {
    await press("Mod+a");
    await page.keyboard.type(typed);
    await press("Enter");
    await sees("#results", found);
  }
});

scenario("a long run shows how far it has come", async ({ page, write, strike, sees, host }) => {
  host.mishap = [/\/Le-/, MISHAPS.stall];
  await write(Array.from({ length: 200 }, (_, at) => (at === 150 ? "Require Le." : "Check O.")).join("\n"));
  await strike(ALL);
  await sees("#progress:not([hidden])", /^line 151 of 200/);
  assert.equal(await page.$eval("progress", ({ position }) => position), 0.75);
});

scenario(
  "the list of errors shows each reason whole",
  async ({ page, check, read }) => {
    const hypotheses = Array.from({ length: 30 }, (_, at) => `number${at}`).join(",");
    await check(`Goal (${hypotheses}:nat)True.\nIntros.\nExact number0.\nSave a.\nCheck O.`);
    assert.match(await read(".problem.error"), /^Line 3 The term number0 has type nat while .* type True\.?$/);
    assert.ok(await page.$eval(".problem.error", (problem) => problem.scrollWidth <= problem.clientWidth));
  },
  { viewport: { width: 800, height: 700 } },
);
