import { expect, test } from "vitest";
import { publishSite, Rig } from "../../pages/test/rig.ts";
import { lookUp } from "../src/page/query.ts";

test("the search box finds by part of a name and by mention", async () => {
  const rig = new Rig(publishSite(), "Require Plus. Axiom twice : (n:nat)(le n (plus n n)).");
  await rig.checkAll();
  rig.driver.moveCursor(rig.driver.text.length);
  const names = async (typed: string) =>
    (await lookUp(rig.driver, typed))?.messages.map(({ text }) => text.split(":")[0]);
  expect(await names("plus_sym")).toEqual(["plus_sym"]);
  expect(await names("plus")).toEqual(expect.arrayContaining(["plus", "plus_sym", "twice"]));
  expect((await names("plus"))?.filter((name) => name === "plus_sym")).toHaveLength(1);
  expect(await names('"plus"')).not.toContain("twice");
  expect(await names("plus le wic")).toEqual(["twice"]);
  expect((await lookUp(rig.driver, "minus_n_O"))?.failure?.message).toContain("Require Minus");
});

test("in today's syntax too, each word narrows the search and nothing is listed twice", async () => {
  const text = "Definition twice (n : nat) := n + n. Axiom twice_sum : forall n, twice n = n + n.";
  const rig = new Rig(publishSite(["stdlib", "stdlib-v8"]), text);
  await rig.checkAll();
  rig.driver.moveCursor(text.length);
  const names = async (typed: string) =>
    (await lookUp(rig.driver, typed))?.messages.map(({ text }) => text.split(":")[0]);
  expect(await names("twice")).toEqual(["twice", "twice_sum"]);
  expect(await names("twice sum")).toEqual(["twice_sum"]);
});
