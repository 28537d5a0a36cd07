// The element <bantam-proof>, in the published course of examples/ and in a page that is written by hand.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { BROWSERS } from "../browsers.js";
import { startHost } from "../host.js";
import { read } from "../reader.js";
import { folder, newProfile } from "../scenario.js";
import { ALL, BACK, eventually, NEXT, STOP } from "../visitor.js";

/** In bytes: up to a first chapter's first `Qed`. */
const BUDGET = 1_000_000;

const root = join(folder, "..", "..");
const source = readFileSync(join(root, "examples/course/Counting.v"), "utf8");
const scratch = mkdtempSync(join(tmpdir(), "bantam-course-"));
after(() => rmSync(scratch, { recursive: true }));

const publish = (...args) =>
  execFileSync(process.execPath, [join(root, "packages/cli/bin/bantam.cjs"), "publish", ...args]);

let site;
function publishedSite() {
  if (site) return site;
  cpSync(join(root, "examples/course"), scratch, { recursive: true });
  publish(scratch);
  site = join(scratch, "site");
  cpSync(join(root, "packages/pages/web"), join(site, "bantam"), { recursive: true });
  return site;
}

function reading(browsers, name, body) {
  for (const browser of browsers)
    void test(`${browser}: ${name}`, async (context) => {
      const profile = await newProfile(context, browser);
      const host = await startHost(publishedSite());
      context.after(host.close);
      const tabs = [];
      const open = async (page, options) => tabs[tabs.push(await read(profile, host.address + page, options)) - 1];
      await body({ open, host, context });
      assert.deepEqual(
        tabs.flatMap(({ faults }) => faults),
        [],
      );
    });
}

const [EVERYWHERE, CHROMIUM] = [Object.keys(BROWSERS), ["chromium"]];
const PROOF = " induction s; simpl; congruence. Qed.";

reading(EVERYWHERE, "a published course is worked through", async ({ open, host, context }) => {
  const reader = await open("");
  await Promise.all([reader.page.waitForNavigation(), reader.click(".chapters > li > a")]);
  const theorem = await reader.block("join_blank");
  assert.ok(!host.requests.some((path) => path.includes("worker")));
  await theorem.press(NEXT, 3);
  await theorem.sees(".conclusion", "join blank blank = blank\njoin (mark r) blank = mark r");
  await theorem.press(BACK);
  await theorem.sees(".conclusion", "forall t : tally, join t blank = t");
  await theorem.click("check");
  await theorem.sees(".sentence-checked", /Qed\.$/);
  context.diagnostic(`${host.bytesSent()} bytes up to the first Qed`);
  assert.ok(host.bytesSent() < BUDGET);

  await reader.page.evaluate(() => {
    globalThis.solved = [];
    addEventListener("bantam-solved", ({ detail }) => solved.push(detail.name));
  });
  const exercise = await reader.block("join_mark");
  await exercise.answer(" Admitted.");
  await exercise.press(ALL);
  await exercise.sees(".status", "Something is still admitted.");
  await exercise.answer(PROOF);
  await exercise.sees(".cm-line", `Theorem join_mark : forall s t, join s (mark t) = mark (join s t).${PROOF}`);
  await exercise.press(ALL);
  await exercise.sees(".status", "✓ Solved");
  await (await reader.block("Definition twice")).answer(" := join t t.");
  const example = await reader.block("twice_one");
  await example.answer(" reflexivity. Qed.");
  await example.press(ALL);
  await eventually(() => reader.page.evaluate(() => solved), ["join_mark", "twice", "twice_one"]);
  await example.press(NEXT);
  await (await reader.block("join three")).sees(".message", /= mark \(mark \(mark blank\)\)/);
  assert.equal(host.requests.filter((path) => path.includes("worker")).length, 1);

  await reader.page.reload();
  await (await reader.block("congruence")).sees(".status", "✓ Solved");
  const text = source
    .replace("\nProof.\nAdmitted.", PROOF)
    .replace(". Admitted.", " := join t t.")
    .replace("\nAdmitted.", " reflexivity. Qed.");
  assert.deepEqual(await reader.download(() => reader.click("header button")), { name: "Counting.v", text });

  await Promise.all([reader.page.waitForNavigation(), reader.click("header [rel=next]")]);
  const last = await reader.block("height_pile");
  await last.answer(PROOF);
  await last.press(ALL);
  await last.sees(".status", "✓ Solved");
  assert.equal((await reader.page.$$("bantam-proof[solved]")).length, 1);
});

reading(CHROMIUM, "a wrong or endless answer is in nobody's way, and tabs agree", async ({ open }) => {
  const reader = await open("Counting.html");
  const [exercise, twice] = [await reader.block("join_mark"), await reader.block("Definition twice")];
  await exercise.answer(" intros. repeat (pose proof I).");
  await reader.strike(ALL);
  await exercise.sees(".progress", "Checking…");
  await exercise.sees(".sentence-checked", /intros\.$/);
  await reader.strike(STOP);
  await exercise.sees(".message", /^Stopped/);
  await twice.answer(" := join t 0 +.");
  const example = await reader.block("twice_one");
  await example.press(NEXT);
  await example.sees(".conclusion", "twice (mark blank) = mark (mark blank)");
  await example.sees(".message", "");
  await twice.sees(".status", "The answer has an error.");

  const other = await open("Counting.html");
  const same = await other.block("Definition twice");
  await same.click("reset");
  await reader.page.bringToFront();
  await twice.sees(".editor", "Definition twice (t : tally) : tally. Admitted.");
});

reading(CHROMIUM, "a page reads well on a phone, with or without its script", async ({ open }) => {
  const viewport = { width: 360, height: 700, hasTouch: true, isMobile: true };
  const width = ({ page }) => page.evaluate(() => document.documentElement.scrollWidth);
  const plain = await open("Counting.html", { viewport });
  await (await plain.block("join_blank")).click("next");
  await (await plain.block("join_blank")).sees(".conclusion", /join t blank/);
  assert.equal(await width(plain), 360);
  await plain.page.setJavaScriptEnabled(false);
  await plain.page.reload();
  assert.equal(await width(plain), 360);
  const text = await plain.read("body");
  assert.match(text, /Tallies[^]*Inductive tally : Type :=\n {2}\| blank/);
  assert.doesNotMatch(text, /Definition three|Download/);
});

reading(EVERYWHERE, "one script makes a page's own proofs live, also in V7 and from another host", async (setting) => {
  const elsewhere = await startHost(publishedSite(), { isShared: true });
  setting.context.after(elsewhere.close);
  const manual = readFileSync(join(root, "docs/publishing.md"), "utf8");
  writeFileSync(join(site, "manual.html"), /^```html\n(.*?)^```/ms.exec(manual)[1]);
  const own = await (await setting.open("manual.html")).block("Admitted");
  await own.answer(" intros A B [a b]. split; assumption. Qed.");
  await own.press(ALL);
  await own.sees(".status", "✓ Solved");

  const page = `<!doctype html><meta charset="utf-8">
    <script type="module" src="${elsewhere.address}bantam/bantam-proof.js"></script>
    <bantam-proof>Definition two := (S (S O)). Hints Unfold two.</bantam-proof>
    <bantam-proof>Lemma same : two=(S (S O)). Admitted.</bantam-proof>`;
  writeFileSync(join(site, "old.html"), page);
  const old = await (await setting.open("old.html")).block("Lemma same");
  await old.press(NEXT);
  await old.sees(".conclusion", /^two=\(S \(S O\)\)$/);
  await old.answer(" Reflexivity. Qed.");
  await old.press(ALL);
  await old.sees(".status", "✓ Solved");
});

reading(
  CHROMIUM,
  "a course in V7 requires and loads its files, and a long proof keeps its goal in sight",
  async ({ open }) => {
    const old = join(scratch, "old");
    mkdirSync(old);
    writeFileSync(join(old, "A.v"), "Definition one := (S O).");
    writeFileSync(join(old, "B.v"), "Definition two := (S (S O)).");
    writeFileSync(join(old, "C.v"), `Require A. Load B. Goal two=(S one).${"\nIdtac.".repeat(80)}\nReflexivity. Save.`);
    publish(old, "--out", join(site, "old"));
    const proof = await (await open("old/C.html")).block("Require A.");
    await proof.press(NEXT, 40);
    await proof.sees(".conclusion", "two=(S one)");
    const isInSight = (own) => {
      const [step, dock] = [[...own.querySelectorAll(".sentence-checked")].at(-1), own.querySelector(".dock")].map(
        (each) => each.getBoundingClientRect(),
      );
      return step.top >= 0 && step.bottom <= dock.top + 3 && dock.bottom <= innerHeight + 1;
    };
    await eventually(() => proof.dom.evaluate(isInSight));
  },
);
